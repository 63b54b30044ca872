import type { jsPDF } from 'jspdf';
import { hasEastAsianText } from './fonts.ts';
import type { Typeface } from './typeface.ts';

/** No one font holds both Chinese and every accented letter, so a text with both is set run by run. */

export interface Lettering {
  sizePt: number;
  bold: boolean;
  colour: string;
}

function runsOf(text: string): string[] {
  const runs: string[] = [];
  for (const character of text.normalize('NFC')) {
    const last = runs.at(-1) ?? '';
    const isAlike = last !== '' && hasEastAsianText(last) === hasEastAsianText(character);
    if (isAlike) runs[runs.length - 1] = last + character;
    else runs.push(character);
  }
  return runs;
}

export const isMixed = (text: string): boolean =>
  hasEastAsianText(text) && runsOf(text).some((run) => !hasEastAsianText(run) && /[^\n -~]/.test(run));

export class MixedText {
  private readonly pdf: jsPDF;
  private readonly typeface: Typeface;

  constructor(pdf: jsPDF, typeface: Typeface) {
    this.pdf = pdf;
    this.typeface = typeface;
  }

  printable(text: string): string {
    return isMixed(text) ? runsOf(text).map(this.typeface.printable).join('') : this.typeface.printable(text);
  }

  private widthMm(text: string, { sizePt, bold, colour }: Lettering): number {
    return runsOf(text).reduce((width, run) => {
      this.typeface.use(sizePt, bold, colour, run);
      return width + this.pdf.getTextWidth(run);
    }, 0);
  }

  /** Breaks at spaces, and anywhere in a word that is longer than a line. */
  wrapped(text: string, lettering: Lettering, widthMm: number): string[] {
    return text.split('\n').flatMap((paragraph) => {
      const pieces = paragraph
        .split(/(?<= )/)
        .flatMap((word) => (this.widthMm(word, lettering) > widthMm ? Array.from(word) : [word]));
      const lines: string[] = [];
      let line = '';
      for (const piece of pieces) {
        if (line !== '' && this.widthMm((line + piece).trimEnd(), lettering) > widthMm) {
          lines.push(line.trimEnd());
          line = '';
        }
        line += piece;
      }
      return [...lines, line];
    });
  }

  draw(line: string, x: number, y: number, lettering: Lettering): void {
    let left = x;
    for (const run of runsOf(line)) {
      const width = this.widthMm(run, lettering);
      this.pdf.text(run, left, y);
      left += width;
    }
  }
}
