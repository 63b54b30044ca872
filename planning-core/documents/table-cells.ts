import type { jsPDF } from 'jspdf';
import type { Cell, UserOptions } from 'jspdf-autotable';
import { POINTS_PER_MM } from './pdf-operators.ts';
import { INKS } from './pdf-palette.ts';
import type { Lettering, Typeface } from './typeface.ts';

/** How far below the top of its text AutoTable puts the first baseline, in font sizes. */
const FIRST_BASELINE = 0.85;
const SHARE_ABOVE = { top: 0, middle: 0.5, bottom: 1 };

const letteringOf = ({ styles }: Cell): Lettering => ({
  sizePt: styles.fontSize,
  bold: styles.fontStyle === 'bold',
  colour: typeof styles.textColor === 'string' ? styles.textColor : INKS.ink,
});

/** A cell is ruled all round or below only. AutoTable has set its colours. */
function rule(pdf: jsPDF, { x, y, width, height, styles: { fillColor, lineWidth } }: Cell): void {
  if (fillColor) pdf.rect(x, y, width, height, 'F');
  if (typeof lineWidth !== 'number') pdf.setLineWidth(lineWidth.bottom ?? 0).line(x, y + height, x + width, y + height);
  else if (lineWidth > 0) pdf.rect(x, y, width, height, 'S');
}

/** AutoTable lays a table out. It would set a cell in one font, so the text is wrapped and drawn by the typeface. */
export const tableCells = (pdf: jsPDF, typeface: Typeface): UserOptions => ({
  didParseCell: ({ cell }) => {
    const text = typeface.printable(cell.text.join('\n'));
    cell.text = text.split('\n');
    cell.styles.overflow = (_, widthMm) => typeface.wrapped(text, letteringOf(cell), widthMm);
  },
  willDrawCell: ({ cell }) => {
    rule(pdf, cell);
    const { x, y } = cell.getTextPos();
    const { fontSize, halign, valign } = cell.styles;
    const lineMm = (fontSize * pdf.getLineHeightFactor()) / POINTS_PER_MM;
    const firstMm = y + (FIRST_BASELINE * fontSize) / POINTS_PER_MM - SHARE_ABOVE[valign] * cell.text.length * lineMm;
    cell.text.forEach((line, index) => typeface.draw(line, x, firstMm + index * lineMm, letteringOf(cell), halign));
    return false;
  },
});
