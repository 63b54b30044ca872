import type { jsPDF } from 'jspdf';
import { __createTable, type CellDef } from 'jspdf-autotable';
import { memory } from '../remembered.ts';
import { PAGE } from './pdf-operators.ts';
import { FONT_NAME, type Lettering, type Typeface } from './typeface.ts';

export interface Cell {
  /** As `Typeface.printable` gives it. */
  text: string;
  lettering: Lettering;
}

export interface ColumnSize {
  /** A column that is `unbroken` keeps its cells to one line. Those with no width share what is left. */
  widthMm?: number | 'unbroken' | undefined;
  leastMm?: number | undefined;
}

interface Unsized {
  columns: readonly ColumnSize[];
  head: Cell[] | undefined;
  rows: Cell[][];
  sizePt: number;
  sideMm: number;
  widthMm: number;
}

const cellOf = ({ text, lettering }: Cell): CellDef => ({
  content: text,
  styles: { fontStyle: lettering.bold ? 'bold' : 'normal' },
});

/** A column's widest line and its widest word. */
function widestOf(
  typeface: Typeface,
  rows: Cell[][],
  index: number,
): Record<'line' | 'word', Cell & { widthMm: number }> {
  const none = { text: '', lettering: { sizePt: 0 }, widthMm: 0 };
  let [line, word] = [none, none];
  for (const row of rows) {
    const { text: cellText, lettering } = row[index] ?? none;
    for (const text of cellText.split('\n')) {
      const widthMm = typeface.widthMm(text, lettering);
      if (widthMm > line.widthMm) line = { text, lettering, widthMm };
      if (widthMm <= word.widthMm) continue;
      for (const part of text.split(' ')) {
        const partMm = typeface.widthMm(part, lettering);
        if (partMm > word.widthMm) word = { text: part, lettering, widthMm: partMm };
      }
    }
  }
  return { line, word };
}

const sharedOut = memory<number[]>(200);

/** AutoTable shares the width out. It is slow over each cell, so it is shown only those that decide the matter. */
export function columnWidthsMm(pdf: jsPDF, typeface: Typeface, grid: Unsized): number[] {
  const { columns, head, rows, sizePt, sideMm, widthMm } = grid;
  const fixedMm = columns.map((column) => column.widthMm).filter((width) => typeof width === 'number');
  if (fixedMm.length === columns.length) return fixedMm;
  const widest = columns.map((_, index) => widestOf(typeface, rows, index));
  // Each cargo item has the same tables, and all digits are equally wide.
  const needs = widest.map(({ line, word }) => [line.widthMm.toFixed(3), word.widthMm.toFixed(3)]);
  const key = JSON.stringify([needs, head, columns, sizePt, sideMm, widthMm]);
  return sharedOut(pdf, key, () =>
    __createTable(pdf, {
      head: head ? [head.map(cellOf)] : [],
      body: [widest.map(({ line }) => cellOf(line)), widest.map(({ word }) => cellOf(word))],
      theme: 'plain',
      margin: PAGE.side,
      tableWidth: widthMm,
      styles: { font: FONT_NAME, fontSize: sizePt, cellPadding: sideMm, overflow: 'visible' },
      columnStyles: Object.fromEntries(
        columns.map(({ widthMm: width = 'auto' as const, leastMm = 0 }, index) => [
          index,
          { cellWidth: width === 'unbroken' ? 'wrap' : width, minCellWidth: leastMm },
        ]),
      ),
    }).columns.map(({ width }) => width),
  );
}
