/** Reads a load cell's log. Whatever the file does not say, such as its unit, is asked and never guessed. */
import { atPlace, InputError } from '../input-error.ts';
import { formatBrief, formatNumber, plural } from '../text/format.ts';
import { partFigure, quoted } from '../text/number-text.ts';
import { unitFactor, unitName, unitNames } from '../text/unit-text.ts';
import { clockSeconds, elapsedSeconds, figureReader, secondsIn, unitWord, type Ask } from './pull-log-cells.ts';
import { isClock, isReading, type LogTable } from './pull-log-table.ts';
import { GREATEST_PULL_KN, LONGEST_LOG_MIN, storedLog, type PullReading } from './stored-pull-log.ts';
import { isBlank } from './text-table.ts';

const LEAST_PEAK_KN = 10;

const wording = (unit: string): string => (unit === 't' ? 'tonnes' : unit);

const FORCE_UNITS = unitNames('kN').map((unit) => ({ unit, name: wording(unit), inKN: unitFactor(unit, 'kN') ?? NaN }));
type LogUnit = (typeof FORCE_UNITS)[number];

/** A small n heads a count. */
function unitSpelt(word = ''): LogUnit | undefined {
  const spelt = word === 'n' || !/^\D/.test(word) ? undefined : unitName(word, 'kN');
  return FORCE_UNITS.find(({ unit }) => unit === spelt);
}

const isNoReading = (cell: string): boolean => isBlank(cell) || /^(#n\/a|err(or)?)$/i.test(cell);

export interface LogQuestion {
  question: string;
  /** The answer to give, and its wording. */
  options: Record<string, string>;
}

export interface ImportedLog {
  readings: string;
  durationMin: number;
  /** What was read, for the user to check. */
  summary: string;
}

const columnName = ({ titles }: LogTable, column: number): string =>
  titles[column] ? quoted(titles[column]) : `column ${column + 1}`;

const exampleIn = ({ rows }: LogTable, column: number): string =>
  rows.slice(rows.length >> 1).find(({ cells }) => cells[column])?.cells[column] ?? '';

/** The one likely column, or else the user's choice of all that could be. */
function columnOf(what: string, table: LogTable, likely: number[], possible: number[], ask: Ask): number {
  const [only, other] = likely.length > 0 ? likely : possible;
  if (only === undefined) throw new InputError(`no column holds the ${what}`);
  if (other === undefined) return only;
  const options = possible.map((column): [string, string] => [
    String(column),
    `${columnName(table, column)}, such as ${exampleIn(table, column)}`,
  ]);
  return Number(ask(`Which column holds the ${what}?`, Object.fromEntries(options)));
}

function columnsOf(table: LogTable, ask: Ask): { time: number; load: number } {
  const { columns, titles } = table;
  const title = (column: number): string => titles[column] ?? '';
  const clocks = columns.filter((column) => isClock(exampleIn(table, column)));
  const timed = columns.filter((column) => /time|elapsed/i.test(title(column)) || secondsIn(unitWord(title(column))));
  const time = columnOf('time', table, clocks.length > 0 ? clocks : timed, columns, ask);
  const figures = columns.filter((column) => column !== time && !clocks.includes(column));
  const loads = figures.filter(
    (column) =>
      !/%|engine|peak|max|tare/i.test(title(column)) &&
      (/load|pull|force|tension|reading|weight/i.test(title(column)) || unitSpelt(unitWord(title(column)))),
  );
  return { time, load: columnOf('load', table, loads, figures, ask) };
}

/** Each row's load in kN, or undefined where the logger missed a reading. */
function loadsKN(table: LogTable, column: number, ask: Ask): { pullsKN: (number | undefined)[]; units: Set<string> } {
  const cells = table.rows.map((row) => row.cells[column] ?? '');
  const read = figureReader(cells, ask);
  const titled = unitSpelt(unitWord(table.titles[column] ?? ''));
  const options = Object.fromEntries(FORCE_UNITS.map(({ name }) => [name, name]));
  const units = new Set<string>();
  const pullsKN = table.rows.map(({ number, cells: row }, index) =>
    atPlace(`row ${number}`, () => {
      const cell = cells[index] ?? '';
      if (isNoReading(cell)) return undefined;
      const [value, suffix] = [read(cell), partFigure(cell).unit];
      // Indicators print N for "net" beside a reading, so in a cell of its own it is no unit.
      const own = suffix ? unitSpelt(suffix) : row[column + 1] === 'N' ? undefined : unitSpelt(row[column + 1]);
      if (suffix && !own && !/^tons?$/i.test(suffix)) throw new InputError(`${quoted(cell)} is not a load`);
      if (own && titled && own !== titled) {
        throw new InputError(`the load is in ${own.name}, but its title says ${titled.name}`);
      }
      const unit = own ?? titled ?? unitSpelt(ask(`What unit is ${columnName(table, column)} in?`, options));
      const pullKN = value * (unit?.inKN ?? NaN);
      if (!unit || Math.abs(pullKN) > GREATEST_PULL_KN) {
        throw new InputError(`${quoted(cell)} in ${unit?.name} is more than any tug pulls: check the unit`);
      }
      units.add(unit.name);
      return pullKN;
    }),
  );
  return { pullsKN, units };
}

/** Decimal commas in a file that commas also part would shift every column. */
function requireEvenRows({ rows, titles, columns }: LogTable): void {
  const width = titles.length > 0 ? titles.length : (columns.at(-1) ?? 0) + 1;
  const wide = rows.find(({ cells }) => cells.slice(width).some(isReading));
  if (wide) {
    throw new InputError(
      `row ${wide.number} has figures beyond the ${width} columns of the log: part the columns with semicolons or tabs, and give each a title`,
    );
  }
}

function importTable(table: LogTable, ask: Ask): ImportedLog {
  requireEvenRows(table);
  const { time, load } = columnsOf(table, ask);
  const secondsOf = isClock(exampleIn(table, time)) ? clockSeconds : elapsedSeconds;
  const timesS = secondsOf(table.rows, time, table.titles[time] ?? '', ask);
  const backwards = timesS.findIndex((timeS, index) => timeS < (timesS[index - 1] ?? -Infinity));
  if (backwards >= 0) {
    throw new InputError(`row ${table.rows[backwards]?.number}: the time runs backwards: keep one run, oldest first`);
  }
  const { pullsKN, units } = loadsKN(table, load, ask);
  const startS = timesS[pullsKN.findIndex((pullKN) => pullKN !== undefined)] ?? 0;
  const readings = pullsKN.flatMap((pullKN, index): PullReading[] =>
    pullKN === undefined ? [] : [{ timeS: (timesS[index] ?? NaN) - startS, pullKN }],
  );
  const durationMin = (readings.at(-1)?.timeS ?? 0) / 60;
  if (durationMin < 1 || durationMin > LONGEST_LOG_MIN) {
    throw new InputError(
      `the log lasts ${formatBrief(durationMin)} min, and must last from 1 to ${LONGEST_LOG_MIN}: check the times`,
    );
  }
  if (readings.every(({ pullKN }) => pullKN < LEAST_PEAK_KN)) {
    throw new InputError(`${columnName(table, load)} never reaches ${LEAST_PEAK_KN} kN: check its unit and its sign`);
  }
  const missed = pullsKN.length - readings.length;
  return {
    readings: storedLog(readings),
    durationMin: Math.ceil(durationMin * 100) / 100,
    summary: `Read ${plural(readings.length, 'reading')} over ${formatNumber(durationMin, 1)} min from ${columnName(table, load)}, in ${[...units].join(' and ')}.${missed > 0 ? ` ${plural(missed, 'row')} had no reading.` : ''}`,
  };
}

class Unanswered extends Error {
  readonly open: LogQuestion;

  constructor(open: LogQuestion) {
    super(open.question);
    this.open = open;
  }
}

/** The log, or the next question. `answers` holds the option chosen for each question so far. */
export function readPullLog(
  tables: readonly LogTable[],
  answers: Readonly<Record<string, string>>,
): ImportedLog | LogQuestion {
  const ask: Ask = (question, options) => {
    const answer = answers[question];
    if (answer === undefined || !Object.hasOwn(options, answer)) throw new Unanswered({ question, options });
    return answer;
  };
  try {
    const sheets = Object.fromEntries(tables.map(({ name }, index) => [index, name]));
    const table = tables[tables.length > 1 ? Number(ask('Which sheet holds the test?', sheets)) : 0];
    if (!table) throw new InputError('no readings were found');
    return importTable(table, ask);
  } catch (error) {
    if (error instanceof Unanswered) return error.open;
    throw error;
  }
}
