import type { jsPDF } from 'jspdf';
import { lightened } from './true-type.ts';

/** What jsPDF keeps of a TrueType file. Its types leave this out. */
interface Metrics {
  characterToGlyph: (code: number) => number;
  /** In thousandths of the font's size. */
  widthOfGlyph: (glyph: number) => number;
}

/** Gives the glyphs of a text in hexadecimal, and marks them to be embedded. */
type Encoder = jsPDF & { pdfEscape16: (text: string, font: unknown) => string };

/** Each byte as one character. Widened and decoded, since a loop takes a second over the Chinese font. */
const binaryString = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(new Uint16Array(bytes));

/** The bytes that a PDF's string must escape, each with what follows its backslash. */
const ESCAPES = new Map(
  Object.entries({ '(': '(', ')': ')', '\\': '\\', '\r': 'r' }).map(([byte, escape]) => [
    byte.charCodeAt(0),
    escape.charCodeAt(0),
  ]),
);
const BACKSLASH = 0x5c;
/** Far more than a page is wide, and within what a PDF's string may hold. */
const MOST_IN_A_LINE = 8000;

/** One font of a PDF. It measures and encodes each character once, where jsPDF would at each use. */
export class FontFace {
  private readonly pdf: Encoder;
  private readonly font: ReturnType<jsPDF['getFont']>;
  private readonly metrics: Metrics;
  /** By character code. NaN until it is measured. */
  private readonly widths = new Float64Array(0x10000).fill(NaN);
  private readonly encodings = new Array<number[] | undefined>(0x10000);

  constructor(pdf: jsPDF, name: string, style: 'normal' | 'bold', bytes: Uint8Array) {
    pdf.addFileToVFS(`${name}-${style}.ttf`, binaryString(lightened(bytes)));
    pdf.addFont(`${name}-${style}.ttf`, name, style);
    // Only a font that `text` has used is embedded.
    this.font = pdf.setFont(name, style).text(' ', 0, 0).getFont();
    this.metrics = this.font.metadata as Metrics;
    this.pdf = pdf as Encoder;
  }

  /** jsPDF cannot encode a character beyond the first plane. */
  has = (character: string): boolean =>
    character.length === 1 && this.metrics.characterToGlyph(character.charCodeAt(0)) !== 0;

  /** In sizes of the font. */
  widthOf(text: string): number {
    const { metrics, widths } = this;
    let width = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (Number.isNaN(widths[code])) widths[code] = metrics.widthOfGlyph(metrics.characterToGlyph(code)) / 1000;
      width += widths[code] ?? 0;
    }
    return width;
  }

  /** A character's glyph as the bytes of a PDF's string. */
  private encode(code: number): number[] {
    const glyph = parseInt(this.pdf.pdfEscape16(String.fromCharCode(code), this.font), 16) || 0;
    return [glyph >> 8, glyph & 0xff].flatMap((byte) => {
      const escape = ESCAPES.get(byte);
      return escape === undefined ? byte : [BACKSLASH, escape];
    });
  }

  /** The PDF operators that show one line in this font. */
  showing(text: string, sizePt: number): string {
    const bytes: number[] = [];
    const length = Math.min(text.length, MOST_IN_A_LINE);
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      const encoding = (this.encodings[code] ??= this.encode(code));
      for (let each = 0; each < encoding.length; each++) bytes.push(encoding[each] ?? 0);
    }
    return `/${this.font.id} ${Math.round(100 * sizePt) / 100} Tf (${String.fromCharCode.apply(null, bytes)}) Tj`;
  }
}
