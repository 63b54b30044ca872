import { estimate, figure, given, override, step, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { midshipArea } from '../rules/isc/resistance.ts';
import { AIR_DENSITY_KG_M3, MPS_PER_KNOT, SEA_DENSITY_KG_M3 } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { pullInSea, type Convoy } from './speed.ts';
import { headForces } from './tow-resistance.ts';
import { eachTow, type TowedBody } from './towed-body.ts';

/** The efficiency formula holds Hs to this. */
const HIGHEST_RATED_SEA_M = 5;

const FREE_DRIFT = estimate(
  'With the line parted, the tow drifts with the current, and through the water until its drag equals the wind’s force. Its areas from ahead stand for any aspect, with a drag coefficient of 1 under water. Waves add nothing, and no anchor is let go. This is Towplan’s own estimate, not checked against real drifts.',
);
const HELD_DRIFT = estimate(
  'With the tug holding, the tow drifts under the share of the storm’s force that the tug cannot meet, against a drag that grows as the square of the speed.',
);
const BEYOND_RATED_SEA = estimate(
  `Above Hs ${HIGHEST_RATED_SEA_M} m the tug is credited with its efficiency at ${HIGHEST_RATED_SEA_M} m, which flatters it.`,
);
const OWN_DRIFT = override('The speed of drift is the user’s own figure.');

export const ownDrift = (label: string, symbol: string, knots: number): Figure =>
  figure(given(label, symbol, knots, 'kn'), OWN_DRIFT);

function freeDrift({ hull, windage }: TowedBody, { windMps: U, currentMps: Vc }: HeadWeather): Figure {
  const section = midshipArea(hull, 'Tow');
  const areas = { ρa: AIR_DENSITY_KG_M3, Ae: windage.effectiveArea.value, ρ: SEA_DENSITY_KG_M3, A2: section.value };
  const k = Math.sqrt((areas.ρa * areas.Ae) / (areas.ρ * areas.A2));
  const driftKnots = (Vc + (k * (U - Vc)) / (1 + k)) / MPS_PER_KNOT;
  return figure(
    step(
      'Drift with the line parted',
      'Vp = (Vc + k × (U − Vc) / (1 + k)) × 3600 / 1852',
      { Vc, k, U },
      driftKnots,
      'kn',
    ),
    windage.effectiveArea,
    section,
    step('Leeway over apparent wind', 'k = √(ρa × Ae / (ρ × A2))', areas, k, ''),
    FREE_DRIFT,
  );
}

/** Over the ground, in knots. Of several tows, that which drifts fastest. */
export function partedDrift(body: TowedBody, storm: HeadWeather): Figure {
  const drifts = eachTow(body).map((tow) => freeDrift(tow, storm));
  return maxBy(drifts, ({ value }) => value) ?? freeDrift(body, storm);
}

/** Nothing while the tug can hold, and rising to the parted drift as its pull counts for less. */
export function holdingDrift({ body, tug }: Convoy, storm: HeadWeather, parted: Figure): Figure {
  const force = headForces(body, storm, 0).total;
  const pull = pullInSea(tug, figure(given('Bollard pull', 'P0', tug.bollardPullKN, 'kN')), storm.waveHeightM);
  const values = { Vp: parted.value, P: pull.value, F: force.value };
  const driftKnots = values.Vp * Math.sqrt(Math.max(0, 1 - values.P / values.F));
  return figure(
    step('Drift with the tug holding', 'Vh = Vp × √(max(0, 1 − P / F))', values, driftKnots, 'kn'),
    parted,
    force,
    pull,
    HELD_DRIFT,
    storm.waveHeightM > HIGHEST_RATED_SEA_M && BEYOND_RATED_SEA,
  );
}
