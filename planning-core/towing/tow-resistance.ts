import {
  estimate,
  explainedLater,
  figure,
  given,
  joined,
  method,
  override,
  step,
  total,
  type Figure,
} from '../checks/working.ts';
import { interpolate, maxBy } from '../numeric.ts';
import type { CurvePoint } from '../plan/field-types.ts';
import { allowingForSternFirst } from '../rules/isc/bollard-pull.ts';
import { hullResistance, midshipArea, RESISTANCE_MARGIN, type HullResistance } from '../rules/isc/resistance.ts';
import { MPS_PER_KNOT, SEA_DENSITY_KG_M3 } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { summed } from './summed.ts';
import type { TowedBody } from './towed-body.ts';
import { waveDriftForce, windForce } from './weather-forces.ts';

const ALLOWANCES = method(
  'ISC App. 2 is for a clean hull. The allowances for fouling and a locked propeller are added to it.',
);
const OWN_DRAG = override('The hull’s drag coefficient replaces ISC App. 2 for holding and for speed in a seaway.');
const OWN_CURVE = override('The tow’s own resistance curve replaces ISC App. 2 for holding and for speed in a seaway.');
const BEYOND_CURVE = estimate('Beyond its last point, the resistance curve is extended in proportion to ISC App. 2.');

function dragForce(label: string, symbol: string, Cd: number, A: number, speed: Figure): Figure {
  const [ρ, V] = [SEA_DENSITY_KG_M3, speed.value];
  const equation = `${symbol} = 0.5 × ρ × Cd × A × V² / 1000`;
  return figure(step(label, equation, { ρ, Cd, A, V }, (0.5 * ρ * Cd * A * V ** 2) / 1000, 'kN'), speed);
}

function allowances({ foulingPercent: f, propeller }: TowedBody, friction: Figure, speed: Figure): Figure[] {
  const Rf = friction.value;
  return [
    f > 0 && figure(step('Fouling', 'Rg = Rf × f / 100', { Rf, f }, (Rf * f) / 100, 'kN'), friction, ALLOWANCES),
    propeller && dragForce('Locked propeller', 'Rp', propeller.dragCoefficient, propeller.discAreaM2, speed),
  ].filter((allowance) => typeof allowance === 'object');
}

/** The tow's two terms of ISC App. 2, its allowances counted with the friction. `speed` is in m/s. */
export function resistanceWithAllowances(body: TowedBody, speed: Figure): HullResistance {
  const { friction, residual } = hullResistance(body.hull, speed, 'Tow');
  const added = allowances(body, friction, speed);
  if (added.length === 0) return { friction, residual };
  const sum = total('Friction with allowances, used as Rf below', 'Rfa', 'kN', [friction, ...added]);
  return { friction: explainedLater(sum.value, () => joined([sum, ALLOWANCES])), residual };
}

function appendixResistance({ friction, residual }: HullResistance): Figure {
  const [Rf, RB] = [friction.value, residual.value];
  const force = step(
    'Water force, by ISC App. 2',
    'Fc = 1.15 × (Rf + RB)',
    { Rf, RB },
    RESISTANCE_MARGIN * (Rf + RB),
    'kN',
  );
  return figure(force, friction, residual);
}

function readCurve(body: TowedBody, curve: CurvePoint[], speed: Figure): Figure {
  const points = curve.map(({ speedKnots, forceKN }) => [speedKnots * MPS_PER_KNOT, forceKN] as const);
  const withinKN = interpolate([[0, 0], ...points], speed.value);
  if (withinKN !== undefined) return figure(given('From the tow’s own curve', 'Rh', withinKN, 'kN'), speed, OWN_CURVE);
  const [lastMps, lastKN] = maxBy(points, ([speedMps]) => speedMps) ?? [NaN, NaN];
  const appendixKN = (speedMps: number): number =>
    appendixResistance(hullResistance(body.hull, figure(given('Speed', 'V', speedMps, 'm/s')), 'Tow')).value;
  const extendedKN = (lastKN * appendixKN(speed.value)) / appendixKN(lastMps);
  return figure(given('From the tow’s own curve, extended', 'Rh', extendedKN, 'kN'), speed, OWN_CURVE, BEYOND_CURVE);
}

function ownHullResistance(body: TowedBody, speed: Figure): Figure | undefined {
  if (body.resistanceCurve) return readCurve(body, body.resistanceCurve, speed);
  if (body.dragCoefficient === undefined) return undefined;
  const section = midshipArea(body.hull, 'Tow');
  const drag = dragForce('Hull drag', 'Rh', body.dragCoefficient, section.value, speed);
  return explainedLater(drag.value, () => ({
    working: [...section.working, ...drag.working],
    assumptions: [...section.assumptions, OWN_DRAG],
  }));
}

/** By the user's curve, else the user's drag coefficient, else ISC App. 2. `speed` is in m/s through the water. */
export function waterForce(body: TowedBody, speed: Figure): Figure {
  if (body.tows) return summed('Water force', 'Fc', body.tows, (tow) => waterForce(tow, speed));
  const own = ownHullResistance(body, speed);
  if (!own) return appendixResistance(resistanceWithAllowances(body, speed));
  return total('Water force', 'Fc', 'kN', [
    own,
    ...allowances(body, hullResistance(body.hull, speed, 'Tow').friction, speed),
  ]);
}

export interface HeadForces {
  wind: Figure;
  waves: Figure;
  water: Figure;
  /** With the allowance for towing stern first. */
  total: Figure;
}

/** What the towline must pull to make `speedKnots` over the ground into this weather. */
export function headForces(body: TowedBody, weather: HeadWeather, speedKnots: number): HeadForces {
  if (body.tows) {
    const each = body.tows.map((tow) => ({ name: tow.name, ...headForces(tow, weather, speedKnots) }));
    return {
      wind: summed('Wind force', 'Fa', each, ({ wind }) => wind),
      waves: summed('Wave drift force', 'Fw', each, ({ waves }) => waves),
      water: summed('Water force', 'Fc', each, ({ water }) => water),
      total: summed('Force on the towline', 'F', each, (forces) => forces.total),
    };
  }
  const groundMps = speedKnots * MPS_PER_KNOT;
  const wind = windForce(body.windage.effectiveArea, weather.windMps + groundMps);
  const waves = waveDriftForce(body.leadingEnd, body.hull.breadthM, weather.waveHeightM);
  const water = waterForce(body, figure(given('Speed through the water', 'V', weather.currentMps + groundMps, 'm/s')));
  const sum = total('Force on the towline', 'F', 'kN', [wind, waves, water]);
  return { wind, waves, water, total: allowingForSternFirst(sum, body.sternFirst) };
}
