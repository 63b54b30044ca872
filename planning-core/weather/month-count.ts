import { range } from 'd3-array';
import type { MonthStatistics } from '../plan/statistics-schema.ts';
import { developedSeaTzS } from './periods.ts';
import type { SeaState } from './scatter.ts';
import { HEIGHT_CLASSES, PERIOD_CLASSES, classValues, middleOf } from './sea-classes.ts';
import type { WeatherSeries } from './series.ts';
import { cellsText } from './stored-cells.ts';
import { MS_PER_HOUR } from '../units.ts';

const ENOUGH_WIND_SAMPLES = 240;
const MOST_MEAN_WIND_MPS = 60;

export const isSample = (value: number | undefined): value is number =>
  value !== undefined && value >= 0 && value < Infinity;

const isPeriod = (periodS: number | undefined): periodS is number => isSample(periodS) && periodS > 0;

/** The indexes of the samples in each month of the year, January first. */
function indexesByMonth({ startMs, stepHours }: WeatherSeries, length: number): number[][] {
  const months = range(12).map((): number[] => []);
  for (let index = 0; index < length;) {
    const date = new Date(startMs + index * stepHours * MS_PER_HOUR);
    const endMs = Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1);
    const indexes = months[date.getUTCMonth()];
    do indexes?.push(index++);
    while (index < length && startMs + index * stepHours * MS_PER_HOUR < endMs);
  }
  return months;
}

/** Nothing but zeros is how some models and sensors say that they have nothing. */
function present(indexes: number[], samples: Float32Array | undefined): number[] {
  if (!samples || !indexes.some((index) => (samples[index] ?? 0) > 0)) return [];
  return indexes.filter((index) => isSample(samples[index]));
}

/** The period of a sample that has none: the mean of its height class, or else that of a fully developed sea. */
function standInPeriods(heights: Float32Array, periods: Float32Array | undefined): (heightM: number) => number {
  const sums = new Map<number, { totalS: number; count: number }>();
  periods?.forEach((periodS, index) => {
    const heightM = heights[index];
    if (!isPeriod(periodS) || !isSample(heightM)) return;
    const classM = middleOf(heightM, HEIGHT_CLASSES);
    const sum = sums.get(classM) ?? { totalS: 0, count: 0 };
    sum.totalS += periodS;
    sum.count++;
    sums.set(classM, sum);
  });
  return (heightM) => {
    const classM = middleOf(heightM, HEIGHT_CLASSES);
    const sum = sums.get(classM);
    return sum ? sum.totalS / sum.count : developedSeaTzS(classM);
  };
}

export interface PointCount {
  months: MonthStatistics[];
  /** The first and last samples counted. Without any, they are infinite. */
  fromMs: number;
  toMs: number;
  hours: number;
  hoursWithoutPeriod: number;
}

export function countMonths(series: WeatherSeries): PointCount {
  const { startMs, stepHours, values } = series;
  const { waveHeightM: heights = new Float32Array(), periodS: periods, windMps: winds } = values;
  const count: PointCount = { months: [], fromMs: Infinity, toMs: -Infinity, hours: 0, hoursWithoutPeriod: 0 };
  const heightClassM = classValues(heights, HEIGHT_CLASSES);
  const periodClassS = classValues(periods ?? new Float32Array(), PERIOD_CLASSES);
  let standIn: ((heightM: number) => number) | undefined;

  function cellsOfMonth(indexes: number[]): SeaState[] {
    const cells = new Map<number, SeaState>();
    const highest = indexes.reduce((a, b) => ((heights[b] ?? 0) > (heights[a] ?? 0) ? b : a), indexes[0] ?? 0);
    for (const index of indexes) {
      const sampleM = heights[index] ?? 0;
      const classM = heightClassM(sampleM);
      let sampleS = periods?.[index];
      if (!isPeriod(sampleS)) {
        sampleS = (standIn ??= standInPeriods(heights, periods))(sampleM);
        count.hoursWithoutPeriod += stepHours;
      }
      // The month's highest sea is never rounded down.
      const heightM = index === highest ? Math.max(classM, Math.ceil(sampleM * 100 - 1e-3) / 100) : classM;
      const periodS = periodClassS(sampleS);
      const key = Math.round(heightM * 100) * 100 + periodS;
      const cell = cells.get(key);
      if (cell) cell.weight += stepHours;
      else cells.set(key, { heightM, periodS, weight: stepHours });
    }
    return [...cells.values()].sort((a, b) => a.heightM - b.heightM || a.periodS - b.periodS);
  }

  for (const all of indexesByMonth(series, heights.length)) {
    const indexes = present(all, heights);
    const windy = present(all, winds);
    const meanMps = windy.reduce((sum, index) => sum + (winds?.[index] ?? 0), 0) / windy.length;
    // A few hours of wind must not stand for a month that holds years of waves.
    const hasWind = indexes.length > 0 && windy.length >= Math.min(indexes.length / 2, ENOUGH_WIND_SAMPLES);
    count.months.push({
      cells: cellsText(cellsOfMonth(indexes)),
      ...(hasWind && { meanWindMps: Math.min(MOST_MEAN_WIND_MPS, Number(meanMps.toFixed(2))) }),
    });
    count.hours += indexes.length * stepHours;
    count.fromMs = Math.min(count.fromMs, startMs + (indexes[0] ?? Infinity) * stepHours * MS_PER_HOUR);
    count.toMs = Math.max(count.toMs, startMs + (indexes.at(-1) ?? -Infinity) * stepHours * MS_PER_HOUR);
  }
  return count;
}
