import type { StoredForecast } from '../plan/forecast-schema.ts';
import { oncePerObject } from '../remembered.ts';
import { roughDistanceNm, type Position } from '../route/geodesy.ts';
import { MS_PER_HOUR } from '../units.ts';
import { FORECAST_REACH_NM, PEAKED, QUANTITIES, type Quantity } from '../weather/series.ts';

type StoredModel = StoredForecast['models'][number];

export interface ForecastPoint extends Position {
  startMs: number;
  stepMs: number;
  values: Partial<Record<Quantity, number[]>>;
  /** Its waves or wind are zero throughout, as some models give for land. */
  isDoubtful: boolean;
}

/** NaN is missing. */
export type Reading = Record<Quantity, number>;

const VITAL: readonly Quantity[] = ['waveHeightM', 'windMps'];

/** Zero throughout, these are taken as missing. */
const NEVER_FLAT: readonly Quantity[] = [...VITAL, 'gustMps', 'currentMps'];

const samplesOf = (text: string): number[] =>
  text
    .trim()
    .split(' ')
    .map((word) => Number.parseFloat(word));

function pointOf({ lat, lon, startUtc, stepHours, values: texts }: StoredModel['points'][number]): ForecastPoint {
  const values = Object.fromEntries(Object.entries(texts).map(([quantity, text]) => [quantity, samplesOf(text)]));
  const isFlat = (samples: number[] = []): boolean => samples.includes(0) && !samples.some((value) => value > 0);
  const isDoubtful = VITAL.some((quantity) => isFlat(values[quantity]));
  for (const quantity of NEVER_FLAT) if (isFlat(values[quantity])) values[quantity] = [];
  return { lat, lon, startMs: Date.parse(startUtc), stepMs: stepHours * MS_PER_HOUR, values, isDoubtful };
}

export const pointsOf = oncePerObject((model: StoredModel): ForecastPoint[] => model.points.map(pointOf));

const hasWeather = ({ values, isDoubtful }: ForecastPoint): boolean =>
  !isDoubtful && VITAL.every((quantity) => values[quantity]?.some(Number.isFinite));

/**
 * The points that speak for a place, nearest first. The nearest must have weather of its own, except in a port
 * approach, where a model often has land. Whatever the others hold still counts against the tow.
 */
export function pointsNear(points: ForecastPoint[], position: Position, isApproach: boolean): ForecastPoint[] {
  const near = points
    .map((point) => ({ point, offNm: roughDistanceNm(point, position) }))
    .filter(({ offNm }) => offNm <= FORECAST_REACH_NM)
    .sort((a, b) => a.offNm - b.offNm)
    .map(({ point }) => point);
  const first = (isApproach ? near.find(hasWeather) : undefined) ?? near[0];
  return first ? [first, ...near.filter((point) => point !== first)] : [];
}

/** Between two samples a height or a wind takes the greater, and is missing if either is. */
function valueAt(point: ForecastPoint, quantity: Quantity, timeMs: number): number {
  const samples = point.values[quantity];
  const steps = (timeMs - point.startMs) / point.stepMs;
  if (!PEAKED.includes(quantity)) return samples?.[Math.round(steps)] ?? NaN;
  return Math.max(samples?.[Math.floor(steps)] ?? NaN, samples?.[Math.ceil(steps)] ?? NaN);
}

/** The nearest point's weather, raised to that of any neighbour within reach. */
export function readingOf([nearest, ...neighbours]: ForecastPoint[], timeMs: number): Reading {
  const reading = {} as Reading;
  for (const quantity of QUANTITIES) reading[quantity] = nearest ? valueAt(nearest, quantity, timeMs) : NaN;
  for (const neighbour of neighbours) {
    for (const quantity of PEAKED)
      reading[quantity] = Math.max(reading[quantity], valueAt(neighbour, quantity, timeMs) || 0);
  }
  return reading;
}

/** The last time at which any point has waves and wind. */
export function horizonMs(points: ForecastPoint[]): number {
  const endOf = ({ startMs, stepMs, values }: ForecastPoint): number =>
    startMs + stepMs * Math.min(...VITAL.map((quantity) => values[quantity]?.findLastIndex(Number.isFinite) ?? -1));
  return Math.max(...points.filter(hasWeather).map(endOf));
}
