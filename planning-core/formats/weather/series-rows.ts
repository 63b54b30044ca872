/** Finding the titled tables of a time series among the lines of a file. */
import { withPlainWidths } from '../../text/plain-text.ts';
import { cellsOf, linesOf, rowsOf, type TextRow } from '../text-table.ts';
import { readTitle } from './column-titles.ts';
import { timeColumns } from './time-columns.ts';

const SEPARATORS = ['\t', ';', ',', '|', '  ', ' '] as const;
const MOST_LINES_ABOVE_TITLES = 500;

export interface Sheet {
  /** Rows are split as they are read, since a long file's cells would not all fit in memory. */
  rows: Iterable<TextRow>;
  rowWord: 'line' | 'row';
  /** Whether a row may lack the blank cells that end it. */
  isRagged: boolean;
  isSpaced: boolean;
}

export const isNdbcHeader = (cells: readonly string[]): boolean => /^YY(YY)? MM DD hh\b.* WVHT\b/.test(cells.join(' '));

export const withoutHash = ([first = '', ...rest]: readonly string[]): string[] =>
  first === '#' ? rest : [first.replace(/^#\s*/, ''), ...rest];

export const hasTimeTitles = (cells: readonly string[]): boolean =>
  !cells.some((cell) => /^[-+]?\d[\d.,:/ TZ-]*$/.test(cell)) && timeColumns(withoutHash(cells), false) !== undefined;

export const isSeriesHeader = (cells: readonly string[]): boolean =>
  hasTimeTitles(cells) && withoutHash(cells).some((cell) => readTitle(cell));

/** The separator under which the most titles of a line are known, if it is a line of titles. */
function headerSeparator(line: string): string | undefined {
  const isDelimited = /[\t;|]|,.*,/.test(line);
  return SEPARATORS.find((separator) => {
    const cells = cellsOf(line, separator);
    if (separator === '  ')
      return !isDelimited && !isNdbcHeader(withoutHash(cells)) && isSeriesHeader(cells) && !isSpacedHeader(line, cells);
    return isSeriesHeader(cells) && (separator !== ' ' || !isDelimited);
  });
}

const knownCount = (cells: string[]): number => cells.filter((cell) => readTitle(cell)).length;

/** Titles of one word each may be parted by single spaces in one place and by several in another. */
const isSpacedHeader = (line: string, cells: string[]): boolean =>
  cells.every((cell) => !/\s(?![([])/.test(cell)) || knownCount(cellsOf(line, ' ')) > knownCount(cells);

/** Undefined where no line holds the titles of a time series. */
export function textSheet(text: string): Sheet | undefined {
  const lines = linesOf(withPlainWidths(text));
  const found = lines
    .slice(0, MOST_LINES_ABOVE_TITLES)
    .map((line) => (/^\s*\d/.test(line) ? undefined : headerSeparator(line)));
  // A sentence above the table can read as titles parted by spaces.
  const separator = SEPARATORS.find((each) => found.includes(each));
  if (separator === undefined) return undefined;
  return { rows: rowsOf(lines, separator), rowWord: 'line', isRagged: separator === '\t', isSpaced: separator === ' ' };
}

export const workbookSheet = (rows: TextRow[]): Sheet | undefined =>
  rows.slice(0, MOST_LINES_ABOVE_TITLES).some(({ cells }) => isSeriesHeader(cells))
    ? { rows, rowWord: 'row', isRagged: true, isSpaced: false }
    : undefined;
