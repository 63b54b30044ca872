/** Cuts the text of a waypoint list into cells. The separator is settled before any decimal mark is read. */
import { maxBy, sumOf } from '../../numeric.ts';
import { quoted } from '../../text/number-text.ts';
import { MARKS, refuseMisquoted, rowsOf, tableLines, type Separator, type TextRow } from '../text-table.ts';
import { isTitled } from './column-titles.ts';
import { holdsPositions } from './guess-layout.ts';
import type { ListSheet } from './list-layout.ts';

const PART = String.raw`\d+(?:[.,]\d+)?`;
const GAP = String.raw`(?:[°º˚'′’"″”:-]+ *| +)`;
const ANGLE = String.raw`(?:\d+ ?${GAP}){0,2}${PART} ?[°º˚'′’"″”]*`;
const BETWEEN = String.raw`[\s,;/-]*(?:[Ll][Oo][Nn][A-Za-z]*\.?\s*[=:]?\s*)?`;
const START = String.raw`^(|.*?[\s=:,;(])`;
const LETTERED_LINES = [
  new RegExp(String.raw`${START}(${ANGLE} *[NS])${BETWEEN}(${ANGLE} *[EW])(?![\p{L}\d])(.*)$`, 'u'),
  new RegExp(String.raw`${START}([NS] *${ANGLE})${BETWEEN}([EW] *${ANGLE})(?=[\s,;)]|$)(.*)$`, 'u'),
];
const DECIMAL_LINE =
  /^(|.*?[\s=:(])([+−-]?\d+[.,]\d+°?)[,;]?\s+(?:lon\w*\s*[=:]?\s*)?([+−-]?\d+[.,]\d+°?)(?=[\s,;)]|$)(.*)$/i;
const LEG_WORD = /\b(RL|GC|rhumb ?line|rhumb|great[ -]?circle)\b/i;
/** No line of a list is longer, and the patterns above are slow on one that is. */
const LONGEST_LINE = 2000;

const hasFigures = (line: string): boolean => /\d\D+\d/.test(line);
const partsOf = (angle: string): string[] => angle.match(new RegExp(PART, 'g')) ?? [];

const numbered = (cells: string[][]): TextRow[] =>
  cells
    .map((row, index) => ({ number: index + 1, cells: row.map((cell) => cell.trim()) }))
    .filter((row) => row.cells.some(Boolean));

function cutAt(lines: readonly string[], delimiter: Separator): ListSheet | undefined {
  const rows = [...rowsOf(lines, delimiter)];
  if (!rows.some(({ cells }) => cells.filter(Boolean).length > 1)) return undefined;
  const figured = rows.filter(({ cells }) => hasFigures(cells.join(' ')));
  if (figured.filter(({ cells }) => cells.filter(Boolean).length > 1).length * 2 < figured.length) return undefined;
  return { name: '', rows, isCommaSeparated: delimiter === ',' };
}

/** As in "54,5 4,25": every comma stands between digits, and a space parts two such figures. */
function hasDecimalCommas(lines: readonly string[]): boolean {
  const withCommas = lines.filter((line) => line.includes(','));
  return withCommas.every((line) => !/\D,|,\D|\d\.\d+,|,\d+\.\d/.test(line) && /\d,\d+[^,]*\s[^,]*\d,\d/.test(line));
}

/** Only where every row of figures comes out equally wide, since a space in a name would move the rest. */
function cutEvenly(lines: readonly string[], gap: RegExp): ListSheet | undefined {
  const rows = numbered(lines.map((line) => line.trim().split(gap)));
  const widths = new Set(rows.filter(({ cells }) => hasFigures(cells.join(' '))).map(({ cells }) => cells.length));
  if (widths.size !== 1 || widths.has(1)) return undefined;
  // Titles that are fewer or more than the figures do not stand over them, so they stay one heading.
  return {
    name: '',
    rows: rows.map((row) => (widths.has(row.cells.length) ? row : { ...row, cells: [row.cells.join(' ')] })),
  };
}

/** In "Buoy 7 54 12.3 N 004 29.0 E" the 7 is no part of the latitude, which is written as the longitude is. */
function withoutStrayFigures(before: string, lat: string, lon: string): [before: string, lat: string, stray: string] {
  const extra = partsOf(lat).length - partsOf(lon).length;
  const [stray = ''] = extra > 0 ? (new RegExp(String.raw`^(\d+ +){${extra}}`).exec(lat) ?? []) : [];
  return [before + stray, lat.slice(stray.length), stray.trim()];
}

/** A match is better when it leaves no minutes stranded before it, and when its latitude is as full as its longitude. */
function fitOf(match: RegExpExecArray | null): number {
  if (!match) return 0;
  const [, before = '', lat = '', lon = ''] = match;
  return 1 + Number(!/\d[.,]\d+\W*$/.test(before)) + Number(partsOf(lat).length >= partsOf(lon).length);
}

/** Running text: what stands before the position, its two halves, a leg type, and the rest. */
function cutRoundPositions(lines: readonly string[], patterns: readonly RegExp[], hint: RegExp): ListSheet | undefined {
  // One pattern for all lines, the one that fits best: "Buoy 7 S 29 13.2 E 70 45.5" fits two.
  const matches = maxBy(
    patterns.map((pattern) => lines.map((line) => pattern.exec(line.trim()))),
    (all) => sumOf(all, fitOf),
  );
  if (!matches?.some(Boolean)) return undefined;
  const notices: string[] = [];
  let count = 0;
  const cells = lines.map((line, index) => {
    const [, start, first, second = '', rest = ''] = matches[index] ?? [];
    // A line that nearly holds a position goes into those columns, where it is refused.
    if (start === undefined || first === undefined) return hint.test(line) ? ['', line, line] : [line];
    const [before, lat, stray] = withoutStrayFigures(start, first, second);
    count++;
    if (stray && Number(stray) !== count && Number(stray) !== count - 1) {
      notices.push(`In row ${index + 1}, ${quoted(stray)} is read as part of the name and not of the latitude.`);
    }
    const name = before.replace(/\blat(itude)?\.?\s*[=:]?\s*$/i, '').replace(/^\d+[.)]\s+|[\s=:,;(]+$/g, '');
    return [name, lat, second, LEG_WORD.exec(rest)?.[0] ?? '', rest.replace(LEG_WORD, '').replace(/^[\s,;/)]+/, '')];
  });
  return { name: '', rows: numbered(cells), notices };
}

function* cutsOf(lines: readonly string[]): Generator<ListSheet | undefined> {
  const hasTitles = lines.some((line) => line.includes(',') && isTitled(line, 'latitude') && !/\d/.test(line));
  for (const delimiter of MARKS) {
    if (delimiter !== ',' || hasTitles || !hasDecimalCommas(lines)) yield cutAt(lines, delimiter);
  }
  if (lines.some((line) => line.length > LONGEST_LINE)) return;
  yield cutRoundPositions(lines, LETTERED_LINES, /\d[\s°'′"″]*[NSEW]\b|\b[NSEW] ?\d+\D+\d/);
  for (const gap of [/\s+\/\s+/, /\s{2,}/, /\s+/]) yield cutEvenly(lines, gap);
  yield cutRoundPositions(lines, [DECIMAL_LINE], /\d[.,]\d/);
}

/** The first way of cutting the text in which positions are found; failing that, one for the user to label. */
export function readListText(text: string): ListSheet {
  const lines = tableLines(text);
  let chosen: ListSheet | undefined;
  for (const cut of cutsOf(lines)) {
    chosen ??= cut;
    if (cut && holdsPositions(cut)) {
      chosen = cut;
      break;
    }
  }
  refuseMisquoted(chosen?.rows ?? []);
  return chosen ?? { name: '', rows: numbered(lines.map((line) => [line])) };
}
