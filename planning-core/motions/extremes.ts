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

const CLOSE_ENOUGH = 1e-7;
const MOST_ROUNDS = 50;

/** BKI 3.D.2.2.7: the x for which Σ P (Ts/Tx) exp(−x²/(2 m0)) = 1, over a normalised diagram. */
export function exceededOnce(momentsIn: MomentsIn, leverM: number, scatter: Scatter, seconds: number): Extreme {
  const units = new Map<number, UnitResponse>();
  const cells = scatter.map(({ heightM, periodS, weight }) => {
    const unit = units.get(periodS) ?? unitResponse(momentsIn, leverM, periodS);
    units.set(periodS, unit);
    return { unit, heightM, cycles: (weight * seconds) / unit.cycleS, spread: 2 * unit.variance * heightM ** 2 };
  });
  // No one sea alone may give more than one exceedance, so the answer is at least this.
  let squared = cells.reduce(
    (most, { cycles, spread }) => (cycles > 1 ? Math.max(most, spread * Math.log(cycles)) : most),
    0,
  );
  let leading = { cell: cells[0], count: 0 };
  // The logarithm of the sum is convex in x², so Newton's method rises to the root and never overshoots.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let [sum, slope] = [0, 0];
    leading = { cell: leading.cell, count: 0 };
    for (const cell of cells) {
      if (squared >= 40 * cell.spread) continue;
      const count = cell.cycles * Math.exp(-squared / cell.spread);
      sum += count;
      slope += count / cell.spread;
      if (count > leading.count) leading = { cell, count };
    }
    const rise = sum <= 1 ? 0 : (sum * Math.log(sum)) / slope;
    squared += rise;
    if (!(rise > CLOSE_ENOUGH * squared)) break;
  }
  if (!leading.cell) throw new Error('A scatter diagram has a sea state');
  return extremeIn(leading.cell.unit, leading.cell.heightM, Math.sqrt(squared));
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
export function worstSea(momentsIn: MomentsIn, leverM: number, seconds: number): (heightM: number) => Extreme {
  const seas = TRIED_PERIODS_S.map((periodS) => {
    const unit = unitResponse(momentsIn, leverM, periodS);
    const perMetre = Math.sqrt(2 * unit.variance * Math.log(seconds / unit.cycleS));
    return { unit, perMetre, mostM: highestSeaM(periodS) };
  });
  return (heightM) => {
    const valueIn = ({ perMetre, mostM }: (typeof seas)[number]): number => perMetre * Math.min(heightM, mostM);
    const worst = seas.reduce((kept, sea) => (valueIn(sea) > valueIn(kept) ? sea : kept));
    return extremeIn(worst.unit, Math.min(heightM, worst.mostM), valueIn(worst));
  };
}
