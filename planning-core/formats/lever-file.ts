import { InputError } from '../input-error.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { quoted } from '../text/number-text.ts';
import { tableText } from './decode-text.ts';
import { isWorkbook, readWorkbook, sheetText, type Worksheet } from './workbook.ts';

const holdsFigures = ({ rows }: Worksheet): boolean =>
  rows.filter(({ cells }) => cells.filter((cell) => /^[−-]?\d/.test(cell)).length > 1).length > 1;

/** A GZ table in a text or .xlsx file, as it would be pasted. Sheets may be loading conditions, so none is guessed at. */
export async function leverFileText(content: Uint8Array): Promise<string> {
  checkSize(content.length, LIMITS.tableMB);
  if (!isWorkbook(content)) return tableText(content);
  const [sheet, other] = (await readWorkbook(content)).filter(holdsFigures);
  if (!sheet) throw new InputError('no sheet has a column of heels beside a column of levers');
  if (other) {
    throw new InputError(
      `sheets ${quoted(sheet.name)} and ${quoted(other.name)} both hold figures: paste the one for this loading, or save it alone`,
    );
  }
  return sheetText(sheet);
}
