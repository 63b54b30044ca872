/** The figures and times in the columns of a load-cell log. */
import { atPlace, InputError } from '../input-error.ts';
import { readClock } from '../text/date-text.ts';
import { isEitherWay, parseTypedNumber, partFigure, quoted, showsDecimalMark } from '../text/number-text.ts';
import { isUnit, unitFactor, unitInTitle } from '../text/unit-text.ts';
import { SECONDS_PER_HOUR } from '../units.ts';
import { isClock, isDate } from './pull-log-table.ts';
import type { TextRow } from './text-table.ts';

/** Puts to the user what the file leaves open, and gives the key of the option chosen. */
export type Ask = (question: string, options: Record<string, string>) => string;

const DAY_S = 24 * SECONDS_PER_HOUR;
/** The clock is taken from the end, since a date may hold colons too. */
const DAY_AND_CLOCK = /^(.*?)(\d+:\d\d(?::\d\d)?(?:(?!\d)[^:]*?)?(?:[+-]\d\d?:\d\d)?)$/;
/** Their first figure may run past that of a clock. */
const STOPWATCH = /^(\d+):([0-5]\d)([.,]\d+)?$/;
const HOUR_METER = /^(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
/** As in 13:53 PM. */
const NEEDLESS_PM = /(?<=^(?:1[3-9]|2[0-3]):[\d:.,]+)\s*pm/i;

/** A reader for the figures of one column. What "70,120" means is settled by the others, or else by the user. */
export function figureReader(cells: readonly string[], ask: Ask): (cell: string) => number {
  const figures = cells.map((cell) => partFigure(cell).digits);
  const hasCommas = showsDecimalMark(figures, ',');
  const doubtful = figures.find((digits) => isEitherWay(digits) && digits.includes(hasCommas ? '.' : ','));
  const isThousands =
    doubtful !== undefined &&
    ask(`What does ${quoted(doubtful)} mean?`, {
      decimal: doubtful.replace(',', '.'),
      thousands: doubtful.replace(/[.,]/, ''),
    }) === 'thousands';
  return (cell) => {
    const { digits } = partFigure(cell);
    const own = digits.includes(',') ? ',' : '.';
    return parseTypedNumber(digits, !isThousands ? own : hasCommas ? ',' : '.');
  };
}

const TIME_UNITS = { seconds: 'Seconds', minutes: 'Minutes', milliseconds: 'Milliseconds', hours: 'Hours' };

/** The unit in a title, unless a factor such as "x10" or "1/100" makes it no plain unit. */
export const unitWord = (title: string): string =>
  /(?<!\d)10+(?!\d)|0[.,]0*1/.test(title) ? '' : isUnit(title) ? title : unitInTitle(title);

export const secondsIn = (word: string): number | undefined => unitFactor(word, 's');

export function elapsedSeconds(rows: readonly TextRow[], column: number, title: string, ask: Ask): number[] {
  const cells = rows.map((row) => row.cells[column] ?? '');
  const read = figureReader(cells, ask);
  const titled = secondsIn(unitWord(title));
  return rows.map(({ number }, index) =>
    atPlace(`row ${number}`, () => {
      const cell = cells[index] ?? '';
      const value = read(cell);
      const word = partFigure(cell).unit;
      const unitS = word ? secondsIn(word) : (titled ?? secondsIn(ask('What unit is the time in?', TIME_UNITS)));
      if (unitS === undefined) throw new InputError(`${quoted(cell)} is not a time`);
      return value * unitS;
    }),
  );
}

function leadsWithHours(cell: string, title: string, ask: Ask): boolean {
  if (/\bm+:s+\b/i.test(title) && !/h:/i.test(title)) return false;
  if (/\bh+:m+\b/i.test(title)) return true;
  const options = { hours: 'Hours and minutes', minutes: 'Minutes and seconds' };
  return ask(`What does the time ${quoted(cell)} show?`, options) === 'hours';
}

function timeIn(cell: string, isHoursFirst: () => boolean): { day: string; clockS: number; offsetS: number } {
  const [, day = '', time = cell] = DAY_AND_CLOCK.exec(cell) ?? [];
  const [, lead, rest, fraction] = (day === '' && STOPWATCH.exec(time)) || [];
  if (lead !== undefined) {
    const wholeS = (Number(lead) * 60 + Number(rest)) * (!fraction && isHoursFirst() ? 60 : 1);
    return { day, clockS: wholeS + Number(fraction?.replace(',', '.') ?? 0), offsetS: 0 };
  }
  const [, hours, minutes, seconds] = HOUR_METER.exec(time) ?? [];
  if (seconds !== undefined) {
    const clockS = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'));
    return { day: day.trim(), clockS, offsetS: 0 };
  }
  const clock = isClock(cell) ? readClock(time.replace(NEEDLESS_PM, '')) : undefined;
  if (!clock) throw new InputError(`${quoted(cell)} is not a time such as 10:42:05`);
  return { day: day.trim(), clockS: clock.wholeSeconds + clock.fractionS, offsetS: (clock.offsetMs ?? 0) / 1000 };
}

/** The date serves only to tell midnight from a second day's run, so its order of day and month does not matter. */
export function clockSeconds(rows: readonly TextRow[], column: number, title: string, ask: Ask): number[] {
  const example = rows[1]?.cells[column] ?? '';
  const dateColumn = rows[0]?.cells.findIndex(isDate) ?? -1;
  let before: { date: string; clockS: number } | undefined;
  let days = 0;
  return rows.map(({ number, cells }) =>
    atPlace(`row ${number}`, () => {
      const { day, clockS, offsetS } = timeIn(cells[column] ?? '', () => leadsWithHours(example, title, ask));
      const date = day || cells[dateColumn] || (before?.date ?? '');
      const pastMidnight = before !== undefined && before.clockS - clockS > 0.75 * DAY_S;
      if (before && date !== before.date && !pastMidnight) {
        throw new InputError('the date changes here: save each day’s run as a file of its own');
      }
      if (pastMidnight) days++;
      before = { date, clockS };
      return days * DAY_S + clockS - offsetS;
    }),
  );
}
