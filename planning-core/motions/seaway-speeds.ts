import { groups, sort } from 'd3-array';
import type { RouteSeaway, Timing } from '../assessment/seaway.ts';
import { estimate } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { BKI_CONTROLLED_WEATHER } from '../rules/bki/bollard-pull.ts';
import { heavySeaTerms, isHeavySea } from '../rules/bki/heavy-seaway.ts';
import { ISC_WEATHER } from '../rules/isc/bollard-pull.ts';
import { holdingDrift, partedDrift } from '../towing/drift.ts';
import { availablePull, balanceSpeed, type Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { eachTow } from '../towing/towed-body.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { heightClasses, type Scatter } from '../weather/scatter.ts';

/** A tow that is known to make headway. */
export interface UnderWay {
  convoy: Convoy;
  seaway: RouteSeaway;
  timing: Timing;
}

/** One sea state lasts about this long. */
export const SEA_STATE_HOURS = 3;

export const WIND_WITH_SEA = estimate(
  'Each sea comes with the wind that raises it, U = 20 √(Hs / 5) m/s through ISC’s design point, from ahead. The wave drift is that of short waves, whatever the period.',
);

export const weatherWithSea = (waveHeightM: number, currentMps: number): HeadWeather => ({
  waveHeightM,
  windMps: ISC_WEATHER.windMps * Math.sqrt(waveHeightM / ISC_WEATHER.waveHeightM),
  currentMps,
});

/** BKI 3.D.2.2.4. */
export const isExtreme = (weather: HeadWeather): boolean =>
  (['windMps', 'waveHeightM', 'currentMps'] as const).some((key) => weather[key] > BKI_CONTROLLED_WEATHER[key]);

/** The highest Hs that one sea state reaches in ten times so many hours. `scatter` is normalised. */
export function highestSeaMetM(scatter: Scatter, hours: number): number {
  // However short the tow, it may meet the roughest tenth of the seas.
  const rarest = Math.min(0.1, SEA_STATE_HOURS / (10 * hours));
  let share = 0;
  return heightClasses(scatter).findLast(({ weight }) => (share += weight) >= rarest)?.heightM ?? NaN;
}

/** BKI 3.D.2.2.1 to 2.2.3 for the seas of one class of height. */
export interface SeawaySpeed {
  /** That of the highest sea in the class. */
  weather: HeadWeather;
  share: number;
  heavyShare: number;
  /** At the speed made, or at rest where none is. */
  resistanceKN: number;
  pullKN: number;
  /** Negative where the tow is dragged astern. */
  speedKnots: number;
}

/** Up to the highest sea of ten safe periods, whose class takes in the rarer ones. */
export function seawaySpeeds({ weather: planWeather }: Plan, { convoy, seaway, timing }: UnderWay): SeawaySpeed[] {
  const { scatter, weather } = seaway.whole;
  const { line } = convoy;
  if (!line) return [];
  const highestM = highestSeaMetM(scatter, timing.safePeriod.value);
  const heavy = heavySeaTerms(
    planWeather,
    eachTow(convoy.body).map(({ hull }) => hull.lengthM),
  );
  const classM = highestM > 6 ? 1 : 0.5;
  const classes = groups(scatter, ({ heightM }) => Math.ceil(Math.min(heightM, highestM) / classM));
  return sort(classes, ([index]) => index).map(([, seas]) => {
    const heightM = Math.min(highestM, Math.max(...seas.map((sea) => sea.heightM)));
    const met = weatherWithSea(heightM, weather.currentMps);
    const aheadKnots = balanceSpeed(convoy, line, met).value;
    return {
      weather: met,
      share: sumOf(seas, ({ weight }) => weight),
      heavyShare: sumOf(seas, (sea) => (isHeavySea(sea, heavy) ? sea.weight : 0)),
      resistanceKN: headForces(convoy.body, met, aheadKnots).total.value,
      pullKN: availablePull(convoy.tug, line, met, aheadKnots).value,
      speedKnots: aheadKnots > 0 ? aheadKnots : -holdingDrift(convoy, met, partedDrift(convoy.body, met)).value,
    };
  });
}
