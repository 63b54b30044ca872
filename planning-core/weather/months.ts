import { range } from 'd3-array';

export const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** January is 1. */
export const ALL_MONTHS = range(1, 13);

export const monthName = (month: number): string => MONTH_NAMES[month - 1] ?? '';

/** The month last asked for. A voyage asks for the same one thousands of times over. */
let latest = { fromMs: 0, toMs: 0, count: 0 };

function monthsSinceYearZero(timeMs: number): number {
  if (timeMs >= latest.fromMs && timeMs < latest.toMs) return latest.count;
  const date = new Date(timeMs);
  const count = date.getUTCFullYear() * 12 + date.getUTCMonth();
  date.setUTCHours(0, 0, 0, 0);
  latest = { fromMs: date.setUTCDate(1), toMs: date.setUTCMonth(date.getUTCMonth() + 1), count };
  return count;
}

/** The UTC months that a period touches, in order. One without a start, or a year long, touches them all. */
export function monthsBetween(fromMs: number | undefined, toMs: number | undefined): number[] {
  if (fromMs === undefined || toMs === undefined) return ALL_MONTHS;
  const [first, last] = [monthsSinceYearZero(fromMs), monthsSinceYearZero(toMs)];
  if (last <= first) return [(first % 12) + 1];
  return last - first < 11 ? range(first, last + 1).map((count) => (count % 12) + 1) : ALL_MONTHS;
}

export function monthsText(months: readonly number[]): string {
  if (months.length >= 12) return 'any month';
  const [first = 0, last = 0] = [months[0], months.at(-1)];
  return first === last ? monthName(first) : `${monthName(first)} to ${monthName(last)}`;
}
