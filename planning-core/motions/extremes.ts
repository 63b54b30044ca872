import { groups } from 'd3-array';
import { GRAVITY_MPS2 } from '../units.ts';
import type { Scatter } from '../weather/scatter.ts';
import { atLever, type MomentsIn } from './moments.ts';

/** A design value, and the sea that contributes most to it. */
export interface Extreme {
  value: number;
  heightM: number;
  periodS: number;
  /** Of the response in that sea. */
  deviation: number;
  cycleS: number;
}

/** A response in a sea of Hs 1 m. */
interface UnitResponse {
  periodS: number;
  variance: number;
  cycleS: number;
}

function unitResponse(momentsIn: MomentsIn, leverM: number, periodS: number): UnitResponse {
  const { m0, m2 } = momentsIn(periodS);
  const [variance, second] = [atLever(m0, leverM), atLever(m2, leverM)];
  return { periodS, variance, cycleS: second > 0 ? 2 * Math.PI * Math.sqrt(variance / second) : periodS };
}

const extremeIn = ({ periodS, variance, cycleS }: UnitResponse, heightM: number, value: number): Extreme => ({
  value,
  heightM,
  periodS,
  deviation: heightM * Math.sqrt(variance),
  cycleS,
});

/** The seas of a diagram that share a period, each with the logarithm of the seconds spent in it. */
export type Exposure = { periodS: number; heightsM: Float64Array; logSeconds: Float64Array }[];

/** `scatter` is normalised. */
export const exposureOf = (scatter: Scatter, seconds: number): Exposure =>
  groups(scatter, ({ periodS }) => periodS).map(([periodS, cells]) => ({
    periodS,
    heightsM: new Float64Array(cells.map(({ heightM }) => heightM)),
    logSeconds: new Float64Array(cells.map(({ weight }) => Math.log(weight * seconds))),
  }));

const CLOSE_ENOUGH = 1e-7;
const MOST_ROUNDS = 50;
/** The logarithm of a number of exceedances that a thousand seas could share and not move the result. */
const NEGLIGIBLE = -18;

/** BKI 3.D.2.2.7: the x for which Σ P (Ts/Tx) exp(−x²/(2 m0)) = 1. */
export function exceededOnce(momentsIn: MomentsIn, leverM: number, exposure: Exposure): Extreme {
  const rows = exposure.map(({ periodS, heightsM, logSeconds }) => {
    const unit = unitResponse(momentsIn, leverM, periodS);
    return { unit, heightsM, logSeconds, logCycleS: Math.log(unit.cycleS) };
  });
  // No one sea may give more than one exceedance, which bounds x² from below.
  let squared = 0;
  for (const { unit, heightsM, logSeconds, logCycleS } of rows) {
    for (let at = 0; at < heightsM.length; at++) {
      const heightM = heightsM[at] ?? NaN;
      squared = Math.max(squared, 2 * unit.variance * heightM * heightM * ((logSeconds[at] ?? NaN) - logCycleS));
    }
  }
  let leading = rows[0]?.unit;
  let leadingM = rows[0]?.heightsM[0] ?? NaN;
  // The logarithm of the sum is convex in x², so Newton's method rises to the root and never overshoots.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let sum = 0;
    let slope = 0;
    let most = 0;
    for (const { unit, heightsM, logSeconds, logCycleS } of rows) {
      for (let at = 0; at < heightsM.length; at++) {
        const heightM = heightsM[at] ?? NaN;
        const perSpread = 1 / (2 * unit.variance * heightM * heightM);
        const logCount = (logSeconds[at] ?? NaN) - logCycleS - squared * perSpread;
        if (!(logCount > NEGLIGIBLE)) continue;
        const count = Math.exp(logCount);
        sum += count;
        slope += count * perSpread;
        if (count <= most) continue;
        most = count;
        leading = unit;
        leadingM = heightM;
      }
    }
    const rise = sum <= 1 ? 0 : (sum * Math.log(sum)) / slope;
    squared += rise;
    if (!(rise > CLOSE_ENOUGH * squared)) break;
  }
  if (!leading) throw new Error('A scatter diagram has a sea state');
  return extremeIn(leading, leadingM, Math.sqrt(squared));
}

const PERIOD_RATIO = 1.04;

/** From 1.5 to 20 s. */
const TRIED_PERIODS_S = Array.from({ length: 67 }, (_, index) => 1.5 * PERIOD_RATIO ** index);

/** The greatest 2π Hs / (g Tz²) of a real sea. */
export const STEEPEST_SEA = 0.1;

/** That of the next period up, so that no sea between two that are tried is left out. */
const highestSeaM = (periodS: number): number =>
  (STEEPEST_SEA * GRAVITY_MPS2 * (periodS * PERIOD_RATIO) ** 2) / (2 * Math.PI);

/** For each Hs, the value exceeded once in the worst sea of at most that height. It never falls as Hs rises. */
export function worstSea(candidates: MomentsIn[], leverM: number, seconds: number): (heightM: number) => Extreme {
  const tried = TRIED_PERIODS_S.flatMap((periodS) =>
    candidates.map((momentsIn) => {
      const unit = unitResponse(momentsIn, leverM, periodS);
      const perMetre = Math.sqrt(2 * unit.variance * Math.log(seconds / unit.cycleS));
      return { unit, perMetre, mostM: highestSeaM(periodS) };
    }),
  );
  // A sea that a longer one outdoes per metre can govern at no height.
  const seas: typeof tried = [];
  for (const sea of tried.reverse()) if (!(sea.perMetre <= (seas.at(-1)?.perMetre ?? -1))) seas.push(sea);
  return (heightM) => {
    let worst = seas[0];
    let most = -1;
    for (const sea of seas) {
      const value = sea.perMetre * Math.min(heightM, sea.mostM);
      if (!(value <= most)) {
        most = value;
        worst = sea;
      }
    }
    if (!worst) throw new Error('A period is tried');
    return extremeIn(worst.unit, Math.min(heightM, worst.mostM), most);
  };
}
