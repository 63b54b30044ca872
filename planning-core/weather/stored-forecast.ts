import { range } from 'd3-array';
import type { StoredForecast } from '../plan/forecast-schema.ts';
import { formatIsoUtc } from '../text/time-text.ts';
import { PEAKED, QUANTITIES, type Forecast, type Quantity, type WeatherSeries } from './series.ts';

const STORED_STEP_HOURS = 3;

function samplesText(quantity: Quantity, samples: Float32Array, stride: number): string {
  const decimals = quantity.endsWith('Deg') ? 0 : quantity.endsWith('HeightM') || quantity === 'currentMps' ? 2 : 1;
  const reach = PEAKED.includes(quantity) ? Math.floor(stride / 2) : 0;
  return range(0, samples.length, stride)
    .map((index) => Math.max(...samples.subarray(Math.max(0, index - reach), index + reach + 1)))
    .map((value) => (value >= 0 && value < 1e6 ? String(Number(value.toFixed(decimals))) : '-'))
    .join(' ');
}

function storedPoint({
  position,
  startMs,
  stepHours,
  values,
}: WeatherSeries): StoredForecast['models'][number]['points'] {
  if (!position) return [];
  const stride = Math.max(1, Math.floor(STORED_STEP_HOURS / stepHours));
  const texts = QUANTITIES.flatMap((quantity) => {
    const samples = values[quantity];
    return samples ? [[quantity, samplesText(quantity, samples, stride)] as const] : [];
  });
  return [
    { ...position, startUtc: formatIsoUtc(startMs), stepHours: stepHours * stride, values: Object.fromEntries(texts) },
  ];
}

/** A forecast as the plan keeps it: every three hours, and rounded. */
export const storedForecast = ({ fetchedMs, models }: Forecast): StoredForecast => ({
  fetchedUtc: formatIsoUtc(fetchedMs),
  models: models.map(({ name, source, runMs, notes, points }) => ({
    name,
    source,
    ...(runMs !== undefined && { runUtc: formatIsoUtc(runMs) }),
    notes,
    points: points.flatMap(storedPoint),
  })),
});
