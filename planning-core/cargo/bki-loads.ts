import { ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import {
  explainedLater,
  figure,
  given,
  method,
  override,
  step,
  symbolOf,
  total,
  type Figure,
} from '../checks/working.ts';
import { flatMapped } from '../lists.ts';
import type { DesignMotions, PointMotions } from '../motions/design-motions.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import {
  LOAD_CONDITIONS,
  massForces,
  type MassForces,
  type NaturalMotions,
  type PlacedMass,
} from '../rules/bki/cargo-forces.ts';
import { SERVICE_AREAS, SPRAY_HEIGHT_M, type Axis } from '../rules/isc/cargo-forces.ts';
import { heightCoefficient, WINDAGE_SHAPES } from '../rules/isc/wind-coefficients.ts';
import { AIR_DENSITY_KG_M3, cosDeg, GRAVITY_MPS2 as g } from '../units.ts';
import type { LashingSetting } from './lashing-setting.ts';
import { exposedCargo } from './load-cases.ts';

/** One load condition, with the wind and the wash from one direction. Moments are about the deck. */
export interface BkiCase {
  name: string;
  force: Record<Axis, Figure>;
  moment: Record<Axis, Figure>;
  downMax: Figure;
  downMin: Figure;
}

/** An item where it stands, with the weather on it. */
export interface StowedMass extends PlacedMass {
  weather: Record<Axis, { wind: Figure; wash: Figure }>;
  /** The heights above the deck at which the mass, the wind and the wash act. */
  levers: { hM: number; hW: number; hS: number };
}

/** BKI 3.D.3.4.2. */
const DESIGN_WIND_MPS = 50;

const WIND = method(
  'BKI gives a wind speed and no pressure. It is ½ ρ U² with Cs and Ch of ISC Tables 3.2.1, at half the item’s height, or at its centre of mass if that is higher.',
);
const OWN_WIND = override(`The wind on the cargo is the user’s own figure, in place of BKI’s ${DESIGN_WIND_MPS} m/s.`);
const WASH = method(
  'BKI gives no figure for the wash of the sea. The spray of ISC App. 1, 2.1 stands in. Green water and buoyancy are not allowed for.',
);
const OWN_WASH = override('The wash of the sea is the user’s own figure. Buoyancy is not allowed for.');

export function stowedMass(item: CargoItem, plan: LashingSetting): StowedMass | Missing {
  const exposed = exposedCargo(item, plan);
  const placed = need(item, `cargo.${item.id}`, ['xM', 'yM', 'heightM', 'cogAboveDeckM', 'shape']);
  if (isMissing(exposed) || isMissing(placed)) return missingFrom(exposed, placed);
  const { xM, yM, heightM, cogAboveDeckM: hM } = placed;
  const levers = { hM, hW: Math.max(heightM / 2, hM), hS: Math.min(SPRAY_HEIGHT_M, heightM) / 2 };
  const { windMps, washKPa } = plan.lashing;
  const [ρ, U, Cs] = [AIR_DENSITY_KG_M3, windMps ?? DESIGN_WIND_MPS, WINDAGE_SHAPES[placed.shape].coefficient];
  const Ch = heightCoefficient(exposed.cogAboveWaterlineM - hM + levers.hW);
  const p = washKPa ?? SERVICE_AREAS[plan.weather.serviceArea ?? 'unrestricted'].sprayKPa;
  const weatherOn = (A: number, As: number): StowedMass['weather'][Axis] => ({
    wind: figure(
      step('Wind', 'Fw = ρ × U² × Cs × Ch × A / 2000', { ρ, U, Cs, Ch, A }, (ρ * U ** 2 * Cs * Ch * A) / 2000, 'kN'),
      WIND,
      windMps !== undefined && OWN_WIND,
    ),
    wash: figure(
      step('Wash of the sea', 'Fs = p × As', { p, As }, p * As, 'kN'),
      washKPa === undefined ? WASH : OWN_WASH,
    ),
  });
  const weather = {
    transverse: weatherOn(exposed.sideAreaM2, exposed.sideSprayAreaM2),
    longitudinal: weatherOn(exposed.frontAreaM2, exposed.frontSprayAreaM2),
  };
  return { massT: exposed.massT, xM, yM, cogAboveWaterlineM: exposed.cogAboveWaterlineM, weather, levers };
}

const AXES = {
  transverse: { direction: 'athwartships', letter: 'q' },
  longitudinal: { direction: 'fore and aft', letter: 'l' },
};

/** BKI 3.D.3.4.4 takes the wind and the wash in one direction only. */
function withWeather(name: string, forces: MassForces, { weather, levers }: StowedMass, windAxis: Axis): BkiCase {
  function along(axis: Axis): { force: Figure; moment: Figure } {
    const mass = forces[axis];
    const { wind, wash } = weather[axis];
    const parts = axis === windAxis ? [mass, wind, wash] : [mass];
    const Fw = axis === windAxis ? wind.value : 0;
    const Fs = axis === windAxis ? wash.value : 0;
    const { direction, letter } = AXES[axis];
    return {
      force: total(`Force ${direction}`, `F${letter}`, 'kN', parts),
      moment: explainedLater(mass.value * levers.hM + Fw * levers.hW + Fs * levers.hS, (momentKNm) => {
        const equation = `M${letter} = ${symbolOf(mass)} × hM${axis === windAxis ? ' + Fw × hW + Fs × hS' : ''}`;
        const values = { Fw, Fs, ...levers, [symbolOf(mass)]: mass.value };
        return figure(step(`Moment ${direction}`, equation, values, momentKNm, 'kN·m'), ...parts);
      }),
    };
  }
  const [transverse, longitudinal] = [along('transverse'), along('longitudinal')];
  return {
    name: `${name}, wind ${windAxis === 'transverse' ? 'abeam' : 'end on'}`,
    force: { transverse: transverse.force, longitudinal: longitudinal.force },
    moment: { transverse: transverse.moment, longitudinal: longitudinal.moment },
    downMax: forces.downMax,
    downMin: forces.downMin,
  };
}

export function approximateCases(mass: StowedMass | Missing, motions: NaturalMotions | Missing): BkiCase[] | Missing {
  if (isMissing(mass) || isMissing(motions)) return missingFrom(mass, motions);
  return flatMapped(['rolling', 'pitching'] as const, (condition) => {
    const forces = massForces(motions, mass, condition);
    return (['transverse', 'longitudinal'] as const).map((axis) =>
      withWeather(LOAD_CONDITIONS[condition].label, forces, mass, axis),
    );
  });
}

const PEAKS_TOGETHER = method(
  'Beam and head seas are taken apart (BKI 3.D.2.2.8), each with the wind from its own direction. In each, the greatest accelerations along the deck and square to it are taken to come together.',
);

function spectralForces(M: number, { angle, alongDeck, vertical }: PointMotions, axis: Axis): MassForces {
  const [a, av, θ] = [alongDeck.value, vertical.value, angle.value];
  const along = (of: Axis): Figure =>
    explainedLater(of === axis ? M * a : 0, (forceKN) => {
      const [label, symbol] = [`Force of the mass ${AXES[of].direction}`, `F${AXES[of].letter}m`];
      return of === axis
        ? figure(step(label, `${symbol} = M × a`, { M, a }, forceKN, 'kN'), alongDeck, PEAKS_TOGETHER)
        : figure(given(label, symbol, forceKN, 'kN'));
    });
  const least = step(
    'Least force on the deck',
    'Fv = M × (g × cos(θ) − av)',
    { M, g, θ, av },
    M * (g * cosDeg(θ) - av),
    'kN',
  );
  return {
    transverse: along('transverse'),
    longitudinal: along('longitudinal'),
    downMax: figure(
      step('Greatest force on the deck', 'Fv = M × (g + av)', { M, g, av }, M * (g + av), 'kN'),
      vertical,
    ),
    downMin: figure(least, angle, vertical),
  };
}

type SeaMotions = Record<'beam' | 'head', PointMotions>;

const isFinite = ({ angle, alongDeck, vertical }: PointMotions): boolean =>
  Number.isFinite(angle.value + alongDeck.value + vertical.value);

/** Over the route's statistics, or in the worst sea of a given Hs. */
export function motionsAt(mass: StowedMass, design: DesignMotions, waveHeightM?: number): SeaMotions | Missing {
  const motions = design.at({ xM: mass.xM, yM: mass.yM, aboveWaterlineM: mass.cogAboveWaterlineM }, waveHeightM);
  // A NaN would lose every comparison, and so drop out of the search for the worst case.
  return isMissing(motions) || (isFinite(motions.beam) && isFinite(motions.head))
    ? motions
    : missing('lashing.bkiMethod');
}

export const casesIn = (mass: StowedMass, { beam, head }: SeaMotions): BkiCase[] => [
  withWeather('Beam sea', spectralForces(mass.massT, beam, 'transverse'), mass, 'transverse'),
  withWeather('Head sea', spectralForces(mass.massT, head, 'longitudinal'), mass, 'longitudinal'),
];

export function spectralCases(
  mass: StowedMass | Missing,
  design: DesignMotions | Missing,
  waveHeightM?: number,
): BkiCase[] | Missing {
  if (isMissing(mass) || isMissing(design)) return missingFrom(mass, design);
  return ifKnown(motionsAt(mass, design, waveHeightM), (motions) => casesIn(mass, motions));
}
