import { jsPDF } from 'jspdf';
import type { Drawing } from '../drawings/drawing.ts';
import type { Particular } from '../tables/particulars.ts';
import type { Table } from '../tables/table.ts';
import type { ForceUnit } from '../units.ts';
import type { Fonts } from './fonts.ts';
import { paintDrawing } from './pdf-drawing.ts';
import { isShortColumn, particularsGrid, SetGrid, type Grid } from './pdf-grid.ts';
import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import { INKS, NAVY } from './pdf-palette.ts';
import { Typeface, type Lettering } from './typeface.ts';

const LINE_MM_PER_PT = 0.47;
const FAILED_CELL = /^(Fail|Missing|Deficient|Not surveyed|Reason needed|Changed since seen)$|not met$|✗$|\nOver land/;

interface TextOptions extends Partial<Lettering> {
  indent?: number;
  after?: number;
}

/** Flows headings, text, tables and drawings down the pages of one PDF. */
export class PdfPages {
  readonly pdf = new jsPDF({ unit: 'mm', format: 'a4', compress: true, floatPrecision: 3, putOnlyUsedFonts: true });
  readonly typeface: Typeface;
  /** How far down the current page the next block starts. */
  y: number = PAGE.top;

  /** Where the last subheading ended, so that what follows does not leave it behind. */
  private subheadedY: number | undefined;
  readonly headings: { text: string; page: number }[] = [];
  /** A document that prints the survey's records sets this, for the foot of each page. */
  certificateFingerprint: string | undefined;

  /** For figures in tables and drawings. Working is always in kN. */
  readonly forceUnit: ForceUnit;

  constructor(fonts: Fonts, forceUnit: ForceUnit = 'kN') {
    this.forceUnit = forceUnit;
    this.typeface = new Typeface(this.pdf, fonts);
  }

  newPage(): void {
    this.pdf.addPage();
    this.y = PAGE.top;
  }

  hasRoom(heightMm: number): boolean {
    return this.y + heightMm <= PAGE.height - PAGE.bottom;
  }

  /** Starts a new page unless this one has `heightMm` left. */
  keep(heightMm: number): void {
    if (!this.hasRoom(heightMm)) this.newPage();
  }

  text(text: string, { sizePt = 9, bold = false, colour = INKS.ink, indent = 0, after = 2.2 }: TextOptions = {}): void {
    const lineMm = sizePt * LINE_MM_PER_PT;
    for (const line of this.typeface.wrapped(text, { sizePt, bold }, TEXT_WIDTH - indent)) {
      this.keep(lineMm);
      this.typeface.draw(line, PAGE.side + indent, this.y + lineMm * 0.75, { sizePt, bold, colour });
      this.y += lineMm;
    }
    this.y += after;
  }

  note(text: string): void {
    this.text(text, { sizePt: 7.5, colour: INKS.muted, after: 3 });
  }

  numbered(items: readonly string[], sizePt = 9): void {
    for (const [index, item] of items.entries()) {
      this.keep(3 * sizePt * LINE_MM_PER_PT);
      const top = this.y;
      this.text(`${index + 1}.`, { sizePt, colour: INKS.muted });
      this.y = top;
      this.text(item, { sizePt, indent: 7, after: 1.2 });
    }
    this.y += 1.5;
  }

  heading(text: string, keepWithMm = 32): void {
    this.y += 3;
    this.keep(10 + keepWithMm);
    const page = this.pdf.getCurrentPageInfo().pageNumber;
    this.headings.push({ text, page });
    this.pdf.outline.add(null, text, { pageNumber: page });
    this.text(text, { sizePt: 12.5, bold: true, colour: NAVY, after: 0.6 });
    this.pdf
      .setDrawColor(NAVY)
      .setLineWidth(0.35)
      .line(PAGE.side, this.y, PAGE.width - PAGE.side, this.y);
    this.y += 3;
  }

  subheading(text: string, keepWithMm = 20): void {
    this.keep(6 + keepWithMm);
    this.text(text, { sizePt: 9.5, bold: true, colour: NAVY, after: 1.2 });
    this.subheadedY = this.y;
  }

  /** A tinted box with a bar down its side. */
  panel(headline: string, text: string, inks: { text: string; ground: string }): void {
    const lines = this.typeface.wrapped(text, { sizePt: 9 }, TEXT_WIDTH - 9);
    const height = 12.5 + lines.length * 9 * LINE_MM_PER_PT;
    this.keep(height);
    const top = this.y;
    this.pdf.setFillColor(inks.ground).rect(PAGE.side, top, TEXT_WIDTH, height, 'F');
    this.pdf.setFillColor(inks.text).rect(PAGE.side, top, 1.6, height, 'F');
    this.y += 3;
    this.text(headline, { sizePt: 12, bold: true, colour: inks.text, indent: 6, after: 1 });
    this.text(lines.join('\n'), { indent: 6 });
    this.y = top + height + 4;
  }

  grid(grid: Grid): void {
    new SetGrid(this, grid).write();
    this.y += 3;
  }

  /** `widthsMm` fixes the columns, for tables that have to line up or that hold text of any length. */
  table({ title, columns, rows, note }: Table, widthsMm?: readonly number[]): void {
    if (rows.length === 0) return;
    // Short columns keep to one line, and the wordy ones take what is left.
    const isShort = columns.map((_, index) => isShortColumn(rows, index));
    const hasWordy = isShort.includes(false);
    const grid = new SetGrid(this, {
      columns: columns.map((column, index) => ({
        ...column,
        widthMm: widthsMm?.[index] ?? (hasWordy && isShort[index] ? 'unbroken' : undefined),
      })),
      rows,
      widthMm: columns.length === 2 && columns[1]?.align === 'right' ? TEXT_WIDTH * 0.6 : TEXT_WIDTH,
      alarming: FAILED_CELL,
    });
    if (title) this.subheading(title, Math.max(grid.openingMm, Math.min(42, 8 + 6 * rows.length)));
    grid.write();
    this.y += 3;
    if (note) {
      this.y -= 1.5;
      this.note(note);
    }
  }

  particulars(items: readonly Particular[]): void {
    if (items.length === 0) return;
    const grid = particularsGrid(items, 40);
    if (this.y !== this.subheadedY) this.keep(Math.min(40, 6 * grid.rows.length));
    this.grid(grid);
  }

  drawing(drawing: Drawing | undefined, widthMm = TEXT_WIDTH): void {
    if (!drawing) return;
    const scale = widthMm / drawing.width;
    this.keep(drawing.height * scale + 10);
    paintDrawing(this.pdf, this.typeface, drawing, [(PAGE.width - widthMm) / 2, this.y], scale);
    this.y += drawing.height * scale + 2;
    this.note(drawing.caption);
  }
}
