import type { jsPDF } from 'jspdf';

export const POINTS_PER_MM = 72 / 25.4;

/** Millimetres from the top left corner, as PDF counts them: in points from the bottom left, here to a tenth. */
export const placeOf = (pdf: jsPDF, xMm: number, yMm: number): string =>
  `${Math.round(10 * xMm * POINTS_PER_MM) / 10} ${Math.round(10 * (pdf.internal.pageSize.height - yMm) * POINTS_PER_MM) / 10}`;

/** Straight into the current page, for what a document holds tens of thousands of. jsPDF's types leave this out. */
export const writeOperators = (pdf: jsPDF, operators: string): void =>
  (pdf.internal as unknown as { write: (text: string) => void }).write(operators);
