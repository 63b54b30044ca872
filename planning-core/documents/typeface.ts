import type { jsPDF } from 'jspdf';
import { FontFace } from './font-face.ts';
import { hasEastAsianText, type Fonts } from './fonts.ts';
import { brokenIntoLines } from './line-breaks.ts';
import { filling, placeOf, POINTS_PER_MM, writeOperators } from './pdf-operators.ts';
import { INKS } from './pdf-palette.ts';

export const FONT_NAME = 'DejaVuSansCondensed';

export interface Lettering {
  sizePt: number;
  bold?: boolean | undefined;
  /** As `#rrggbb`. */
  colour?: string;
}

/** How much of a line lies before the point at which it is set. */
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };
/** A column that is as wide as its text must not break it for a rounding. */
const SLACK_MM = 0.01;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

export const codeOf = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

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
  /** By character code, 1 for those found to need no care: the usual font has them, and each stands by itself. */
  private readonly plain = new Uint8Array(0x10000).fill(1, 0x20, 0x7f).fill(1, 0x0a, 0x0b);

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

  private isPlain(text: string): boolean {
    const { plain } = this;
    for (let at = 0; at < text.length; at++) if (plain[text.charCodeAt(at)] === 0) return false;
    return true;
  }

  /** jsPDF drops a character that its font lacks, so such a one is printed by its code instead. */
  printable(text: string): string {
    if (this.isPlain(text)) return text;
    const shown = (character: string): string => {
      const faces = this.eastAsian && hasEastAsianText(character) ? [this.eastAsian] : [this.regular, this.bold];
      if (!faces.every((face) => face.has(character))) {
        this.lacking.add(character);
        return codeOf(character);
      }
      if (!hasEastAsianText(character) && !RIGHT_TO_LEFT.test(character) && !/\p{M}/u.test(character))
        this.plain[character.charCodeAt(0)] = 1;
      return character;
    };
    return text
      .normalize('NFC')
      .replace(/\r\n?/g, '\n')
      .replaceAll('\t', ' ')
      .replace(/[^\n -~]/gu, shown);
  }

  private faceOf(bold: boolean | undefined): FontFace {
    return bold ? this.bold : this.regular;
  }

  private runsOf(text: string, bold: boolean | undefined): [FontFace, string][] {
    const [usual, { eastAsian }] = [this.faceOf(bold), this];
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
    if (!this.eastAsian) return this.faceOf(bold).widthOf(text);
    return this.runsOf(text, bold).reduce((width, [face, run]) => width + face.widthOf(run), 0);
  }

  widthMm(text: string, { sizePt, bold }: Lettering): number {
    return (this.unitWidth(text, bold) * sizePt) / POINTS_PER_MM;
  }

  wrapped(text: string, lettering: Lettering, widthMm: number): string[] {
    const printed = this.printable(text);
    const room = ((widthMm + SLACK_MM) * POINTS_PER_MM) / lettering.sizePt;
    const widthOf = (part: string): number => this.unitWidth(part, lettering.bold);
    return printed.includes('\n')
      ? printed.split('\n').flatMap((paragraph) => brokenIntoLines(paragraph, widthOf, room))
      : brokenIntoLines(printed, widthOf, room);
  }

  /** One line, with its baseline at `yMm` from the top of the page. */
  draw(text: string, xMm: number, yMm: number, lettering: Lettering, align: keyof typeof SHARE_BEFORE = 'left'): void {
    if (text === '') return;
    const isPlain = this.isPlain(text) && !text.includes('\n');
    const line = isPlain ? text : this.printable(text).replaceAll('\n', ' ');
    const { pdf } = this;
    const { sizePt, bold, colour = INKS.ink } = lettering;
    const leftMm = align === 'left' ? xMm : xMm - SHARE_BEFORE[align] * this.widthMm(line, lettering);
    if (!isPlain && RIGHT_TO_LEFT.test(line) && !hasEastAsianText(line)) {
      // jsPDF joins and orders these letters.
      pdf.setFont(FONT_NAME, bold ? 'bold' : 'normal');
      pdf.setFontSize(sizePt).setTextColor(colour).text(line, leftMm, yMm);
      return;
    }
    const shown = isPlain
      ? this.faceOf(bold).showing(line, sizePt)
      : this.runsOf(line, bold)
          .map(([face, run]) => face.showing(run, sizePt))
          .join(' ');
    writeOperators(pdf, `BT ${filling(colour)} ${placeOf(leftMm, yMm)} Td ${shown} ET`);
  }
}
