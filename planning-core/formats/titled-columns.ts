import { atPlace, InputError } from '../input-error.ts';
import { parseTypedNumber, quoted } from '../text/number-text.ts';
import { readTextTable, type TextRow } from './text-table.ts';
import { decodeText } from './decode-text.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

export interface TitledColumn<Key extends string> {
  key: Key;
  name: string;
  /** Tried on the title in lower case. The first column of the list that matches takes it. */
  title: RegExp;
  /** Each spelling of a unit, as a multiple of the stored one. '' lets the title name none. */
  units: Readonly<Record<string, number>>;
}

export interface TitledRow<Key extends string> {
  number: number;
  values: Partial<Record<Key, number>>;
}

const LEAST_TITLES = 3;
const UNIT_WORD = /^(k?n|mn|[km]?n ?m|t ?m?|te|tonnes?|kg|lbs?|kips?|kts?|knots|m\/s|km\/h|deg|rad|[cm]?m|ft|%|°)$/;

const plain = (title: string): string =>
  title
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();

/** In brackets, or else the last word if that is a unit. */
function unitIn(title: string): string {
  const words = plain(title).replace(/[·.*]|(?<=[nt])-(?=m)/g, '');
  const bracketed = /[([]([^)\]]*)[)\]]\s*$/.exec(words)?.[1];
  const last = /[ ,]([^ ,]+)$/.exec(words)?.[1] ?? '';
  return (bracketed ?? (UNIT_WORD.test(last) ? last : '')).replaceAll(' ', '').replace(/^-$/, '');
}

const columnOf = <Key extends string>(columns: TitledColumn<Key>[], cell: string): TitledColumn<Key> | undefined =>
  columns.find(({ title }) => title.test(plain(cell)));

const titleRowIndex = <Key extends string>(rows: TextRow[], columns: TitledColumn<Key>[]): number =>
  rows.findIndex(({ cells }) => new Set(cells.flatMap((cell) => columnOf(columns, cell) ?? [])).size >= LEAST_TITLES);

function factorOf({ name, units }: TitledColumn<string>, title: string): number {
  const unit = unitIn(title);
  const factor = Object.hasOwn(units, unit) ? units[unit] : undefined;
  if (factor !== undefined) return factor;
  const known = Object.keys(units).filter(Boolean).join(', ') || 'none';
  throw new InputError(`${quoted(title)} must name the unit of the ${name} in brackets (units known: ${known})`);
}

/** One table uses one decimal mark, so "1.250" among decimal commas may be a thousand and more. */
function numberIn(cell: string, hasDecimalCommas: boolean): number {
  if (hasDecimalCommas && /^[−+-]?[1-9]\d{0,2}\.\d{3}$/.test(cell))
    throw new InputError(`${quoted(cell)} could hold a thousands mark: write it without one`);
  const digits = cell.replace(/\s*°$/, '');
  return parseTypedNumber(hasDecimalCommas && !digits.includes('.') ? digits.replace(',', '.') : digits);
}

/** The figures under a row of titles, in the stored units. Columns with other titles are passed over. */
export function readTitledRows<Key extends string>(rows: TextRow[], columns: TitledColumn<Key>[]): TitledRow<Key>[] {
  const [head, ...below] = rows.slice(Math.max(0, titleRowIndex(rows, columns)));
  if (!head || titleRowIndex(rows, columns) < 0) {
    const names = columns.map(({ name }) => name).join(', ');
    throw new InputError(`no row has titles, parted by tabs, commas or semicolons, such as: ${names}`);
  }
  const unitRow = below[0]?.cells.every((cell) => !/\d/.test(cell)) ? below.shift() : undefined;
  const found = atPlace(`row ${head.number}`, () =>
    head.cells.flatMap((cell, index) => {
      const column = columnOf(columns, cell);
      if (!column) return [];
      const twin = head.cells.slice(0, index).find((other) => columnOf(columns, other) === column);
      if (twin) throw new InputError(`${quoted(twin)} and ${quoted(cell)} could both be the ${column.name}: keep one`);
      const unit = unitRow?.cells[index]?.replace(/[()[\]]|^-$/g, '');
      return [{ column, index, factor: factorOf(column, unit ? `${cell} (${unit})` : cell) }];
    }),
  );
  const hasDecimalCommas = below.some(({ cells }) =>
    found.some(({ index }) => /^[^,.]+,\d\d?$/.test(cells[index] ?? '')),
  );
  return below.map(({ number, cells }) => {
    if (cells.length < head.cells.findLastIndex(Boolean) + 1 || cells.slice(head.cells.length).some(Boolean))
      throw new InputError(`row ${number} has ${cells.length} cells under ${head.cells.length} titles`);
    const values = found.flatMap(({ column, index, factor }) => {
      const cell = cells[index];
      if (!cell) return [];
      const value = atPlace(`row ${number}, ${column.name}`, () => numberIn(cell, hasDecimalCommas));
      return [[column.key, Number((value * factor).toPrecision(10))] as const];
    });
    return { number, values: Object.fromEntries(values) as TitledRow<Key>['values'] };
  });
}

/** The rows of pasted text, a text file or a workbook. Sheets may be loading conditions, so none is guessed at. */
export async function rowsWithTitles(
  content: Uint8Array | string,
  columns: TitledColumn<string>[],
): Promise<TextRow[]> {
  if (typeof content === 'string' || !isWorkbook(content)) return readTextTable(decodeText(content)).rows;
  const [sheet, other] = (await readWorkbook(content)).filter(({ rows }) => titleRowIndex(rows, columns) >= 0);
  if (sheet && other)
    throw new InputError(`sheets ${quoted(sheet.name)} and ${quoted(other.name)} both hold such a table: paste one`);
  return sheet?.rows ?? [];
}
