/** Finds the block of readings in a load cell's file, below whatever the logger or its user wrote above it. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { maxBy } from '../numeric.ts';
import { isFigure, partFigure } from '../text/number-text.ts';
import { withPlainWidths } from '../text/plain-text.ts';
import { unitFactor } from '../text/unit-text.ts';
import { readSheets, type TableSheet } from './table-file.ts';
import { linesOf, rowsOf, separatorOf, type TextRow, type TextTable } from './text-table.ts';

export interface LogTable {
  name: string;
  /** With the row of units, if there is one. Empty where the file has no titles. */
  titles: string[];
  /** The columns that hold figures or clock times. */
  columns: number[];
  rows: TextRow[];
}

export const isClock = (cell: string): boolean => /\d:\d\d/.test(cell);
export const isDate = (cell: string): boolean => /^\d{1,4}([-/. ])(\d\d?|[a-z]{3,9})\1\d{1,4}$/i.test(cell);

/** A short word that is no unit is named as a fault later. More words than that make the cell a note. */
const mayBeUnit = (words: string): boolean =>
  /^\p{L}{0,7}$/u.test(words) || (unitFactor(words, 'kN') ?? unitFactor(words, 's')) !== undefined;

export const isReading = (cell: string): boolean => isFigure(cell) && !isDate(cell) && mayBeUnit(partFigure(cell).unit);

const isValue = (cell = ''): boolean => isClock(cell) || isReading(cell);

/** A logger may put # before its titles, so that is taken off and the line is kept. */
function readLogText(text: string): TextTable {
  const lines = linesOf(withPlainWidths(text)).map((line) => line.replace(/^\s*#\s*(?=\D)/, ''));
  const separator = separatorOf(lines);
  return { rows: [...rowsOf(lines, separator)].filter(({ cells }) => !cells[0]?.startsWith('#')), separator };
}

function commonestColumns(rows: TextRow[]): number[] {
  const tally = new Map<string, number>();
  for (const { cells } of rows) {
    const columns = cells.flatMap((cell, index) => (isValue(cell) ? [index] : []));
    if (columns.length >= 2) tally.set(columns.join(), (tally.get(columns.join()) ?? 0) + 1);
  }
  const [commonest] = maxBy([...tally], ([, times]) => times) ?? [];
  return commonest?.split(',').map(Number) ?? [];
}

function titlesAbove(above: TextRow[], columns: number[]): string[] {
  const [upper, lower] = [above.at(-2)?.cells, above.at(-1)?.cells];
  const spans = (cells: string[] | undefined): cells is string[] => cells?.[columns[1] ?? 0] !== undefined;
  if (!spans(lower)) return [];
  const isUnits = lower.every((cell) =>
    /^[([]?([a-z%-]{0,3}|tonnes?|tons?|[hms:]+|seconds|minutes)[)\]]?$/i.test(cell),
  );
  if (!isUnits || !spans(upper) || upper.length < lower.length || upper.some(isValue)) return lower;
  return upper.map((title, index) => `${title} ${lower[index] ?? ''}`.trim());
}

function tableIn({ name, rows }: TableSheet): LogTable[] {
  const columns = commonestColumns(rows);
  const [leading] = columns;
  if (leading === undefined) return [];
  const isFull = ({ cells }: TextRow): boolean => columns.every((column) => isValue(cells[column]));
  let first = rows.findIndex(isFull);
  while (columns.some((column) => isValue(rows[first - 1]?.cells[column]))) first--;
  const last = rows.findLastIndex(({ cells }) => isValue(cells[leading]));
  const above = rows.slice(0, first).filter(({ cells }) => /[^-=_\s]/.test(cells.join('')));
  // A logger may print its titles again on each page.
  const repeated = new Set(above.slice(-2).map(({ cells }) => cells.join()));
  const body = rows.slice(first, last + 1).filter(({ cells }) => !repeated.has(cells.join()));
  return body.length < 2 ? [] : [{ name, titles: titlesAbove(above, columns), columns, rows: body }];
}

/** One table for a text file, and one for each sheet of a workbook that holds readings. */
export async function pullLogTables(content: Uint8Array): Promise<LogTable[]> {
  const tables = (await readSheets(content, readLogText, LIMITS.lines)).flatMap(tableIn);
  if (tables.length === 0) {
    throw new InputError('no readings were found: a log is CSV, text or .xlsx, with a time and a load on each row');
  }
  return tables;
}
