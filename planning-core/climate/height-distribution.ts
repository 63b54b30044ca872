import { findZero } from '../numeric.ts';

/** The chance that Hs exceeds a height. */
export type Exceedance = (heightM: number) => number;

/** About that of the wave zones in the storm belts. A greater shape would thin the tail. */
const STORM_SHAPE = 1.4;
const LEAST_SHAPE = 0.8;

/** The mean of a Weibull distribution of scale 1: Γ(1 + 1/shape), by Stirling's series, good to 1 in 10⁶. */
function weibullMean(shape: number): number {
  const x = 1 + 1 / shape;
  const z = x + 3;
  const series = 1 / (12 * z) - 1 / (360 * z ** 3);
  return (Math.sqrt((2 * Math.PI) / z) * (z / Math.E) ** z * Math.exp(series)) / (x * (x + 1) * (x + 2));
}

const weibullP99 = (shape: number): number => Math.log(100) ** (1 / shape);

/**
 * A Weibull distribution with this mean and 99th percentile. Where they are close, as under constant swell, it is
 * raised on a floor and keeps its shape: narrowing it instead would understate the rare storm.
 */
export function heightExceedance(meanM: number, p99M: number): Exceedance {
  const shape = findZero((tried) => weibullP99(tried) / weibullMean(tried) - p99M / meanM, LEAST_SHAPE, STORM_SHAPE);
  const scaleM = (p99M - meanM) / (weibullP99(shape) - weibullMean(shape));
  const floorM = Math.max(0, meanM - scaleM * weibullMean(shape));
  return (heightM) => (heightM <= floorM ? 1 : Math.exp(-(((heightM - floorM) / scaleM) ** shape)));
}
