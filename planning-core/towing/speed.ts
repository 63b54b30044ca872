import { explainedLater, figure, given, method, step, type Figure } from '../checks/working.ts';
import { findZero } from '../numeric.ts';
import { ISC_WEATHER } from '../rules/isc/bollard-pull.ts';
import { MPS_PER_KNOT } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { headForces } from './tow-resistance.ts';
import type { TowedBody } from './towed-body.ts';
import { OWN_PULL_CURVE, STRAIGHT_PULL_LINE, tugEfficiency, type PullLine, type TugModel } from './tug-performance.ts';

/** A tug and its tow. Without a pull line, only what happens at rest is known. */
export interface Convoy {
  body: TowedBody;
  tug: TugModel;
  line: PullLine | undefined;
}

/** Pull left on the towline at a speed over the ground. Still water costs the tug no efficiency. */
export function availablePull(tug: TugModel, line: PullLine, weather: HeadWeather, speedKnots: number): Figure {
  const P0 = line.pullKN(speedKnots + weather.currentMps / MPS_PER_KNOT);
  const calm = figure(
    given('Calm-water pull at this speed', 'P0', P0, 'kN'),
    line.isOwnCurve ? OWN_PULL_CURVE : STRAIGHT_PULL_LINE,
  );
  return weather.waveHeightM > 0 ? pullInSea(tug, calm, weather.waveHeightM) : calm;
}

export function pullInSea(tug: TugModel, calmPull: Figure, waveHeightM: number): Figure {
  const efficiency = tugEfficiency(tug, waveHeightM);
  const [P0, η] = [calmPull.value, efficiency.value];
  return figure(step('Pull in this sea', 'P = P0 × η / 100', { P0, η }, (P0 * η) / 100, 'kN'), calmPull, efficiency);
}

const NEAR_KNOTS = 2e-4;

/** Over so short a bracket the chord serves for the curve. Undefined where the zero is not within it. */
function zeroNear(surplusKN: (knots: number) => number, nearKnots: number, topKnots: number): number | undefined {
  const [low, high] = [nearKnots - NEAR_KNOTS, nearKnots + NEAR_KNOTS];
  if (!(low > 0 && high < topKnots)) return undefined;
  const [atLow, atHigh] = [surplusKN(low), surplusKN(high)];
  return atLow > 0 && atHigh < 0 ? low + ((high - low) * atLow) / (atLow - atHigh) : undefined;
}

/**
 * BKI 3.D.2.2.3: the speed over the ground at which pull equals resistance; 0 where the tow makes no headway.
 * `nearKnots`, a close guess, saves most of the search.
 */
export function balanceSpeed({ body, tug }: Convoy, line: PullLine, weather: HeadWeather, nearKnots = NaN): Figure {
  const surplusKN = (speedKnots: number): number =>
    availablePull(tug, line, weather, speedKnots).value - headForces(body, weather, speedKnots).total.value;
  const speedKnots = zeroNear(surplusKN, nearKnots, line.topSpeedKnots) ?? findZero(surplusKN, 0, line.topSpeedKnots);
  return explainedLater(speedKnots, () =>
    figure(
      given('Speed at which pull equals resistance', 'Vs', speedKnots, 'kn'),
      headForces(body, weather, speedKnots).total,
      availablePull(tug, line, weather, speedKnots),
    ),
  );
}

export const STRONGEST_WIND_SOUGHT_MPS = 40;

export const GOING_ASTERN_METHOD = method(
  'For the going-astern weather, wind and sea rise together through the ISC design point, Hs = 5 (U/20)², against 0.5 m/s of current.',
);

export const seaWithWindM = (windMps: number): number => ISC_WEATHER.waveHeightM * (windMps / ISC_WEATHER.windMps) ** 2;

/** The weather above which the tug, at full power, is dragged astern. */
export function goingAsternWeather({ body, tug }: Convoy): HeadWeather {
  const weatherAt = (windMps: number): HeadWeather => ({
    windMps,
    waveHeightM: seaWithWindM(windMps),
    currentMps: ISC_WEATHER.currentMps,
  });
  const surplusKN = (windMps: number): number => {
    const weather = weatherAt(windMps);
    return (
      (tug.bollardPullKN * tugEfficiency(tug, weather.waveHeightM).value) / 100 -
      headForces(body, weather, 0).total.value
    );
  };
  return weatherAt(findZero(surplusKN, 0, STRONGEST_WIND_SOUGHT_MPS));
}
