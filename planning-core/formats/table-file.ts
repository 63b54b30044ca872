import { checkCount, checkSize, LIMITS } from '../limits.ts';
import { tableText } from './decode-text.ts';
import type { Separator, TextRow, TextTable } from './text-table.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

export interface TableSheet {
  /** Empty for a text. */
  name: string;
  rows: TextRow[];
  /** Absent for a workbook. */
  separator?: Separator;
}

/** The sheets of an .xlsx file, or the one table that `readText` makes of any other file or a paste. */
export async function readSheets(
  content: Uint8Array | string,
  readText: (text: string) => TextTable,
  mostRows: number = LIMITS.rows,
): Promise<TableSheet[]> {
  checkSize(content.length, LIMITS.tableMB);
  if (typeof content === 'string' || !isWorkbook(content)) return [{ name: '', ...readText(tableText(content)) }];
  const sheets = await readWorkbook(content);
  for (const { rows } of sheets) checkCount(rows.length, mostRows, 'rows');
  return sheets;
}
