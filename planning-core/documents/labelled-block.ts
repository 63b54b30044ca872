import { boxOf, filling, PAGE, TEXT_WIDTH, writeOperators } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { BAND, INKS, NAVY } from './pdf-palette.ts';
import type { Lettering } from './typeface.ts';

const LABEL_MM = 58;
const LINE_MM = 3.1;
const PADDING_MM = 1.5;
const LEFT_MM = PAGE.side + PADDING_MM;
/** A longer text may run on over the page. */
const MOST_LINES_KEPT = 12;

export const PLAIN = { sizePt: 7.3 };
const LABEL = { ...PLAIN, colour: INKS.muted };
const TITLE = { ...PLAIN, bold: true, colour: NAVY };

export type LabelledRow = [label: string, text: string, lettering?: Lettering];

function band(pages: PdfPages, title: string): void {
  const lines = pages.typeface.wrapped(title, TITLE, TEXT_WIDTH - 2 * PADDING_MM);
  const heightMm = lines.length * LINE_MM + 1.3;
  writeOperators(pages.pdf, `${filling(BAND)} ${boxOf(PAGE.side, pages.y, TEXT_WIDTH, heightMm)} f`);
  lines.forEach((line, index) => pages.typeface.draw(line, LEFT_MM, pages.y + (index + 1) * LINE_MM, TITLE));
  pages.y += heightMm;
}

/** A title on a band, and under it labels beside their texts. The title comes again on each further page. */
export function labelledBlock(pages: PdfPages, title: string, rows: LabelledRow[]): void {
  const { typeface } = pages;
  const keep = (lineCount: number): void => {
    if (pages.hasRoom(lineCount * LINE_MM + 0.8)) return;
    pages.newPage();
    band(pages, `${title} (continued)`);
  };
  pages.keep(Math.min(30, 8 + 4.5 * rows.length));
  band(pages, title);
  for (const [label, text, lettering = PLAIN] of rows) {
    const labels = typeface.wrapped(label, LABEL, LABEL_MM - 2 * PADDING_MM);
    const lines = typeface.wrapped(text, lettering, TEXT_WIDTH - LABEL_MM - 2 * PADDING_MM);
    const lineCount = Math.max(labels.length, lines.length);
    for (let index = 0; index < lineCount; index++) {
      keep(index === 0 && lineCount <= MOST_LINES_KEPT ? lineCount : 1);
      pages.y += LINE_MM;
      typeface.draw(labels[index] ?? '', LEFT_MM, pages.y, LABEL);
      typeface.draw(lines[index] ?? '', LEFT_MM + LABEL_MM, pages.y, lettering);
    }
    pages.y += 0.8;
  }
  pages.y += 2;
}
