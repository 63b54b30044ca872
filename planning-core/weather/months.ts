import { range } from 'd3-array';
import { recall } from '../remembered.ts';
import { HOURS_PER_DAY, MS_PER_HOUR } from '../units.ts';

export const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** January is 1. */
export const ALL_MONTHS = range(1, 13);

export const monthName = (month: number): string => MONTH_NAMES[month - 1] ?? '';

const rememberedMonths = new Map<number, number>();

/** A voyage asks for the same few days thousands of times over. */
function monthsSinceYearZero(timeMs: number): number {
  return recall(rememberedMonths, Math.floor(timeMs / MS_PER_HOUR / HOURS_PER_DAY), 4000, () => {
    const date = new Date(timeMs);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  });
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
