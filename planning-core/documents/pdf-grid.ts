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
const FOOT_MM = PAGE.height - PAGE.bottom;

/** A grid with its columns sized and its text wrapped, which can say how much room it needs before it is written. */
export class SetGrid {
  private readonly flow: Flow;
  private readonly grid: Grid;
  private readonly padding: NonNullable<Grid['padding']>;
  private readonly sizeMm: number;
  private readonly widthsMm: number[];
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
      const x = align === 'left' ? leftMm + padding.sideMm : leftMm + cellMm - padding.sideMm;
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

  write(): void {
    const { flow, head } = this;
    if (flow.y + this.openingMm > FOOT_MM) this.turnPage();
    else if (head) this.paint(head);
    for (let row of this.rows) {
      if (flow.y + this.roomFor(row) > FOOT_MM) this.turnPage();
      while (flow.y + row.heightMm > FOOT_MM) {
        const fitting = Math.max(1, Math.floor((FOOT_MM - flow.y - this.heightOf(0)) / (this.sizeMm * LINE_HEIGHT)));
        const { cells } = row;
        const part = (from: number, to?: number): Row =>
          this.rowOf(cells.map((cell) => ({ ...cell, lines: cell.lines.slice(from, to) })));
        this.paint(part(0, fitting));
        row = part(fitting);
        if (row.cells.every(({ lines }) => lines.length === 0)) break;
        this.turnPage();
      }
      if (row.cells.some(({ lines }) => lines.length > 0)) this.paint(row);
    }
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
