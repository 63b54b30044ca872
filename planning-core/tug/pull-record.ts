/** Ten-minute periods of a load-cell record. Means are taken over time, so uneven steps weigh rightly. */
import type { PullReading } from '../formats/stored-pull-log.ts';
import { pairsOf, sumOf } from '../numeric.ts';

export interface Span {
  fromS: number;
  toS: number;
}

export interface PullPeriod extends Span {
  meanKN: number;
  /** The mean of each minute in turn. */
  minutesKN: number[];
  /** Of every minute within the period, wherever it starts. */
  lowestMinuteKN: number;
  highestMinuteKN: number;
  /** The greatest fall of a line fitted to the minutes, over all of them or over the last five or more. */
  fallKN: number;
}

const MINUTE_S = 60;
const SEARCH_STEP_S = 5;
const STEPS_PER_MINUTE = MINUTE_S / SEARCH_STEP_S;
const SHORTEST_TREND_MIN = 5;

/** The parts of `span` in which no two readings lie more than `longestStepS` apart. */
export function unbrokenSpans(readings: readonly PullReading[], span: Span, longestStepS: number): Span[] {
  const spans: Span[] = [];
  for (const [before, after] of pairsOf(readings)) {
    const [fromS, toS] = [Math.max(span.fromS, before.timeS), Math.min(span.toS, after.timeS)];
    if (toS <= fromS || after.timeS - before.timeS > longestStepS) continue;
    const last = spans.at(-1);
    if (last?.toS === fromS) last.toS = toS;
    else spans.push({ fromS, toS });
  }
  return spans;
}

/** The mean of the minute that starts at each search step of `span`, with straight lines between readings. */
function runningMinutesKN(readings: readonly PullReading[], { fromS, toS }: Span): number[] {
  const impulsesKNS: number[] = [];
  let soFarKNS = 0;
  for (const [before, after] of pairsOf(readings)) {
    const slope = (after.pullKN - before.pullKN) / (after.timeS - before.timeS);
    const impulseOver = (spanS: number): number => spanS * (before.pullKN + (slope * spanS) / 2);
    const nextS = (): number => fromS + SEARCH_STEP_S * impulsesKNS.length;
    while (nextS() <= Math.min(after.timeS, toS) + 1e-9) {
      impulsesKNS.push(soFarKNS + impulseOver(nextS() - before.timeS));
    }
    soFarKNS += impulseOver(after.timeS - before.timeS);
  }
  return impulsesKNS
    .slice(STEPS_PER_MINUTE)
    .map((impulse, index) => (impulse - (impulsesKNS[index] ?? NaN)) / MINUTE_S);
}

/** By least squares, from the start of the first minute to the end of the last. */
function fittedFallKN(minutesKN: readonly number[]): number {
  const { length } = minutesKN;
  const moment = minutesKN.reduce((sum, pullKN, index) => sum + pullKN * ((length - 1) / 2 - index), 0);
  return (12 * moment) / (length ** 2 - 1);
}

/** Every period of `minutes` that fits in one of `spans`. */
export function pullPeriods(readings: readonly PullReading[], spans: readonly Span[], minutes: number): PullPeriod[] {
  const reach = (minutes - 1) * STEPS_PER_MINUTE;
  return spans
    .filter(({ fromS, toS }) => toS - fromS > minutes * MINUTE_S - 1e-9)
    .flatMap((span) => {
      const running = runningMinutesKN(readings, span);
      return running.slice(reach).map((_, start) => {
        const within = running.slice(start, start + reach + 1);
        const minutesKN = within.filter((_, index) => index % STEPS_PER_MINUTE === 0);
        // Working up to power at the start would hide a decline from a line through the whole period.
        const tails = minutesKN.slice(SHORTEST_TREND_MIN - 1).map((_, skipped) => minutesKN.slice(skipped));
        const fromS = span.fromS + start * SEARCH_STEP_S;
        return {
          fromS,
          toS: fromS + minutes * MINUTE_S,
          meanKN: sumOf(minutesKN, Number) / minutes,
          minutesKN,
          lowestMinuteKN: Math.min(...within),
          highestMinuteKN: Math.max(...within),
          fallKN: Math.max(0, ...tails.map(fittedFallKN)),
        };
      });
    });
}
