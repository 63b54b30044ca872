import type { jsPDF } from 'jspdf';
import type { Cell, UserOptions } from 'jspdf-autotable';
import { isMixed, type Lettering, type MixedText } from './mixed-text.ts';
import { INKS } from './pdf-palette.ts';
import type { Typeface } from './typeface.ts';

/** How far below the top of its text AutoTable puts the first baseline, in font sizes. */
const FIRST_BASELINE = 0.85;

const letteringOf = ({ styles }: Cell): Lettering => ({
  sizePt: styles.fontSize,
  bold: styles.fontStyle === 'bold',
  colour: typeof styles.textColor === 'string' ? styles.textColor : INKS.ink,
});

/** Gives each cell of a table its font. AutoTable sets a cell in one, so a cell that needs two is drawn here. */
export function cellFonts(pdf: jsPDF, typeface: Typeface, mixed: MixedText): UserOptions {
  let heldLines: string[] = [];
  return {
    didParseCell: ({ cell }) => {
      const text = cell.text.join('\n');
      Object.assign(cell.styles, typeface.fontFor(text, cell.styles.fontStyle === 'bold'));
      if (isMixed(text)) cell.styles.overflow = (_, widthMm) => mixed.wrapped(text, letteringOf(cell), widthMm);
    },
    willDrawCell: ({ cell }) => {
      heldLines = typeof cell.styles.overflow === 'function' ? cell.text : [];
      if (heldLines.length > 0) cell.text = [];
    },
    didDrawCell: ({ cell }) => {
      const { x, y } = cell.getTextPos();
      const sizeMm = cell.styles.fontSize / pdf.internal.scaleFactor;
      for (const [index, line] of heldLines.entries())
        mixed.draw(line, x, y + sizeMm * (FIRST_BASELINE + index * pdf.getLineHeightFactor()), letteringOf(cell));
      // A heading is drawn again on each page.
      if (heldLines.length > 0) cell.text = heldLines;
    },
  };
}
