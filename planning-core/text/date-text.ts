/** Dates and times as people and files write them. date-fns takes seconds over the 90,000 rows of a ten-year record. */
import { InputError } from '../input-error.ts';
import { HOURS_PER_DAY, MS_PER_MINUTE, SECONDS_PER_HOUR } from '../units.ts';
import { quoted } from './number-text.ts';
import { plainFigures } from './plain-text.ts';

const EARLIEST_MS = Date.UTC(1900, 0);
const LATEST_MS = Date.UTC(2101, 0);
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const YEAR_FIRST = /^(\d{4})[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d\d?)(?![\d:])(.*)$/i;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)((?:\d\d){0,3}|[T _-].*)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)(.*)$/;
const DAY_AND_NAME = /^(\d\d?)[-/. ]*([a-z]{3,9})[-/., ]*(\d{4})(?!\d)(.*)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})(?!\d)(.*)$/i;
const CLOCK =
  /^[T\s,_-]*(?:(\d\d?)(?:[:.h-]?(\d\d)(?:[:.]?(\d\d)([.,]\d+)?)?)?)?\s*(?:([ap])\.?m\.?|h|hrs)?\s*(z|utc|gmt)?\s*([+-]\d\d?(?::?\d\d)?)?$/i;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const ALREADY_PLAIN = /^\d{4}-[\dT:.Z-]*( [\d:]+)?$/;

/** Without a weekday, the "th" of a day, or the characters for year, month and day. */
const plainStamp = (text: string): string =>
  ALREADY_PLAIN.test(text)
    ? text
    : plainFigures(text.slice(0, 80))
        .replace(/\s+/g, ' ')
        .replace(WEEKDAY, '')
        .replace(/(?<=\d)(st|nd|rd|th)\b( of)?| at\b/gi, '')
        .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3 ');

export type DateOrder = 'day first' | 'month first';

export function zoneOffsetMs(zone: string): number {
  const [, sign = '+', hours = '0', minutes = '0'] = /([+−-]) *(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (Number(hours) > 14 || Number(minutes) > 59) throw new InputError(`${quoted(zone)} is not an offset from UTC`);
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * MS_PER_MINUTE;
}

/** The order of day and month, where a figure above 12 shows it. */
export function dateOrderOf(texts: readonly string[]): DateOrder | undefined {
  for (const text of texts) {
    const [, first, , second] = YEAR_LAST.exec(plainStamp(text)) ?? [];
    if (Number(first) > 12) return 'day first';
    if (Number(second) > 12) return 'month first';
  }
  return undefined;
}

function dateParts(text: string, order: DateOrder | undefined): (string | undefined)[] {
  const yearFirst = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (yearFirst) return yearFirst.slice(1);
  const [, first, , second, year, rest] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    if (Number(first) === Number(second)) return [year, first, second, rest];
    if (order) return order === 'day first' ? [year, second, first, rest] : [year, first, second, rest];
    throw new InputError(
      `${quoted(text)} could be day first or month first, and no date shows which: write it as 2024-03-28 or 28 Mar 2024`,
    );
  }
  const dayFirst = DAY_AND_NAME.exec(text);
  if (dayFirst) return [dayFirst[3], dayFirst[2], dayFirst[1], dayFirst[4]];
  const nameFirst = NAME_AND_DAY.exec(text);
  if (nameFirst) return [nameFirst[3], nameFirst[1], nameFirst[2], nameFirst[4]];
  if (/^\d\d?[-/. ](\d\d?|[a-z]{3})[-/. ]\d\d(?!\d)/i.test(text)) {
    throw new InputError(`${quoted(text)} does not show which figure is the year: write it with four digits`);
  }
  if (/^\d{5}([.,]\d+)?( |$)/.test(text)) {
    throw new InputError(`${quoted(text)} looks like a spreadsheet's day number: format the column as dates`);
  }
  return [];
}

const monthIndex = (month: string): number =>
  /^\d/.test(month) ? Number(month) - 1 : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));

export interface Stamp {
  timeMs: number;
  /** Otherwise `timeMs` is the clock's reading, taken as UTC. */
  hasZone: boolean;
}

interface Clock {
  /** Since midnight, by the clock's own reading. */
  wholeSeconds: number;
  fractionS: number;
  /** Undefined where no zone is stated. */
  offsetMs: number | undefined;
}

/** A time of day, such as 0600, 6:00:15.5 a.m. or 06:00+02. */
export function readClock(text: string): Clock | undefined {
  const clock = CLOCK.exec(text);
  if (!clock) return undefined;
  const [, hourText = '0', minute = '0', second = '0', fraction = '', half, zone, offset] = clock;
  if (half && Number(hourText) > 12) return undefined;
  const hour = half ? (Number(hourText) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hourText);
  const wholeSeconds = (hour * 60 + Number(minute)) * 60 + Number(second);
  if (wholeSeconds > HOURS_PER_DAY * SECONDS_PER_HOUR || Number(minute) > 59 || Number(second) > 60) return undefined;
  const offsetMs = offset ? zoneOffsetMs(offset) : zone ? 0 : undefined;
  return { wholeSeconds, fractionS: Number(fraction.replace(',', '.')), offsetMs };
}

function calendarStamp(text: string, order: DateOrder | undefined): Stamp | undefined {
  const [year, month = '', day, rest = ''] = dateParts(text, order);
  const clock = year === undefined ? undefined : readClock(rest);
  const date = new Date(Date.UTC(Number(year), monthIndex(month), Number(day)));
  if (!clock || date.getUTCMonth() !== monthIndex(month) || date.getUTCFullYear() !== Number(year)) return undefined;
  return {
    timeMs: date.getTime() + 1000 * clock.wholeSeconds - (clock.offsetMs ?? 0),
    hasZone: clock.offsetMs !== undefined,
  };
}

/** Ten digits that start with 19 or 20 are a date and an hour: as seconds, they would lie after 2030. */
function unixStamp(text: string, isUnix: boolean): Stamp | undefined {
  if (!(isUnix ? /^-?\d+$/ : /^(\d{9}|1[0-8]\d{8}(\d{3})?)$/).test(text)) return undefined;
  return { timeMs: Number(text) * (text.length >= 12 ? 1 : 1000), hasZone: true };
}

/** One time by itself, which alone must show the order of its day and month. */
export const loneStamp = (text: string): Stamp | undefined => calendarStamp(plainStamp(text), dateOrderOf([text]));

/** One time of a series. */
export function readStamp(text: string, order: DateOrder | undefined, isUnix: boolean): Stamp {
  if (text === '') throw new InputError('the time is missing');
  const stamp = unixStamp(text, isUnix) ?? calendarStamp(plainStamp(text), order);
  if (!stamp) {
    throw new InputError(
      `${quoted(text)} is not a time such as 2024-03-28 06:00${order ? `, nor one ${order} like the others` : ''}`,
    );
  }
  if (stamp.timeMs < EARLIEST_MS || stamp.timeMs >= LATEST_MS) {
    throw new InputError(`${quoted(text)} is not between 1900 and 2100`);
  }
  return stamp;
}
