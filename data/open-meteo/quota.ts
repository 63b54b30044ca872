import { sumOf } from '../../planning-core/numeric.ts';
import { formatDuration, formatNumber } from '../../planning-core/text/format.ts';
import { MS_PER_HOUR } from '../../planning-core/units.ts';
import { hoursOf, MS_PER_DAY, type WeatherRequest } from './models.ts';

/** The free service's limits for one network address. Each count is cleared as its period ends, by UTC. */
const QUOTAS = {
  day: { calls: 10_000, lengthMs: MS_PER_DAY },
  hour: { calls: 5000, lengthMs: MS_PER_HOUR },
  minute: { calls: 600, lengthMs: 60_000 },
} as const;

export type Period = keyof typeof QUOTAS;
const LONGEST_FIRST = ['day', 'hour', 'minute'] as const;

/** The calls spent in the day, hour and minute that hold `atMs`. */
export type Spending = Record<Period | 'atMs', number>;

export const callsFor = (request: WeatherRequest): number =>
  request.places.length * Math.max(1, (request.model.quantities.length / 10) * Math.max(1, hoursOf(request) / 24 / 14));

export const periodEndMs = (period: Period, timeMs: number): number =>
  (Math.floor(timeMs / QUOTAS[period].lengthMs) + 1) * QUOTAS[period].lengthMs;

/** What still counts of what was stored. Anything unreadable counts as nothing. */
export function spendingAt(stored: unknown, atMs: number): Spending {
  const before = (stored ?? {}) as Partial<Spending>;
  const counted = (period: Period): number =>
    periodEndMs(period, Number(before.atMs)) === periodEndMs(period, atMs)
      ? Math.max(0, Number(before[period]) || 0)
      : 0;
  return { atMs, day: counted('day'), hour: counted('hour'), minute: counted('minute') };
}

export const withSpent = ({ atMs, day, hour, minute }: Spending, calls: number): Spending => ({
  atMs,
  day: day + calls,
  hour: hour + calls,
  minute: minute + calls,
});

/** The longest period whose limit these calls would pass. */
export const fullPeriod = (spending: Spending, calls: number): Period | undefined =>
  LONGEST_FIRST.find((period) => spending[period] > 0 && spending[period] + calls > QUOTAS[period].calls);

function waitText(requests: readonly WeatherRequest[], start: Spending): string {
  let spending = start;
  for (const calls of requests.map(callsFor)) {
    const period = fullPeriod(spending, calls);
    if (period === 'day') return ' The fetch will stop at the day’s limit, and can be resumed after 00:00 UTC.';
    spending = withSpent(period ? spendingAt(spending, periodEndMs(period, spending.atMs)) : spending, calls);
  }
  const minutes = Math.ceil((spending.atMs - start.atMs) / QUOTAS.minute.lengthMs);
  if (minutes === 0) return '';
  return ` Keeping within the quota takes about ${minutes < 90 ? `${minutes} min` : formatDuration(minutes / 60)}.`;
}

export const callsText = (calls: number): string => formatNumber(Math.ceil(calls - 1e-9), 0);

/** `spending` is undefined where the free quota does not apply. */
export function costText(requests: readonly WeatherRequest[], spending: Spending | undefined): string {
  if (requests.length === 0) return 'Cost: no calls. All of it is in the cache.';
  const cost = `Cost: ${callsText(sumOf(requests, callsFor))} calls`;
  if (!spending) return `${cost}.`;
  const left = formatNumber(Math.max(0, Math.floor(QUOTAS.day.calls - spending.day)), 0);
  return `${cost}, with ${left} of the free ${callsText(QUOTAS.day.calls)} left today.${waitText(requests, spending)}`;
}
