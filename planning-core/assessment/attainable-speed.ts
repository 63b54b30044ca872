import { findZero } from '../numeric.ts';
import { recall } from '../remembered.ts';
import type { Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { eachTow } from '../towing/towed-body.ts';
import { tugEfficiency, type PullLine } from '../towing/tug-performance.ts';
import { MPS_PER_KNOT } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';

const STEP_KNOTS = 0.2;
const LEAST_READ_KNOTS = 1;
const MOST_KEPT = 1000;

/**
 * The value of `balanceSpeed` for the hundreds of weathers along a route, which share one current. Wind and wave forces
 * go with the square, so each is worked once. The force in still air is read from a parabola through speeds a
 * fifth of a knot apart, which moves the result by under 0.0001 kn. A user's own curve has corners, and is read exactly.
 */
export function attainableSpeeds(
  { body, tug }: Convoy,
  line: PullLine,
  currentMps: number,
): (weather: Omit<HeadWeather, 'currentMps'>) => number {
  const forceKN = (windMps: number, waveHeightM: number, knots: number): number =>
    headForces(body, { windMps, waveHeightM, currentMps }, knots).total.value;
  const stillKN: number[] = [];
  const stillAt = (index: number): number => (stillKN[index] ??= forceKN(0, 0, index * STEP_KNOTS));
  const hasOwnCurve = eachTow(body).some(({ resistanceCurve }) => resistanceCurve);
  function stillAirKN(knots: number): number {
    // Near rest the friction law bends too sharply for a parabola.
    if (hasOwnCurve || knots < LEAST_READ_KNOTS) return knots === 0 ? stillAt(0) : forceKN(0, 0, knots);
    const index = Math.round(knots / STEP_KNOTS);
    const share = knots / STEP_KNOTS - index;
    const slope = (stillAt(index + 1) - stillAt(index - 1)) / 2;
    const bend = (stillAt(index + 1) + stillAt(index - 1)) / 2 - stillAt(index);
    return stillAt(index) + share * (slope + share * bend);
  }
  const perWindSquared = forceKN(1, 0, 0) - stillAt(0);
  const perHeightSquared = forceKN(0, 1, 0) - stillAt(0);
  function knotsIn(windMps: number, waveHeightM: number): number {
    const efficiency = waveHeightM > 0 ? tugEfficiency(tug, waveHeightM).value / 100 : 1;
    function surplusKN(knots: number): number {
      // The still air's force already holds the wind of the tow's own way.
      const wind = perWindSquared * windMps * (windMps + 2 * knots * MPS_PER_KNOT);
      const pullKN = efficiency * line.pullKN(knots + currentMps / MPS_PER_KNOT);
      return pullKN - stillAirKN(knots) - wind - perHeightSquared * waveHeightM ** 2;
    }
    return findZero(surplusKN, 0, line.topSpeedKnots);
  }
  const byHeight = new Map<number, Map<number, number>>();
  return ({ windMps, waveHeightM }) => {
    const byWind = recall(byHeight, waveHeightM, MOST_KEPT, () => new Map<number, number>());
    return recall(byWind, windMps, MOST_KEPT, () => knotsIn(windMps, waveHeightM));
  };
}
