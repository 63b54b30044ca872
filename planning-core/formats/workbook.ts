import { strToU8, zipSync } from 'fflate';
import { InputError } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { sumOf } from '../numeric.ts';
import { withPlainSpaces } from '../text/plain-text.ts';
import { formatIsoUtc } from '../text/time-text.ts';
import { decodeText } from './decode-text.ts';
import type { TextRow } from './text-table.ts';
import { refuseEntities } from './xml-reader.ts';
import { holdsEntry, unzipEntries } from './zip.ts';

export interface Worksheet {
  name: string;
  rows: TextRow[];
}

export const isWorkbook = (content: Uint8Array): boolean => holdsEntry(content, 'xl/workbook.xml');

const plainDecimals = new Intl.NumberFormat('en', { useGrouping: false, maximumFractionDigits: 10 });

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '' : formatIsoUtc(cell.getTime());
  if (typeof cell === 'number') return plainDecimals.format(cell);
  return typeof cell === 'string' || typeof cell === 'boolean'
    ? withPlainSpaces(String(cell).slice(0, LIMITS.lineCharacters)).normalize('NFC').trim()
    : '';
}

/** The stated extent, and cells and rows that hold only a format. They may reach to the end of the sheet. */
const HOLDS_NOTHING = /<(?:\w+:)?(?:dimension\b|(?:c|row)(?=\s)(?=[^<>]*\br=["']))[^<>]*\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row(?=\s)(?=[^<>]*\br=["'])[^<>]*>\s*<\/(?:\w+:)?row>/g;
const PLACE = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br\s*=\s*["']([A-Za-z]*)(\d+)/g;

/** The library fills in every cell above and to the left of the farthest. */
function cellsSpanned(xml: string): number {
  let [columns, rows] = [1, 0];
  for (const [, letters = '', row] of xml.matchAll(PLACE)) {
    const column = Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    [columns, rows] = [Math.max(columns, column), Math.max(rows, Number(row))];
  }
  return columns * rows;
}

/** Unpacked, checked and packed again uncompressed, because the library sets no limits. */
function checkedParts(content: Uint8Array): Uint8Array {
  const parts = unzipEntries(content, (name) => /\.(xml|rels)$/.test(name)).map(([name, bytes]) => {
    const xml = decodeText(bytes);
    refuseEntities(xml);
    return { name, xml: xml.replace(HOLDS_NOTHING, '').replace(EMPTY_ROW, '') };
  });
  const spanned = sumOf(parts, ({ name, xml }) => (name.endsWith('calcChain.xml') ? 0 : cellsSpanned(xml)));
  checkCount(
    spanned,
    LIMITS.workbookCells,
    'cells in the workbook, blank ones included',
    'copy the table to a new one',
  );
  const entries = Object.fromEntries(parts.map(({ name, xml }) => [name, strToU8(xml)]));
  return zipSync(entries, { level: 0, mtime: '2000-01-01' });
}

/** A sheet as it would be pasted, without the blank columns on its left. Each row keeps its number as a line. */
export function sheetText({ rows }: Worksheet): string {
  const margin = rows.reduce((most, { cells }) => Math.min(most, cells.findIndex(Boolean)), Infinity);
  const lines: string[] = [];
  for (const { number, cells } of rows) {
    lines[number - 1] = cells
      .slice(margin)
      .map((cell) => cell.replace(/[\s"]+/g, ' '))
      .join('\t');
  }
  return lines.join('\n');
}

/** The sheets of an .xlsx file that hold anything, with every cell as text and without blank rows. */
export async function readWorkbook(content: Uint8Array): Promise<Worksheet[]> {
  const stored = checkedParts(content);
  const { default: readXlsxFile } = await import('read-excel-file/universal');
  const sheets = await readXlsxFile(stored.slice().buffer).catch(() => {
    throw new InputError('the workbook is damaged: open it in a spreadsheet and save it again as .xlsx or CSV');
  });
  return sheets
    .map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, index) => ({ number: index + 1, cells: row.map(cellText) }))
        .filter(({ cells }) => cells.some(Boolean)),
    }))
    .filter(({ rows }) => rows.length > 0);
}
