import { InputError } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';
import { decodeText } from './decode-text.ts';
import { isWorkbook, readWorkbook, type Worksheet } from './workbook.ts';

const holdsFigures = ({ rows }: Worksheet): boolean =>
  rows.filter(({ cells }) => cells.filter((cell) => /^[−-]?\d/.test(cell)).length > 1).length > 1;

/** Each row keeps its number as a line, so that a complaint names the row that the user sees. */
const sheetText = ({ rows }: Worksheet): string =>
  rows
    .map(({ number, cells }, index) => {
      const line = cells
        .filter(Boolean)
        .join('\t')
        .replace(/[\r\n]+/g, ' ');
      return '\n'.repeat(number - (rows[index - 1]?.number ?? 1)) + line;
    })
    .join('');

/** A GZ table in a text or .xlsx file, as it would be pasted. Sheets may be loading conditions, so none is guessed at. */
export async function leverFileText(content: Uint8Array): Promise<string> {
  if (!isWorkbook(content)) return decodeText(content);
  const [sheet, other] = (await readWorkbook(content)).filter(holdsFigures);
  if (!sheet) throw new InputError('no sheet has a column of heels beside a column of levers');
  if (other) {
    throw new InputError(
      `sheets ${quoted(sheet.name)} and ${quoted(other.name)} both hold figures: paste the one for this loading, or save it alone`,
    );
  }
  return sheetText(sheet);
}
