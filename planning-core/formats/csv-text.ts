import Papa from 'papaparse';

/** What a spreadsheet would run as a formula, or the same behind apostrophes, so that the guard can be undone. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

export const withFormulaGuard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const withoutFormulaGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** A table for a spreadsheet. Text stays text, and the byte-order mark keeps Excel from reading a local code page. */
export function csvText(titles: readonly string[], rows: (string | number | undefined)[][]): string {
  const data = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? withFormulaGuard(cell) : (cell ?? ''))));
  return `\uFEFF${Papa.unparse([[...titles], ...data])}\r\n`;
}
