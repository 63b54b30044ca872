import type { jsPDF } from 'jspdf';
import { FontFace } from './font-face.ts';
import { hasEastAsianText, type Fonts } from './fonts.ts';
import { placeOf, POINTS_PER_MM, writeOperators } from './pdf-operators.ts';
import { INKS } from './pdf-palette.ts';

export const FONT_NAME = 'DejaVuSansCondensed';

export interface Lettering {
  sizePt: number;
  bold?: boolean | undefined;
  /** As `#rrggbb`. */
  colour?: string;
}

/** How much of a line lies before the point at which it is set. */
const SHARE_BEFORE = { left: 0, justify: 0, center: 0.5, right: 1 };
/** A column that is as wide as its text must not break it for a rounding. */
const SLACK_MM = 0.01;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

export const codeOf = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

const inkOf = (colour: string): string =>
  [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ');

/**
 * Measures, wraps and draws every text of a document. No one font holds both Chinese and every accented letter, so a
 * text is set run by run. Its operators are written here, since jsPDF's own `text` takes seconds over a towing plan.
 */
export class Typeface {
  /** The characters that were printed by their codes. */
  readonly lacking = new Set<string>();
  private readonly pdf: jsPDF;
  private readonly regular: FontFace;
  private readonly bold: FontFace;
  private readonly eastAsian: FontFace | undefined;
  private readonly inks = new Map<string, string>();

  constructor(pdf: jsPDF, { regular, bold, eastAsian }: Fonts) {
    this.pdf = pdf;
    this.eastAsian = eastAsian && new FontFace(pdf, 'NotoSansSC', 'normal', eastAsian);
    this.bold = new FontFace(pdf, FONT_NAME, 'bold', bold);
    this.regular = new FontFace(pdf, FONT_NAME, 'normal', regular);
    // AutoTable sizes its columns by the first of these, and asks the second several times for each cell.
    pdf.getStringUnitWidth = (text) => this.unitWidth(text, pdf.getFont().fontStyle === 'bold');
    const fontList = pdf.getFontList();
    pdf.getFontList = () => fontList;
  }

  /** jsPDF drops a character that its font lacks, so such a one is printed by its code instead. */
  printable(text: string): string {
    if (!/[^\n -~]/.test(text)) return text;
    const shown = (character: string): string => {
      const faces = this.eastAsian && hasEastAsianText(character) ? [this.eastAsian] : [this.regular, this.bold];
      if (faces.every((face) => face.has(character))) return character;
      this.lacking.add(character);
      return codeOf(character);
    };
    return text
      .normalize('NFC')
      .replace(/\r\n?/g, '\n')
      .replaceAll('\t', ' ')
      .replace(/[^\n -~]/gu, shown);
  }

  private runsOf(text: string, bold = false): [FontFace, string][] {
    const [usual, { eastAsian }] = [bold ? this.bold : this.regular, this];
    if (!eastAsian || !hasEastAsianText(text)) return [[usual, text]];
    const runs: [FontFace, string][] = [];
    for (const character of text) {
      const [face, last] = [hasEastAsianText(character) ? eastAsian : usual, runs.at(-1)];
      if (last?.[0] === face) last[1] += character;
      else runs.push([face, character]);
    }
    return runs;
  }

  private unitWidth(text: string, bold: boolean | undefined): number {
    return this.runsOf(text, bold).reduce((width, [face, run]) => width + face.widthOf(run), 0);
  }

  widthMm(text: string, { sizePt, bold }: Lettering): number {
    return (this.unitWidth(text, bold) * sizePt) / POINTS_PER_MM;
  }

  /** Breaks at spaces, and anywhere in a word that is longer than a line. */
  wrapped(text: string, lettering: Lettering, widthMm: number): string[] {
    const fits = (part: string, usedMm = 0): boolean => usedMm + this.widthMm(part, lettering) <= widthMm + SLACK_MM;
    return this.printable(text)
      .split('\n')
      .flatMap((paragraph) => {
        if (fits(paragraph)) return paragraph;
        const lines: string[] = [];
        let [line, usedMm] = ['', 0];
        for (const word of paragraph.split(/(?<= )/)) {
          for (const piece of fits(word.trimEnd()) ? [word] : word) {
            if (line !== '' && piece !== ' ' && !fits(piece.trimEnd(), usedMm)) {
              lines.push(line.trimEnd());
              [line, usedMm] = ['', 0];
            }
            line += piece;
            usedMm += this.widthMm(piece, lettering);
          }
        }
        return [...lines, line.trimEnd()];
      });
  }

  /** One line, with its baseline at `yMm` from the top of the page. */
  draw(text: string, xMm: number, yMm: number, lettering: Lettering, align: keyof typeof SHARE_BEFORE = 'left'): void {
    const line = this.printable(text).replaceAll('\n', ' ');
    if (line === '') return;
    const { pdf, inks } = this;
    const { sizePt, bold, colour = INKS.ink } = lettering;
    const leftMm = align === 'left' ? xMm : xMm - SHARE_BEFORE[align] * this.widthMm(line, lettering);
    if (RIGHT_TO_LEFT.test(line) && !hasEastAsianText(line)) {
      // jsPDF joins and orders these letters.
      pdf.setFont(FONT_NAME, bold ? 'bold' : 'normal');
      pdf.setFontSize(sizePt).setTextColor(colour).text(line, leftMm, yMm);
      return;
    }
    if (!inks.has(colour)) inks.set(colour, inkOf(colour));
    const runs = this.runsOf(line, bold).map(([face, run]) => face.showing(run, sizePt));
    writeOperators(pdf, `BT ${inks.get(colour)} rg ${placeOf(pdf, leftMm, yMm)} Td ${runs.join(' ')} ET`);
  }
}
