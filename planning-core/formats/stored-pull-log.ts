/** A load-cell log as a plan keeps it: "0 12.5,1 30.2" is 12.5 kN at 0 s and 30.2 kN at 1 s. */
import { sumOf } from '../numeric.ts';

export interface PullReading {
  timeS: number;
  pullKN: number;
}

export const LONGEST_LOG_MIN = 360;
export const GREATEST_PULL_KN = 20_000;

const MOST_KEPT = 1500;
const STEPS_S = [1, 2, 5, 10, 15] as const;
const PAIR = /^\d+(\.\d+)? -?\d+(\.\d+)?$/;

export const storedReadings = (stored: string): PullReading[] =>
  stored.split(',').map((pair) => {
    const [timeS = NaN, pullKN = NaN] = PAIR.test(pair) ? pair.split(' ').map(Number) : [];
    return { timeS, pullKN };
  });

export function isStoredLog(stored: string): boolean {
  const readings = storedReadings(stored);
  return (
    readings.length >= 2 &&
    readings.every(
      ({ timeS, pullKN }, index) =>
        timeS > (readings[index - 1]?.timeS ?? -1) &&
        timeS <= LONGEST_LOG_MIN * 60 &&
        Math.abs(pullKN) <= GREATEST_PULL_KN,
    )
  );
}

function averagedOver(stepS: number, readings: readonly PullReading[]): PullReading[] {
  const steps = new Map<number, PullReading[]>();
  for (const reading of readings) {
    const index = Math.round(reading.timeS / stepS);
    const step = steps.get(index) ?? [];
    step.push(reading);
    steps.set(index, step);
  }
  const lastS = readings.at(-1)?.timeS ?? 0;
  // The ends keep their times, so that a log of exactly ten minutes stays one.
  return [...steps.values()].map((step, index) => ({
    timeS: index === 0 ? 0 : index === steps.size - 1 ? lastS : sumOf(step, ({ timeS }) => timeS) / step.length,
    pullKN: sumOf(step, ({ pullKN }) => pullKN) / step.length,
  }));
}

/** `readings` run on from 0 s. A fast or long log is averaged over the shortest step that keeps the plan small. */
export function storedLog(readings: readonly PullReading[]): string {
  let kept = readings;
  for (const stepS of STEPS_S) {
    kept = averagedOver(stepS, readings);
    if (kept.length <= MOST_KEPT) break;
  }
  return kept
    .map(({ timeS, pullKN }) => [Number(timeS.toFixed(2)), Number(pullKN.toFixed(1))] as const)
    .filter(([timeS], index, all) => timeS !== all[index - 1]?.[0])
    .map((pair) => pair.join(' '))
    .join(',');
}
