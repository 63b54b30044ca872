import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS } from './pdf-palette.ts';

interface Box {
  widthMm: number;
  heightMm: number;
}

/** Fits a JPEG data URL into the box, and gives the room that it took. A damaged one is said to be so. */
export function paintPicture({ pdf, typeface }: PdfPages, jpeg: string, x: number, y: number, box: Box): Box {
  try {
    const { width, height } = pdf.getImageProperties(jpeg);
    const scale = Math.min(box.widthMm / width, box.heightMm / height);
    pdf.addImage(jpeg, 'JPEG', x, y, width * scale, height * scale);
    return { widthMm: width * scale, heightMm: height * scale };
  } catch {
    typeface.draw('This picture is damaged.', x, y + 4, { sizePt: 8, bold: true, colour: INKS.bad });
    return { widthMm: box.widthMm, heightMm: 6 };
  }
}

const GAP_MM = 6;
const PHOTOGRAPH_BOX = { widthMm: (TEXT_WIDTH - GAP_MM) / 2, heightMm: 63 };
const CAPTION = { sizePt: 7.5 };
const CAPTION_LINE_MM = 3.4;

/** Two to a row, each under its caption. */
export function photographSheet(pages: PdfPages, photographs: readonly { jpeg: string; caption: string }[]): void {
  for (let first = 0; first < photographs.length; first += 2) {
    const row = photographs.slice(first, first + 2).map((photograph) => ({
      ...photograph,
      lines: pages.typeface.wrapped(photograph.caption, CAPTION, PHOTOGRAPH_BOX.widthMm),
    }));
    const captionMm = Math.max(...row.map(({ lines }) => lines.length)) * CAPTION_LINE_MM + 1.5;
    pages.keep(captionMm + PHOTOGRAPH_BOX.heightMm);
    const heights = row.map(({ jpeg, lines }, column) => {
      const x = PAGE.side + column * (PHOTOGRAPH_BOX.widthMm + GAP_MM);
      for (const [index, line] of lines.entries())
        pages.typeface.draw(line, x, pages.y + (index + 0.75) * CAPTION_LINE_MM, CAPTION);
      return paintPicture(pages, jpeg, x, pages.y + captionMm, PHOTOGRAPH_BOX).heightMm;
    });
    pages.y += captionMm + Math.max(...heights) + 4;
  }
}
