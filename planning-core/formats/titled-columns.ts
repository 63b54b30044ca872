import { atPlace, InputError } from '../input-error.ts';
import { numberReader, parseSmallNumber, parseTypedQuantity, partFigure, quoted } from '../text/number-text.ts';
import { unitFactor, unitInTitle, unitNames } from '../text/unit-text.ts';
import { readSheets } from './table-file.ts';
import { filledWidth, isTotalRow, readFigureTable, type TextRow } from './text-table.ts';

export interface TitledColumn<Key extends string> {
  key: Key;
  name: string;
  /** Tried on the title in lower case. The first column of the list that matches takes it. */
  title: RegExp;
  /** The stored unit. Empty for a coefficient. */
  unit: string;
  /** Set where other units are as common, so that the title must name one. */
  needsUnit?: true;
  /** What bare figures are in where there are no titles, if not the stored unit. */
  shownUnit?: string;
  /** Set where the stored value never reaches a thousand, so that "1,250" is a decimal. */
  isSmall?: true;
}

export interface TitledRow<Key extends string> {
  number: number;
  values: Partial<Record<Key, number>>;
}

const LEAST_TITLES = 3;

const plain = (title: string): string =>
  title
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();

const columnOf = <Key extends string>(columns: TitledColumn<Key>[], cell: string): TitledColumn<Key> | undefined =>
  columns.find(({ title }) => title.test(plain(cell)));

export const titleRowIndex = <Key extends string>(rows: TextRow[], columns: TitledColumn<Key>[]): number =>
  rows.findIndex(
    ({ cells }) =>
      new Set(cells.flatMap((cell) => columnOf(columns, cell) ?? [])).size >= Math.min(LEAST_TITLES, columns.length),
  );

function unitOf({ name, unit, needsUnit }: TitledColumn<string>, title: string): string {
  const written = unitInTitle(title);
  if (unit === '' && /^(c[ld])?$/i.test(written)) return '';
  if (written === '' && !needsUnit) return unit;
  if (unitFactor(written, unit) !== undefined) return written;
  const known = unitNames(unit).join(', ') || 'none';
  throw new InputError(`${quoted(title)} must name the unit of the ${name} in brackets (units known: ${known})`);
}

/** A figure in the column's stored unit. */
export function readCell(
  cell: string,
  { unit, isSmall }: TitledColumn<string>,
  writtenUnit: string,
  readNumber: (digits: string) => number,
): number {
  // In millimetres, even a small length may be 1,250.
  const isDecimal = isSmall && (unitFactor(partFigure(cell).unit || writtenUnit, unit) ?? 1) > 0.001;
  return Number(parseTypedQuantity(cell, unit, writtenUnit, isDecimal ? parseSmallNumber : readNumber).toPrecision(10));
}

/** The figures under a row of titles, in the stored units. Columns with other titles are passed over. */
export function readTitledRows<Key extends string>(
  rows: TextRow[],
  columns: TitledColumn<Key>[],
  rowWord = 'row',
): TitledRow<Key>[] {
  const [head, ...below] = rows.slice(Math.max(0, titleRowIndex(rows, columns)));
  if (!head || titleRowIndex(rows, columns) < 0) {
    const names = columns.map(({ name }) => name).join(', ');
    throw new InputError(`no row has titles, parted by tabs, commas or semicolons, such as: ${names}`);
  }
  const unitRow = below[0]?.cells.every((cell) => !/\d/.test(cell)) ? below.shift() : undefined;
  const found = atPlace(`${rowWord} ${head.number}`, () =>
    head.cells.flatMap((cell, index) => {
      const column = columnOf(columns, cell);
      if (!column) return [];
      const twin = head.cells.slice(0, index).find((other) => columnOf(columns, other) === column);
      if (twin) throw new InputError(`${quoted(twin)} and ${quoted(cell)} could both be the ${column.name}: keep one`);
      const unit = unitRow?.cells[index]?.replace(/[()[\]]|^-$/g, '');
      return [{ column, index, unit: unitOf(column, unit ? `${cell} (${unit})` : cell) }];
    }),
  );
  if (isTotalRow(below.at(-1)?.cells ?? [])) below.pop();
  const read = numberReader(below.flatMap(({ cells }) => found.map(({ index }) => cells[index] ?? '')));
  return below.map(({ number, cells }) => {
    if (cells.length < filledWidth(head.cells) || cells.slice(head.cells.length).some(Boolean))
      throw new InputError(`${rowWord} ${number} has ${cells.length} cells under ${head.cells.length} titles`);
    const values = found.flatMap(({ column, index, unit }) => {
      const cell = cells[index];
      if (!cell) return [];
      const value = atPlace(`${rowWord} ${number}, ${column.name}`, () => readCell(cell, column, unit, read));
      return [[column.key, value] as const];
    });
    return { number, values: Object.fromEntries(values) as TitledRow<Key>['values'] };
  });
}

/** The rows of pasted text, a text file or a workbook. Sheets may be loading conditions, so none is guessed at. */
export async function rowsWithTitles(
  content: Uint8Array | string,
  columns: TitledColumn<string>[],
): Promise<TextRow[]> {
  const sheets = await readSheets(content, readFigureTable);
  const [sheet, other] = sheets.filter(({ rows }) => titleRowIndex(rows, columns) >= 0);
  if (sheet && other)
    throw new InputError(`sheets ${quoted(sheet.name)} and ${quoted(other.name)} both hold such a table: paste one`);
  return sheet?.rows ?? [];
}
