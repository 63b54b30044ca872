import { attempt } from '../formats/attempt.ts';
import { readTextTable, type TextRow } from '../formats/text-table.ts';
import { atPlace, InputError } from '../input-error.ts';
import { cargoItemSchema, type CargoItem } from '../plan/cargo-schema.ts';
import { fieldAt } from '../plan/fields.ts';
import { nextId } from '../plan/paths.ts';
import { parsePlainNumber, parseTypedNumber, quoted } from '../text/number-text.ts';
import { bareWords, columnsOf, looksLikeUnit, unitFactor, type ListColumn, type ListKey } from './list-headings.ts';

export type ListedItem = Pick<CargoItem, Exclude<ListKey, 'quantity'>>;
export type DecimalMark = '.' | ',';

export interface CargoList {
  items: ListedItem[];
  /** What was assumed or left out. */
  notes: string[];
  /** Each names its row and column. A list with any is not to be added. */
  faults: string[];
}

const MOST_ITEMS = 200;
/** In a cargo list # starts a number, and no comment. This stands in for it while the table is split. */
const HASH = '\uE000';

function rowsOf(text: string): TextRow[] {
  const unwrapped = text.replace(/(?<=^|[\t;,])"(?:[^"]|"")*"/gm, (cell) => cell.replace(/\r\n?|\n/g, ' '));
  return readTextTable(unwrapped.replaceAll('#', HASH)).rows.map(({ number, cells }) => ({
    number,
    cells: cells.map((cell) => cell.replaceAll(HASH, '#')),
  }));
}

function numberOf(text: string, mark: DecimalMark | undefined, hasDecimalCommas: boolean): number {
  const isEitherWay = /^[+−–-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
  if (isEitherWay && mark)
    return parsePlainNumber(text.replace(/^[−–]/, '-').replace(/[.,]/, (found) => (found === mark ? '.' : '')));
  if (isEitherWay && (text.includes(',') || hasDecimalCommas))
    throw new InputError(`${quoted(text)} could be read in two ways: choose the decimal mark`);
  return parseTypedNumber(text);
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
  let value: string | number = cell;
  if (key !== 'name') {
    const [, digits = cell, unit = columnUnit] = /^(.*\d)\s*([a-z]+)$/i.exec(cell) ?? [];
    value = Number((read(digits) * (unit === undefined ? 1 : unitFactor(key, unit.toLowerCase()))).toPrecision(10));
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
  const units = second?.cells.map(bareWords) ?? [];
  const hasUnitRow = units.some(looksLikeUnit) && !units.some((cell) => /\d/.test(cell));
  const columns = columnsOf(headings.cells).map((column) => ({
    ...column,
    unit: column.unit ?? ((hasUnitRow && units[column.index]) || undefined),
  }));
  for (const { key, unit, heading, index } of columns) {
    const first = columns.find((column) => column.key === key);
    if (!key || !first) continue;
    atPlace(`row ${headings.number}, ${quoted(heading)}`, () => {
      if (first.index !== index) throw new InputError(`${quoted(first.heading)} gives the same figure: leave one out`);
      if (unit !== undefined && key !== 'name' && key !== 'quantity') unitFactor(key, unit);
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
  const { columns, body } = layoutOf(rowsOf(text));
  if (body.length === 0) throw new InputError('there is no item under the headings');
  if (body.length > MOST_ITEMS) throw new InputError(`a list may hold at most ${MOST_ITEMS} items`);
  const hasDecimalCommas = body.some(({ cells }) =>
    columns.some(({ key, index }) => key && key !== 'name' && /\d,(\d\d?|\d{4,})(?!\d)/.test(cells[index] ?? '')),
  );
  const read = (digits: string): number => numberOf(digits, mark, hasDecimalCommas);
  const list: CargoList = { items: [], notes: columnNotes(columns, body), faults: [] };
  for (const { number, cells } of body) {
    if (/^((sub|grand) ?)?totals?( (mass|weight|cargo))?$|^sum$/.test(bareWords(cells.find(Boolean) ?? ''))) {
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
      if (!key || !cell) return [];
      const { value, fault } = attempt(() => cellValue(cell, key, unit, read));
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
