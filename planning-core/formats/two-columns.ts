import { atPlace, InputError } from '../input-error.ts';
import { numberReader } from '../text/number-text.ts';
import { readFigureTable, type TextRow } from './text-table.ts';
import { readCell, readTitledRows, titleRowIndex, type TitledColumn } from './titled-columns.ts';

export interface TwoColumns<Key extends string> {
  /** In the order that they have without titles. */
  columns: [TitledColumn<Key>, TitledColumn<Key>];
  /** What a row needs, for a complaint. */
  needs: string;
  /** Sees each line of words that does not title the columns, and may refuse it. */
  checkWords: (line: string) => void;
}

/** A damaged first row is refused, and not taken for a title. */
const startsWithFigure = ({ cells }: TextRow): boolean => /^'?[+−–-]?[.,]?\d/.test(cells.find(Boolean) ?? '');

/** The points of a curve: two bare columns, or any number with titles that name the two. */
export function readTwoColumns<Key extends string>(
  text: string,
  { columns, needs, checkWords }: TwoColumns<Key>,
): Record<Key, number>[] {
  // Where spaces part the columns, a unit after its figure must not become a third.
  const { rows, separator } = readFigureTable(text.replace(/(?<=\d) ?°/g, '').replace(/(?<=\d) (?=\p{L})/gu, ''));
  const start = rows.findIndex(startsWithFigure);
  if (start < 0) throw new InputError(`no line has ${needs}`);
  const titlesAt = rows
    .slice(0, start)
    .findLastIndex(
      (row) =>
        titleRowIndex([row], columns) === 0 && (separator !== ' ' || row.cells.length === rows[start]?.cells.length),
    );
  for (const { number, cells } of rows.slice(0, titlesAt < 0 ? start : titlesAt))
    atPlace(`line ${number}`, () => checkWords(cells.join(' ')));
  const refuse = (number: number): never => {
    throw new InputError(`line ${number}: needs just ${needs}`);
  };
  if (titlesAt >= 0) {
    return readTitledRows(rows.slice(titlesAt), columns, 'line').map(({ number, values }) =>
      Object.keys(values).length === 2 ? (values as Record<Key, number>) : refuse(number),
    );
  }
  const body = rows.slice(start).map(({ number, cells }) => ({ number, cells: cells.filter(Boolean) }));
  const readNumber = numberReader(body.flatMap(({ cells }) => cells));
  return body.map(({ number, cells }) => {
    if (cells.length !== 2) refuse(number);
    const entries = columns.map((column, index) => [
      column.key,
      atPlace(`line ${number}`, () =>
        readCell(cells[index] ?? '', column, column.shownUnit ?? column.unit, readNumber),
      ),
    ]);
    return Object.fromEntries(entries) as Record<Key, number>;
  });
}
