/** From text to rows of cells. Every table that is pasted or saved as text is cut here. */
import Papa from 'papaparse';
import { InputError } from '../input-error.ts';
import { checkCount, checkSize, countText, LIMITS } from '../limits.ts';
import { quoted } from '../text/number-text.ts';
import { withPlainSpaces, withPlainWidths, wordsOf } from '../text/plain-text.ts';

export interface TextRow {
  /** The line that it starts on, counted from 1 with comments and blank lines. */
  number: number;
  cells: string[];
  /** A quotation mark is out of place, so the cells may be cut wrongly. */
  isMisquoted?: true;
}

/** Two spaces stand for two or more, and one for any white space. */
export type Separator = '\t' | ';' | '|' | ',' | '  ' | ' ';

export interface TextTable {
  rows: TextRow[];
  separator: Separator;
}

/** In the order of their sureness: a comma may also be a decimal mark. */
export const MARKS = ['\t', ';', '|', ','] as const;

/** Such a cell at the start of a row must not pass for a comment. */
export const SPREADSHEET_ERROR = /^[\s"]*(#(?:N\/A|[A-Z/0]+[!?]))(?=$|[\s",;|])/;

/** Excel's "sep=" line, the end-of-file mark of DOS, and the fence and rule of a table from a chat or a wiki. */
const NO_ROW = /^"?sep=.?"?[\s,;]*$|^\cZ$|^```\w*$|^[ |+:]*[-=]{3}[-= |+:]*$/i;
const MOST_LINES_IN_A_CELL = 50;
const LINES_JUDGED = 200;

/** With any line end. A line that is no row is left blank, so that each keeps its number. */
export function linesOf(text: string): string[] {
  const lines = withPlainSpaces(text)
    .normalize('NFC')
    .replace(/\cZ$/, '')
    .split(/\r\r\n|\r\n?|\n/, LIMITS.lines + 1);
  checkCount(lines.length, LIMITS.lines, 'lines', 'split the file, or thin it');
  const long = lines.findIndex((line) => line.length > LIMITS.lineCharacters);
  if (long >= 0) {
    throw new InputError(`line ${long + 1} is longer than ${countText(LIMITS.lineCharacters)} characters`);
  }
  return lines.map((line) => (NO_ROW.test(line) ? '' : line));
}

/** The lines of anything but a time series or a log. */
export function tableLines(text: string): string[] {
  checkSize(text.length, LIMITS.tableMB);
  const lines = linesOf(text);
  checkCount(lines.filter((line) => /[^\s,;]/.test(line)).length, LIMITS.rows, 'rows');
  return lines;
}

/** A spreadsheet's way of keeping a figure as text: ="0012". */
const tidied = (cell: string): string => cell.trim().replace(/^="([^"]*)"$/, '$1');

function quotedCells(record: string, delimiter: string): { cells: string[]; fault: string | undefined } {
  const tight = record.replace(new RegExp(`(^|[${delimiter}]) +"(?!")`, 'g'), '$1"').replace(/(?<=") +$/, '');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  return { cells: (data[0] ?? []).map(tidied), fault: errors[0]?.code };
}

export function cellsOf(line: string, separator: Separator): string[] {
  if (separator === '  ') return line.trim().split(/\s{2,}/);
  // A unit in brackets belongs to the title before it, and "pm" to its time.
  if (separator === ' ')
    return (
      line
        .trim()
        .match(/(?:"[^"]*"|\S+)(?:\s+(?:[([]\S*|[ap]m\b))*/gi)
        ?.map(unquoted) ?? ['']
    );
  const inner = separator === '|' ? line.replace(/^\s*\|(.*)\|\s*$/, '$1') : line;
  return inner.includes('"') ? quotedCells(inner, separator).cells : inner.split(separator).map((cell) => cell.trim());
}

const unquoted = (cell: string): string => cell.replace(/^"(.*)"$/, '$1');

/** The rows that hold anything, cut only as they are asked for. A quoted cell may run over several lines. */
export function* rowsOf(lines: readonly string[], separator: Separator): Generator<TextRow> {
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const number = index + 1;
    if (separator.startsWith(' ') || !line.includes('"')) {
      const cells = cellsOf(line, separator);
      if (cells.some(Boolean)) yield { number, cells };
      continue;
    }
    let read = quotedCells(line, separator);
    if (read.fault === 'MissingQuotes') {
      let end = index;
      let joined = read;
      while (joined.fault === 'MissingQuotes' && ++end < Math.min(lines.length, index + MOST_LINES_IN_A_CELL)) {
        if (lines[end]?.includes('"')) joined = quotedCells(lines.slice(index, end + 1).join('\n'), separator);
      }
      if (!joined.fault) [read, index] = [joined, end];
    }
    if (read.fault) yield { number, cells: read.cells, isMisquoted: true };
    else if (read.cells.some(Boolean)) yield { number, cells: read.cells };
  }
}

export function refuseMisquoted(rows: readonly TextRow[], rowWord = 'row'): void {
  const broken = rows.find(({ isMisquoted }) => isMisquoted);
  if (broken) throw new InputError(`${rowWord} ${broken.number}: a quotation mark is not closed, or is out of place`);
}

/** As in "10 0,5": spaces part the figures, and any comma stands inside one. */
const isSpacedFigures = (line: string): boolean =>
  /\d +[-−+]?\d/.test(line) && !/(?<!\d),|,(?!\d)|,\d+[,.]\d|\d\.\d+,/.test(line);

/** Settled before any number is read, and by most lines, so that a mark in a title or a remark does not count. */
export function separatorOf(lines: readonly string[]): Separator {
  const judged = lines
    .filter((line) => line.trim() !== '')
    .slice(-LINES_JUDGED)
    .map((line) =>
      line.replace(/"[^"]*"/g, '""').replace(/(\d[-/.]\w+[-/.]\d+|\d{4}:\d\d:\d\d|[a-z] \d{4}) +(?=\d\d?:)/i, '$1T'),
    );
  const parts = (mark: string): boolean => {
    const isParted = (line: string): boolean => line.includes(mark) && !(mark === ',' && isSpacedFigures(line));
    const count = judged.filter(isParted).length;
    const rivals = judged.filter((line) => !isParted(line) && (/\d.?,|,.?\d/.test(line) || isSpacedFigures(line)));
    return count > 0 && (mark === ',' ? count > rivals.length : count >= rivals.length);
  };
  return MARKS.find(parts) ?? ' ';
}

function withoutComment(line: string, index: number): string {
  const fault = SPREADSHEET_ERROR.exec(line)?.[1];
  if (fault) throw new InputError(`row ${index + 1}, column 1: ${quoted(fault)} is a spreadsheet’s error`);
  return /^\s*"?#/.test(line) ? '' : line.replace(/ # .*/, '');
}

/** The lines of a table of figures, with its # comments blanked. */
export const figureLines = (text: string): string[] => tableLines(withPlainWidths(text)).map(withoutComment);

export function tableOf(lines: readonly string[]): TextTable {
  const separator = separatorOf(lines);
  const rows = [...rowsOf(lines, separator)];
  refuseMisquoted(rows);
  return {
    rows: rows.map((row) => ({ ...row, cells: row.cells.map((cell) => cell.replace(/\s+/g, ' ')) })),
    separator,
  };
}

export const readFigureTable = (text: string): TextTable => tableOf(figureLines(text));

/** In a list of things, # may head a column or start a name. It marks a comment only on a row of one cell. */
export function readNamedTable(text: string): TextTable {
  const { rows, separator } = tableOf(tableLines(text));
  const isComment = ({ cells: [first = '', ...rest] }: TextRow): boolean =>
    /^#(?!\d)/.test(first) && !rest.some(Boolean);
  return { rows: rows.filter((row) => !isComment(row)), separator };
}

/** Spreadsheets pad rows with empty cells. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** What stands for no value. */
export const isBlank = (cell: string): boolean => /^([\s*–—-]*|n\/?a|n\.a\.|nan|null|none|missing)$/i.test(cell);

export const isTotalRow = (cells: readonly string[]): boolean =>
  /^((sub|grand) ?)?totals?( (mass|weight|cargo))?$|^sum$/.test(wordsOf(cells.find(Boolean) ?? ''));
