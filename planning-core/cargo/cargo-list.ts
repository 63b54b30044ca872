import { attempt } from '../formats/attempt.ts';
import { withoutFormulaGuard } from '../formats/csv-text.ts';
import { isBlank, isTotalRow, readNamedTable, type TextRow } from '../formats/text-table.ts';
import { atPlace, InputError } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { cargoItemSchema, type CargoItem } from '../plan/cargo-schema.ts';
import { fieldAt } from '../plan/fields.ts';
import { nextId } from '../plan/paths.ts';
import {
  DoubtfulNumber,
  isEitherWay,
  numberReader,
  parseTypedNumber,
  parseTypedQuantity,
  partFigure,
  quoted,
  type DecimalMark,
} from '../text/number-text.ts';
import { wordsOf } from '../text/plain-text.ts';
import { isUnit, unitFactor } from '../text/unit-text.ts';
import { checkUnit, columnsOf, storedUnit, type ListColumn, type ListKey } from './list-headings.ts';

export type ListedItem = Pick<CargoItem, Exclude<ListKey, 'quantity'>>;
export type { DecimalMark };

export interface CargoList {
  items: ListedItem[];
  /** What was assumed or left out. */
  notes: string[];
  /** Each names its row and column. A list with any is not to be added. */
  faults: string[];
}

/** A wrong guess is wrong a thousandfold, so only a column's own figures settle its decimal mark, or else the user. */
function columnReader(
  { key, unit, index }: ListColumn,
  figures: string[],
  body: TextRow[],
  mark: DecimalMark | undefined,
): (text: string) => number {
  if (mark) return (text) => parseTypedNumber(text, mark);
  const own = body.map(({ cells }) => cells[index] ?? '');
  const read = numberReader(figures, own);
  // Nobody gives kilograms or millimetres to three places.
  const isFine = key && unit && (unitFactor(unit, storedUnit(key)) ?? 1) <= 0.001;
  return (text) => {
    try {
      if (isFine && isEitherWay(text) && text.includes('.')) throw new DoubtfulNumber(text);
      return read(text);
    } catch (error) {
      if (!(error instanceof DoubtfulNumber)) throw error;
      throw new InputError(`${quoted(text)} could be read in two ways: choose the decimal mark`);
    }
  };
}

function cellValue(
  cell: string,
  key: ListKey,
  columnUnit: string | undefined,
  read: (text: string) => number,
): string | number {
  if (key === 'quantity') {
    if (read(cell) !== 1) throw new InputError('each item has its own place and fastenings, so give each a row');
    return 1;
  }
  let value: string | number = withoutFormulaGuard(cell);
  if (key !== 'name') {
    const { unit } = partFigure(cell);
    if (unit) checkUnit(key, unit);
    value = parseTypedQuantity(cell, storedUnit(key), columnUnit ?? storedUnit(key), read);
  }
  const issue = fieldAt(cargoItemSchema, key).schema.safeParse(value).error?.issues[0];
  if (issue) throw new InputError(`${quoted(cell)} ${issue.message}`);
  return value;
}

/** The columns, with any units from a row under the headings, and the rows of items. */
function layoutOf(rows: TextRow[]): { columns: ListColumn[]; body: TextRow[] } {
  const start = rows.findIndex(({ cells }) => columnsOf(cells).filter(({ key }) => key).length >= 2);
  const [headings, second] = start < 0 ? [] : rows.slice(start);
  if (!headings)
    throw new InputError(
      'no row of headings was found. Copy them too, such as Name, Mass (t), Length (m), Breadth (m), Height (m)',
    );
  const units = second?.cells.map(wordsOf) ?? [];
  const hasUnitRow = units.some(isUnit) && !units.some((cell) => /\d/.test(cell));
  const columns = columnsOf(headings.cells).map((column) => ({
    ...column,
    unit: column.unit ?? ((hasUnitRow && units[column.index]) || undefined),
  }));
  for (const { key, unit, heading, index } of columns) {
    const first = columns.find((column) => column.key === key);
    if (!key || !first) continue;
    atPlace(`row ${headings.number}, ${quoted(heading)}`, () => {
      if (first.index !== index) throw new InputError(`${quoted(first.heading)} gives the same figure: leave one out`);
      if (unit !== undefined && key !== 'name' && key !== 'quantity') checkUnit(key, unit);
    });
  }
  return { columns, body: rows.slice(start + (hasUnitRow ? 2 : 1)) };
}

function columnNotes(columns: ListColumn[], body: TextRow[]): string[] {
  const unread = columns.filter(({ key, heading }) => !key && heading);
  const bare = columns.filter(
    ({ key, unit, index }) =>
      key && key !== 'name' && key !== 'quantity' && !unit && body.some(({ cells }) => /\d$/.test(cells[index] ?? '')),
  );
  const named = (some: ListColumn[]): string => some.map(({ heading }) => quoted(heading)).join(', ');
  return [
    ...(bare.length > 0 ? [`No unit is given for ${named(bare)}. Tonnes and metres are taken.`] : []),
    ...(unread.length > 0 ? [`Not read: ${named(unread)}.`] : []),
  ];
}

function readItems(text: string, mark: DecimalMark | undefined): CargoList {
  const { columns, body } = layoutOf(readNamedTable(text).rows);
  if (body.length === 0) throw new InputError('there is no item under the headings');
  checkCount(body.length, LIMITS.pastedCargoItems, 'items in the list');
  const figured = columns.filter(({ key }) => key && key !== 'name');
  const figures = body.flatMap(({ cells }) => figured.map(({ index }) => cells[index] ?? ''));
  const readers = columns.map((column) => columnReader(column, figures, body, mark));
  const list: CargoList = { items: [], notes: columnNotes(columns, body), faults: [] };
  for (const { number, cells } of body) {
    if (isTotalRow(cells)) {
      list.notes.push(`Row ${number} is a total, and is left out.`);
      continue;
    }
    if (cells.slice(columns.length).some(Boolean)) {
      list.faults.push(`Row ${number} has more cells than there are headings.`);
      continue;
    }
    const faultsBefore = list.faults.length;
    const entries = columns.flatMap(({ key, unit, heading, index }) => {
      const cell = cells[index];
      if (!key || !cell || isBlank(cell)) return [];
      const { value, fault } = attempt(() => cellValue(cell, key, unit, readers[index] ?? parseTypedNumber));
      if (fault) list.faults.push(`Row ${number}, ${quoted(heading)}: ${fault}.`);
      return fault || key === 'quantity' ? [] : [[key, value] as const];
    });
    if (entries.some(([key]) => key !== 'name')) list.items.push(Object.fromEntries(entries));
    else if (list.faults.length === faultsBefore) list.notes.push(`Row ${number} has no figures, and is left out.`);
  }
  return list;
}

/** A cargo list as a spreadsheet copies it. `mark` settles figures such as 12,500, which are otherwise refused. */
export function readCargoList(text: string, mark?: DecimalMark): CargoList {
  const { value, fault } = attempt(() => readItems(text, mark));
  return value ?? { items: [], notes: [], faults: [`The list cannot be read: ${fault}.`] };
}

export const withListedItems = (cargo: CargoItem[], listed: ListedItem[]): CargoItem[] =>
  listed.reduce((all, item) => [...all, { id: nextId('c', all), ...item, shape: 'flat', lashings: [] }], cargo);
