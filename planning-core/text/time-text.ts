import { tz } from '@date-fns/tz';
import { format } from 'date-fns/format';
import { InputError } from '../input-error.ts';
import { memory } from '../remembered.ts';
import { HOURS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../units.ts';
import { loneStamp } from './date-text.ts';
import { quoted } from './number-text.ts';

const IN_UTC = { in: tz('UTC') };
const [EARLIEST_MS, LATEST_MS] = [Date.UTC(1900, 0), Date.UTC(10_000, 0)];

function typedMs(text: string): number | undefined {
  const timeMs = loneStamp(text)?.timeMs;
  return timeMs !== undefined && timeMs >= EARLIEST_MS && timeMs < LATEST_MS ? timeMs : undefined;
}

/** A typed time as an ISO 8601 string. It is UTC unless it states an offset. */
export function parseTypedTime(text: string): string {
  const timeMs = typedMs(text);
  if (timeMs === undefined)
    throw new InputError(`${quoted(text)} is not a time such as 2027-03-28 06:00 or 28 Mar 2027 06:00`);
  return formatIsoUtc(timeMs);
}

/** A typed date as 2027-03-28. */
export function parseTypedDay(text: string): string {
  const timeMs = typedMs(text);
  if (timeMs === undefined || timeMs % (HOURS_PER_DAY * MS_PER_HOUR) !== 0)
    throw new InputError(`${quoted(text)} is not a date such as 2027-03-28 or 28 Mar 2027`);
  return formatIsoUtc(timeMs).slice(0, 10);
}

/** A time zone makes each formatting slow, and a long route has hundreds of times in a few days. */
const rememberedDay = memory<string>(1000);

/** To the nearest minute, in UTC. */
export function formatTime(timeMs: number): string {
  const time = new Date(Math.round(timeMs / MS_PER_MINUTE) * MS_PER_MINUTE);
  const day = Math.floor(time.getTime() / (HOURS_PER_DAY * MS_PER_HOUR));
  return `${rememberedDay(IN_UTC, day, () => format(time, 'yyyy-MM-dd', IN_UTC))} ${time.toISOString().slice(-13, -8)}`;
}

export const formatUtc = (timeMs: number | undefined): string =>
  timeMs === undefined ? 'not stated' : `${formatTime(timeMs)} UTC`;

/** To the nearest second, as route files and the plan hold a time. */
export const formatIsoUtc = (timeMs: number): string =>
  new Date(Math.round(timeMs / 1000) * 1000).toISOString().replace('.000', '');
