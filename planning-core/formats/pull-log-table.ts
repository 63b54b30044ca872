/** Finds the block of readings in a load cell's file, below whatever the logger or its user wrote above it. */
import Papa from 'papaparse';
import { InputError } from '../input-error.ts';
import { maxBy } from '../numeric.ts';
import { decodeText } from './decode-text.ts';
import type { TextRow } from './text-table.ts';
import { isWorkbook, readWorkbook, type Worksheet } from './workbook.ts';

export interface LogTable {
  name: string;
  /** With the row of units, if there is one. Empty where the file has no titles. */
  titles: string[];
  /** The columns that hold figures or clock times. */
  columns: number[];
  rows: TextRow[];
}

const MOST_MB = 20;
const FIGURE = /^([+−-]?[\d.,][\d.,'’\s]*(?:e[+-]?\d+)?)\s*([a-z]{0,7})$/i;

export const isClock = (cell: string): boolean => /\d:\d\d/.test(cell);
export const isDate = (cell: string): boolean => /^\d{1,4}([-/. ])(\d\d?|[a-z]{3,9})\1\d{1,4}$/i.test(cell);

/** A figure's digits, and the unit written after them. */
export function figureParts(cell: string): [digits: string, unit: string] | undefined {
  const [, digits, unit = ''] = (cell.length < 40 && !isDate(cell) && FIGURE.exec(cell)) || [];
  return digits === undefined ? undefined : [digits.trim(), unit];
}

const isValue = (cell = ''): boolean => isClock(cell) || figureParts(cell) !== undefined;

/** From the lines of readings alone. Unlike in other tables, a space may stand within a time. */
function separatorOf(lines: string[]): string {
  const readings = lines
    .filter((line) => /\d.*[\s,;|].*\d/.test(line))
    .slice(-200)
    .map((line) => line.replace(/"[^"]*"/g, '""').replace(/(\d[-/.]\w+[-/.]\d+|[a-z] \d{4}) +(?=\d\d?:)/i, '$1T'));
  const inMost = (mark: RegExp): boolean => readings.filter((line) => mark.test(line)).length > readings.length / 2;
  const plain = ['\t', ';', '|'].find((mark) => inMost(new RegExp(`[${mark}]`)));
  return plain ?? (inMost(/,/) && !inMost(/^[^,]*\d +-?\d|^\s*\d+,\d+ +-?\d+,\d/) ? ',' : ' ');
}

function textRows(text: string): TextRow[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^\s*#\s*(?=\D)/, ''));
  const delimiter = separatorOf(lines);
  const cellsOf = (line: string): string[] => {
    if (delimiter === ' ') return line.trim().split(/\s+(?![\s([]|[ap]m\b)/i);
    return line.includes('"') ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []) : line.split(delimiter);
  };
  return lines
    .map((line, index) => ({ number: index + 1, cells: cellsOf(line).map((cell) => cell.normalize('NFKC').trim()) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith('#'));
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

function tableIn({ name, rows }: Worksheet): LogTable[] {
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
  if (content.length > MOST_MB * 1e6) throw new InputError(`the file is over ${MOST_MB} MB: save only the test run`);
  const sheets = isWorkbook(content)
    ? await readWorkbook(content)
    : [{ name: '', rows: textRows(decodeText(content)) }];
  const tables = sheets.flatMap(tableIn);
  if (tables.length === 0) {
    throw new InputError('no readings were found: a log is CSV, text or .xlsx, with a time and a load on each row');
  }
  return tables;
}
