import Papa from 'papaparse';

/** A spreadsheet that expects another separator starts a cell at each of these, inside the quotes too. */
const CELL_START = String.raw`(^|[;\t\r\n])`;
/** What it would run as a formula, or the same behind apostrophes, so that the guard can be undone. */
const FORMULA = String.raw`(?=['"\s]{0,300}[=+\-@＝＋－＠])`;

export const withFormulaGuard = (text: string): string => text.replace(new RegExp(CELL_START + FORMULA, 'g'), "$1'");

export const withoutFormulaGuard = (cell: string): string =>
  cell.replace(new RegExp(`${CELL_START}'${FORMULA}`, 'g'), '$1');

/** A table for a spreadsheet. Text stays text, and the byte-order mark keeps Excel from reading a local code page. */
export function csvText(titles: readonly string[], rows: (string | number | undefined)[][]): string {
  const data = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? withFormulaGuard(cell) : (cell ?? ''))));
  return `\uFEFF${Papa.unparse([[...titles], ...data])}\r\n`;
}
