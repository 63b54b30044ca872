import { maxBy, quickExp } from '../numeric.ts';
import { GRAVITY_MPS2 } from '../units.ts';
import type { Scatter, SeaState } from '../weather/scatter.ts';
import { atLever, type Moments, type MomentsIn } from './moments.ts';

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

function unitResponse({ m0, m2 }: Moments, leverM: number, periodS: number): UnitResponse {
  const variance = atLever(m0, leverM);
  const second = atLever(m2, leverM);
  return { periodS, variance, cycleS: second > 0 ? 2 * Math.PI * Math.sqrt(variance / second) : periodS };
}

const extremeIn = ({ periodS, variance, cycleS }: UnitResponse, heightM: number, value: number): Extreme => ({
  value,
  heightM,
  periodS,
  deviation: heightM * Math.sqrt(variance),
  cycleS,
});

/** The seas of a diagram that share a period, highest first, each with the logarithm of the seconds spent in it. */
interface Seas {
  periodS: number;
  heightsM: number[];
  /** 1 / Hs². */
  perSquares: Float64Array;
  logSeconds: Float64Array;
  mostLogSeconds: number;
  /** The one that would give the greatest response, were the response's period the sea's own. */
  likeliest: { heightM: number; logSeconds: number };
}

export type Exposure = Seas[];

function seasOf(periodS: number, cells: SeaState[], seconds: number): Seas {
  cells.sort((a, b) => b.heightM - a.heightM);
  const timed = cells.map(({ heightM, weight }) => ({ heightM, logSeconds: Math.log(weight * seconds) }));
  const logPeriodS = Math.log(periodS);
  const likeliest = maxBy(timed, ({ heightM, logSeconds }) => heightM * heightM * (logSeconds - logPeriodS));
  if (!likeliest) throw new Error('A period has a sea state');
  const logSeconds = timed.map((sea) => sea.logSeconds);
  return {
    periodS,
    heightsM: timed.map(({ heightM }) => heightM),
    perSquares: new Float64Array(timed.map(({ heightM }) => 1 / (heightM * heightM))),
    logSeconds: new Float64Array(logSeconds),
    mostLogSeconds: Math.max(...logSeconds),
    likeliest,
  };
}

/** `scatter` is normalised. */
export function exposureOf(scatter: Scatter, seconds: number): Exposure {
  const byPeriod = new Map<number, SeaState[]>();
  for (const cell of scatter) if (!byPeriod.get(cell.periodS)?.push(cell)) byPeriod.set(cell.periodS, [cell]);
  return Array.from(byPeriod, ([periodS, cells]) => seasOf(periodS, cells, seconds));
}

/** Halley's method cubes its error, so a step this small leaves about a part in 10⁷. */
const CLOSE_ENOUGH = 4e-3;
const MOST_ROUNDS = 50;
/** The logarithm of a number of exceedances that a thousand seas could share and not move the result. */
const NEGLIGIBLE = -18;
/** The same where a rough sum serves. It spares most of the exponentials. */
const SLIGHT = -7;

/** One candidate's answer to the seas of one period. The last two are set anew for each lever. */
interface Row {
  seas: Seas;
  moments: Moments;
  variance: number;
  logCycleS: number;
}

/** Sets the rows to a lever. No one sea may give more than one exceedance, which sets the lower bound on x² that this returns. */
function leastSquaredAt(rows: readonly Row[], leverM: number): number {
  let squared = 0;
  for (const row of rows) {
    const { likeliest, periodS } = row.seas;
    const { variance, cycleS } = unitResponse(row.moments, leverM, periodS);
    row.variance = variance;
    row.logCycleS = Math.log(cycleS);
    squared = Math.max(squared, 2 * variance * likeliest.heightM ** 2 * (likeliest.logSeconds - row.logCycleS));
  }
  return squared;
}

/** How often x is exceeded, the first two derivatives of that by −x², and the sea that gives the most. */
interface Exceedances {
  sum: number;
  slope: number;
  bend: number;
  leading: Row | undefined;
  leadingAt: number;
  /** The most that the seas left out could add to the sum. */
  unseen: number;
}

function exceedances(rows: readonly Row[], squared: number, leastLog: number): Exceedances {
  let sum = 0;
  let slope = 0;
  let bend = 0;
  let most = 0;
  let leftOut = 0;
  let leading = rows[0];
  let leadingAt = -1;
  for (const row of rows) {
    const { perSquares, logSeconds, mostLogSeconds } = row.seas;
    const { logCycleS } = row;
    const perVariance = 1 / (2 * row.variance);
    for (let at = 0; at < perSquares.length; at++) {
      const perSpread = perVariance * (perSquares[at] ?? NaN);
      const logRate = -logCycleS - squared * perSpread;
      if (mostLogSeconds + logRate < leastLog) {
        leftOut += perSquares.length - at;
        break;
      }
      const logCount = (logSeconds[at] ?? NaN) + logRate;
      if (!(logCount > leastLog)) {
        leftOut++;
        continue;
      }
      const count = quickExp(logCount);
      sum += count;
      slope += count * perSpread;
      bend += count * perSpread * perSpread;
      if (count <= most) continue;
      most = count;
      leading = row;
      leadingAt = at;
    }
  }
  return { sum, slope, bend, leading, leadingAt, unseen: leftOut * Math.exp(leastLog) };
}

/** The value exceeded once, or the root of `fromSquared` where that is more. */
function solvedFrom(rows: readonly Row[], leverM: number, fromSquared: number): Extreme {
  let squared = fromSquared;
  for (let round = 1; ; round++) {
    const { sum, slope, bend, leading, leadingAt } = exceedances(rows, squared, round === 1 ? SLIGHT : NEGLIGIBLE);
    if (!leading) throw new Error('A scatter diagram has a sea state');
    const logSum = Math.log(sum);
    const halley = 1 - Math.min(0.5, (logSum * ((sum * bend) / slope ** 2 - 1)) / 2);
    // The logarithm of the sum is convex in x², so from beyond the root a step only comes back towards it.
    const next =
      sum > 0 ? Math.max(fromSquared, squared + (sum * logSum) / slope / halley) : (squared + fromSquared) / 2;
    if ((round > 1 && !(Math.abs(next - squared) > CLOSE_ENOUGH * next)) || round === MOST_ROUNDS) {
      const { periodS, heightsM } = leading.seas;
      return extremeIn(unitResponse(leading.moments, leverM, periodS), heightsM.at(leadingAt) ?? NaN, Math.sqrt(next));
    }
    squared = next;
  }
}

/** BKI 3.D.2.2.7: the x for which Σ P (Ts/Tx) exp(−x²/(2 m0)) = 1, by the worst of the candidates. NaN if any gives NaN. */
export function exceededOnce(candidates: readonly MomentsIn[], exposure: Exposure): (leverM: number) => Extreme {
  const answers = candidates.map((momentsIn) =>
    exposure.map((seas): Row => ({ seas, moments: momentsIn(seas.periodS), variance: NaN, logCycleS: NaN })),
  );
  return (leverM) => {
    const tried = answers.map((rows) => ({ rows, squared: leastSquaredAt(rows, leverM) }));
    // The likeliest goes first. One sum then shows that another does not outdo it.
    const first = maxBy(tried, ({ squared }) => (Number.isNaN(squared) ? Infinity : squared));
    if (!first) throw new Error('A heading has a candidate');
    let worst = solvedFrom(first.rows, leverM, first.squared);
    for (const { rows } of tried) {
      if (rows === first.rows) continue;
      const { sum, unseen } = exceedances(rows, worst.value ** 2, SLIGHT);
      const other = sum + unseen > 1 && solvedFrom(rows, leverM, worst.value ** 2);
      if (other && other.value > worst.value) worst = other;
    }
    return worst;
  };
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
      const unit = unitResponse(momentsIn(periodS), leverM, periodS);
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
