import type { jsPDF } from 'jspdf';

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

/** One font of a PDF. It measures and encodes each character once, where jsPDF would at each use. */
export class FontFace {
  private readonly pdf: Encoder;
  private readonly font: ReturnType<jsPDF['getFont']>;
  private readonly metrics: Metrics;
  private readonly widths: number[] = [];
  private readonly glyphs = new Map<string, string>();

  constructor(pdf: jsPDF, name: string, style: 'normal' | 'bold', bytes: Uint8Array) {
    pdf.addFileToVFS(`${name}-${style}.ttf`, binaryString(bytes));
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
      width += widths[code] ??= metrics.widthOfGlyph(metrics.characterToGlyph(code)) / 1000;
    }
    return width;
  }

  /** The PDF operators that show the text in this font. */
  showing(text: string, sizePt: number): string {
    let shown = '';
    for (const character of text) {
      if (!this.glyphs.has(character)) this.glyphs.set(character, this.pdf.pdfEscape16(character, this.font));
      shown += this.glyphs.get(character) ?? '';
    }
    return `/${this.font.id} ${sizePt.toFixed(2)} Tf <${shown}> Tj`;
  }
}
