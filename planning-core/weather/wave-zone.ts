import { sumOf } from '../numeric.ts';
import { memory } from '../remembered.ts';
import type { Box } from '../route/coastline.ts';
import { CLASS_HEIGHTS_M, CLASS_PERIODS_S, HEIGHT_CLASS_M, type Scatter, type SeaState } from './scatter.ts';

/** DNV-RP-C205 Table C-1: Hs is Weibull(alpha, beta); ln Tz is normal, with a mean and spread that depend on Hs. */
export interface ZoneParameters {
  alpha: number;
  beta: number;
  a1: number;
  a2: number;
  b1: number;
  b2: number;
}

export interface WaveZone extends Box {
  number: number;
  parameters: ZoneParameters;
}

/** Rarer than one wave in any safe period, so leaving it out moves no result. */
const NEGLIGIBLE_WEIGHT = 1e-12;

const rememberedPeriods = memory<number[]>(2 * CLASS_HEIGHTS_M.length);

/** The share of each class of period among the seas of one height. */
const periodShares = (zone: ZoneParameters, heightM: number): number[] =>
  rememberedPeriods(zone, heightM, () => {
    const meanLog = 0.7 + zone.a1 * heightM ** zone.a2;
    const spread = 0.07 + zone.b1 * Math.exp(zone.b2 * heightM);
    const densities = CLASS_PERIODS_S.map(
      (periodS) => Math.exp(-(((Math.log(periodS) - meanLog) / spread) ** 2) / 2) / periodS,
    );
    const total = sumOf(densities, (density) => density);
    return densities.map((density) => density / total);
  });

/** `exceeding` gives the chance that Hs exceeds a height. The periods at each height are the zone's. */
export function scatterOf(exceeding: (heightM: number) => number, zone: ZoneParameters): Scatter {
  const cells: SeaState[] = [];
  let above = exceeding(0);
  CLASS_HEIGHTS_M.forEach((heightM, index) => {
    const aboveClass = index === CLASS_HEIGHTS_M.length - 1 ? 0 : exceeding((index + 1) * HEIGHT_CLASS_M);
    const classWeight = above - aboveClass;
    above = aboveClass;
    if (classWeight <= NEGLIGIBLE_WEIGHT) return;
    const shares = periodShares(zone, heightM);
    for (let column = 0; column < shares.length; column++) {
      const weight = classWeight * (shares[column] ?? NaN);
      if (weight > NEGLIGIBLE_WEIGHT) cells.push({ heightM, periodS: CLASS_PERIODS_S[column] ?? NaN, weight });
    }
  });
  return cells;
}

/** The zone's own diagram, for the whole year. */
export const zoneScatter = (zone: ZoneParameters): Scatter =>
  scatterOf((heightM) => Math.exp(-((heightM / zone.alpha) ** zone.beta)), zone);
