import { sumOf } from '../numeric.ts';
import type { Box } from '../route/coastline.ts';
import { CLASS_HEIGHTS_M, CLASS_PERIODS_S, HEIGHT_CLASS_M, meanSea, type Scatter, type SeaState } from './scatter.ts';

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
  scatter: Scatter;
  meanHeightM: number;
}

/** Rarer than one wave in any safe period, so leaving it out moves no result. */
const NEGLIGIBLE_WEIGHT = 1e-12;

/** `exceeding` gives the chance that Hs exceeds a height. The periods at each height are the zone's. */
export function scatterOf(exceeding: (heightM: number) => number, { a1, a2, b1, b2 }: ZoneParameters): Scatter {
  const cells: SeaState[] = [];
  for (const [index, heightM] of CLASS_HEIGHTS_M.entries()) {
    const aboveClass = index === CLASS_HEIGHTS_M.length - 1 ? 0 : exceeding((index + 1) * HEIGHT_CLASS_M);
    const classWeight = exceeding(index * HEIGHT_CLASS_M) - aboveClass;
    if (classWeight <= NEGLIGIBLE_WEIGHT) continue;
    const meanLog = 0.7 + a1 * heightM ** a2;
    const spread = 0.07 + b1 * Math.exp(b2 * heightM);
    const periods = CLASS_PERIODS_S.map((periodS) => ({
      periodS,
      density: Math.exp(-(((Math.log(periodS) - meanLog) / spread) ** 2) / 2) / periodS,
    }));
    const total = sumOf(periods, ({ density }) => density);
    for (const { periodS, density } of periods) {
      const weight = (classWeight * density) / total;
      if (weight > NEGLIGIBLE_WEIGHT) cells.push({ heightM, periodS, weight });
    }
  }
  return cells;
}

export function buildWaveZone(number: number, box: Box, parameters: ZoneParameters): WaveZone {
  const scatter = scatterOf((heightM) => Math.exp(-((heightM / parameters.alpha) ** parameters.beta)), parameters);
  return { number, ...box, parameters, scatter, meanHeightM: meanSea(scatter).meanHeightM };
}
