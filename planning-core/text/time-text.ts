import { tz } from '@date-fns/tz';
import { format, isValid, parse, parseISO } from 'date-fns';
import { InputError } from '../input-error.ts';
import { quoted } from './number-text.ts';
import { MS_PER_MINUTE } from '../units.ts';

const IN_UTC = { in: tz('UTC') };
// Day and month as two numbers are left out on purpose: 03/04 is read both ways at sea.
const DATE_PATTERNS = ['yyyy-M-d', 'yyyy/M/d', 'd MMM yyyy', 'd MMMM yyyy'];
const PATTERNS = DATE_PATTERNS.flatMap((date) => [`${date} H:mm`, `${date} HHmm`, date]);

const isModern = (reading: Date): boolean => isValid(reading) && reading.getFullYear() >= 1900;

/** A typed time as an ISO 8601 string. It is UTC unless it states an offset. */
export function parseTypedTime(text: string): string {
  const typed = text.trim().replace(/\s*(utc|z)$/i, '');
  const readings = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?([+-](0\d|1[0-4]):?\d\d)?$/.test(typed)
    ? [parseISO(typed, IN_UTC)]
    : PATTERNS.map((pattern) => parse(typed, pattern, 0, IN_UTC));
  const time = readings.find(isModern);
  if (!time) throw new InputError(`${quoted(text)} is not a time such as 2027-03-28 06:00 or 28 Mar 2027 06:00`);
  return format(time, "yyyy-MM-dd'T'HH:mm:ss'Z'", IN_UTC);
}

/** A typed date as 2027-03-28. */
export function parseTypedDay(text: string): string {
  const day = DATE_PATTERNS.map((pattern) => parse(text.trim(), pattern, 0, IN_UTC)).find(isModern);
  if (!day) throw new InputError(`${quoted(text)} is not a date such as 2027-03-28 or 28 Mar 2027`);
  return format(day, 'yyyy-MM-dd', IN_UTC);
}

/** To the nearest minute, in UTC. */
export function formatTime(timeMs: number): string {
  return format(Math.round(timeMs / MS_PER_MINUTE) * MS_PER_MINUTE, 'yyyy-MM-dd HH:mm', IN_UTC);
}

export const formatUtc = (timeMs: number | undefined): string =>
  timeMs === undefined ? 'not stated' : `${formatTime(timeMs)} UTC`;

/** To the nearest second, as route files and the plan hold a time. */
export const formatIsoUtc = (timeMs: number): string =>
  new Date(Math.round(timeMs / 1000) * 1000).toISOString().replace('.000', '');
