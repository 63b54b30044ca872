import { InputError } from '../../input-error.ts';
import { zoneOffsetMs } from '../../text/date-text.ts';
import { quoted } from '../../text/number-text.ts';
import { wordsOf } from '../../text/plain-text.ts';
import { LONGEST_TITLE } from '../../text/unit-text.ts';

const PARTS = {
  stamp: /^((valid|obs|observation)?(date(and)?time|timestamp)|(valid|obs|observation|unix|iso)time|epoch)$/,
  date: /^date$/,
  time: /^time$/,
  year: /^(year|yyyy|yy|yr)$/,
  month: /^(month|mon|mo|mm)$/,
  day: /^(day|dd|dy)$/,
  hour: /^(hour|hh|hr)$/,
  minute: /^(minute|min|mn|mi)$/,
};
type Part = keyof typeof PARTS;

const ZONE = /(?<![a-z])(?:utc|gmt|z)(?![a-z]) *([+−-] *\d[\d:]*)?/i;

export interface TimeColumns {
  indexes: number[];
  /** The time of a row, as one text. */
  textOf: (cells: readonly string[]) => string;
  /** Where a title states the zone. */
  offsetMs: number | undefined;
  isUnix: boolean;
}

function partOf(title: string): Part | undefined {
  if (title.length > LONGEST_TITLE) return undefined;
  const letters = wordsOf(
    title
      .replace(/[([].*[)\]]/, '')
      .replace(ZONE, '')
      .replace(/local/i, ''),
  ).replaceAll(' ', '');
  return (Object.keys(PARTS) as Part[]).find((part) => PARTS[part].test(letters));
}

/** A spreadsheet gives a bare date a time of midnight, and a bare time a date in 1899. */
function joined(date: string, time: string): string {
  if (time === '') throw new InputError('the time of day is missing');
  const clock = time.replace(/^1899-12-3\dT(.*)Z$/, '$1');
  const padded = /^\d{1,2}$/.test(clock) ? `${clock}:00` : /^\d{3}$/.test(clock) ? `0${clock}` : clock;
  return `${date.replace(/T00:00:00Z$/, '')} ${padded}`;
}

/** NDBC wrote two-digit years until 1998. Elsewhere, their century is not known. */
function fullYear(year: string, isNdbc: boolean): string {
  if (/^\d{4}$/.test(year)) return year;
  if (isNdbc && /^[7-9]\d$/.test(year)) return `19${year}`;
  throw new InputError(`the year ${quoted(year)} must have four digits`);
}

/** The columns that give the time, if these titles have them. */
export function timeColumns(titles: readonly string[], isNdbc: boolean): TimeColumns | undefined {
  const at: Partial<Record<Part, number>> = {};
  for (const [index, title] of titles.entries()) {
    const part = partOf(title);
    // "MM" is the month, and after the hour it is the minute.
    if (part === 'month' && at.month !== undefined && at.hour !== undefined) at.minute ??= index;
    else if (part) at[part] ??= index;
  }
  const { stamp, date, time, year, month, day, hour, minute } = at;
  const using = (parts: (number | undefined)[], write: (texts: string[]) => string): TimeColumns => {
    const indexes = parts.filter((index) => index !== undefined);
    const heading = indexes.map((index) => titles[index]).join(' ');
    const zone = ZONE.exec(heading);
    return {
      indexes,
      textOf: (cells) => write(indexes.map((index) => cells[index] ?? '')),
      offsetMs: zone ? zoneOffsetMs(zone[1] ?? 'Z') : isNdbc ? 0 : undefined,
      isUnix: /unix|epoch/i.test(heading),
    };
  };
  const clock = time !== undefined ? [time] : hour !== undefined ? [hour, minute] : [];
  const dated = (dateText: string, [first, minutes]: string[]): string =>
    first === undefined
      ? dateText
      : joined(dateText, minutes === undefined ? first : `${first}:${minutes.padStart(2, '0')}`);
  const whole = ([text = '']: string[]): string => text;
  if (stamp !== undefined) return using([stamp], whole);
  if (date !== undefined) return using([date, ...clock], ([text = '', ...rest]) => dated(text, rest));
  if (year !== undefined && month !== undefined && day !== undefined) {
    return using([year, month, day, ...clock], ([y = '', m = '', d = '', ...rest]) =>
      dated(`${fullYear(y, isNdbc)}-${m}-${d}`, rest),
    );
  }
  return time === undefined ? undefined : using([time], whole);
}
