import type { jsPDF } from 'jspdf';
import { columnWidthsMm, type Cell, type ColumnSize } from './column-widths.ts';
import { boxOf, filling, PAGE, placeOf, POINTS_PER_MM, stroking, TEXT_WIDTH, writeOperators } from './pdf-operators.ts';
import { BAND, INKS, NAVY } from './pdf-palette.ts';
import type { Typeface } from './typeface.ts';

export interface GridColumn extends ColumnSize {
  label?: string;
  align?: 'left' | 'right';
  colour?: string;
}

export interface Grid {
  /** Their labels, if they have any, head the grid on each page. */
  columns: readonly GridColumn[];
  rows: readonly (readonly string[])[];
  widthMm?: number;
  sizePt?: number;
  padding?: { aboveMm: number; sideMm: number };
  /** A cell that matches is set in bold red. */
  alarming?: RegExp;
  /** For a form: each cell is ruled all round, and is at least this high. */
  boxes?: { leastMm: number; isCentred?: boolean };
}

/** Where a grid is written. */
interface Flow {
  pdf: jsPDF;
  typeface: Typeface;
  y: number;
  newPage: () => void;
}

interface Row {
  cells: (Cell & { lines: string[] })[];
  heightMm: number;
}

/** In font sizes. */
const LINE_HEIGHT = 1.15;
const FIRST_BASELINE = 0.85;
const RULE = stroking(INKS.grid, 0.1);
/** Words that follow figures stand off by this much more, where their column has it to spare. */
const GUTTER_MM = 3;
const SLACK_MM = 0.01;
const FOOT_MM = PAGE.height - PAGE.bottom;

/** A grid with its columns sized and its text wrapped, which can say how much room it needs before it is written. */
export class SetGrid {
  private readonly flow: Flow;
  private readonly grid: Grid;
  private readonly padding: NonNullable<Grid['padding']>;
  private readonly sizeMm: number;
  private readonly widthsMm: number[];
  private readonly guttersMm: number[];
  private readonly head: Row | undefined;
  private readonly rows: Row[];

  constructor(flow: Flow, grid: Grid) {
    const { pdf, typeface } = flow;
    const { columns, widthMm = TEXT_WIDTH, sizePt = 8, padding = { aboveMm: 1.1, sideMm: 1.5 }, alarming } = grid;
    this.flow = flow;
    this.grid = grid;
    this.padding = padding;
    this.sizeMm = sizePt / POINTS_PER_MM;
    const heading = { sizePt, bold: true, colour: NAVY };
    const alarm = { sizePt, bold: true, colour: INKS.bad };
    const letterings = columns.map(({ colour = INKS.ink }) => ({ sizePt, bold: false, colour }));
    const head = columns.some(({ label }) => label !== undefined)
      ? columns.map(({ label = '' }) => ({ text: typeface.printable(label), lettering: heading }))
      : undefined;
    const rows = grid.rows.map((texts) =>
      letterings.map((usual, index) => {
        const text = typeface.printable(texts[index] ?? '');
        return { text, lettering: alarming?.test(text) ? alarm : usual };
      }),
    );
    this.widthsMm = columnWidthsMm(pdf, typeface, { columns, head, rows, sizePt, sideMm: padding.sideMm, widthMm });
    const wrapped = ({ text, lettering }: Cell, index: number): Row['cells'][number] => ({
      text,
      lettering,
      lines: typeface.wrapped(text, lettering, (this.widthsMm[index] ?? 0) - 2 * padding.sideMm),
    });
    this.head = head && this.rowOf(head.map(wrapped), 0);
    this.rows = rows.map((cells) => this.rowOf(cells.map(wrapped), grid.boxes?.leastMm));
    this.guttersMm = columns.map(({ align }, index) =>
      align !== 'right' && columns[index - 1]?.align === 'right' && !grid.boxes ? this.gutterOf(index) : 0,
    );
  }

  private gutterOf(index: number): number {
    const roomMm = (this.widthsMm[index] ?? 0) - 2 * this.padding.sideMm;
    let spareMm = GUTTER_MM;
    for (const row of [this.head, ...this.rows]) {
      const cell = row?.cells[index];
      if (!cell) continue;
      for (const line of cell.lines)
        spareMm = Math.min(spareMm, roomMm - this.flow.typeface.widthMm(line, cell.lettering));
    }
    return Math.max(0, spareMm);
  }

  private heightOf(lineCount: number): number {
    return lineCount * this.sizeMm * LINE_HEIGHT + 2 * this.padding.aboveMm;
  }

  private rowOf(cells: Row['cells'], leastMm = 0): Row {
    const lineCount = cells.reduce((most, { lines }) => Math.max(most, lines.length), 0);
    return { cells, heightMm: Math.max(leastMm, this.heightOf(lineCount)) };
  }

  /** A row is kept whole, unless no page could hold it. */
  private roomFor({ heightMm }: Row): number {
    return heightMm > FOOT_MM - PAGE.top - (this.head?.heightMm ?? 0) ? this.heightOf(1) : heightMm;
  }

  /** The head and the first row. */
  get openingMm(): number {
    return (this.head?.heightMm ?? 0) + (this.rows[0] ? this.roomFor(this.rows[0]) : 0);
  }

  private paint(row: Row): void {
    const { flow, widthsMm, sizeMm, padding } = this;
    const { columns, boxes } = this.grid;
    const { pdf, typeface, y } = flow;
    const { cells, heightMm } = row;
    const widthMm = widthsMm.reduce((sum, each) => sum + each);
    const bottomMm = y + heightMm;
    if (row === this.head) writeOperators(pdf, `${filling(BAND)} ${boxOf(PAGE.side, y, widthMm, heightMm)} f`);
    if (!boxes)
      writeOperators(pdf, `${RULE} ${placeOf(PAGE.side, bottomMm)} m ${placeOf(PAGE.side + widthMm, bottomMm)} l S`);
    let leftMm = PAGE.side;
    cells.forEach(({ lines, lettering }, index) => {
      const cellMm = widthsMm[index] ?? 0;
      const align = columns[index]?.align ?? 'left';
      if (boxes) writeOperators(pdf, `${RULE} ${boxOf(leftMm, y, cellMm, heightMm)} S`);
      const spareMm = boxes?.isCentred && row !== this.head ? heightMm - this.heightOf(lines.length) : 0;
      const x =
        align === 'left' ? leftMm + padding.sideMm + (this.guttersMm[index] ?? 0) : leftMm + cellMm - padding.sideMm;
      const firstMm = y + spareMm / 2 + padding.aboveMm + FIRST_BASELINE * sizeMm;
      lines.forEach((line, at) => typeface.draw(line, x, firstMm + at * sizeMm * LINE_HEIGHT, lettering, align));
      leftMm += cellMm;
    });
    flow.y = bottomMm;
  }

  private turnPage(): void {
    this.flow.newPage();
    if (this.head) this.paint(this.head);
  }

  /** Fills one page after another with a row that is too tall for any, and gives what is left of it. */
  private runOver(row: Row): Row {
    const roomMm = FOOT_MM - this.flow.y;
    if (row.heightMm <= roomMm + SLACK_MM) return row;
    const fitting = Math.max(1, Math.floor((roomMm - this.heightOf(0)) / (this.sizeMm * LINE_HEIGHT)));
    const part = (from: number, to?: number): Row =>
      this.rowOf(row.cells.map((cell) => ({ ...cell, lines: cell.lines.slice(from, to) })));
    this.paint(part(0, fitting));
    this.turnPage();
    return this.runOver(part(fitting));
  }

  write(): void {
    const { flow, head, rows } = this;
    if (flow.y + this.openingMm > FOOT_MM) this.turnPage();
    else if (head) this.paint(head);
    rows.forEach((row, index) => {
      // A short last row is not left alone on its page.
      const lastMm = index > 1 && index === rows.length - 2 ? (rows.at(-1)?.heightMm ?? 0) : 0;
      if (flow.y + this.roomFor(row) + (lastMm < this.heightOf(3) ? lastMm : 0) > FOOT_MM) this.turnPage();
      this.paint(this.runOver(row));
    });
  }
}

/** Labels and values, in two columns read downwards. */
export function particularsGrid(items: readonly (readonly string[])[], labelMm: number): Grid {
  const half = Math.ceil(items.length / 2);
  const [label, value] = [{ widthMm: labelMm, colour: INKS.muted }, { widthMm: TEXT_WIDTH / 2 - labelMm }];
  return {
    columns: [label, value, label, value],
    rows: items.slice(0, half).map((left, index) => [...left, ...(items[half + index] ?? [])]),
  };
}

const LONGEST_UNBROKEN = 22;

export const isShortColumn = (rows: Grid['rows'], index: number): boolean =>
  rows.every((row) => (row[index]?.length ?? 0) <= LONGEST_UNBROKEN);
