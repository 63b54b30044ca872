import type { jsPDF } from 'jspdf';
import type { Drawing, Paint, Point } from '../drawings/drawing.ts';
import { placeOf, POINTS_PER_MM, writeOperators } from './pdf-operators.ts';
import { INKS } from './pdf-palette.ts';
import type { Typeface } from './typeface.ts';

const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };

/** Draws as vectors, at `scale` millimetres to a unit of the drawing. */
export function paintDrawing(
  pdf: jsPDF,
  typeface: Typeface,
  { shapes, width }: Drawing,
  [leftMm, topMm]: Point,
  scale: number,
): void {
  const onPage = ([x, y]: Point): [number, number] => [leftMm + x * scale, topMm + y * scale];
  const usePaint = ({ stroke, fill, width: lineWidth = 1, dash = [] }: Paint): void => {
    if (stroke) pdf.setDrawColor(INKS[stroke]);
    if (fill) pdf.setFillColor(INKS[fill]);
    pdf.setLineWidth(lineWidth * scale).setLineDashPattern(
      dash.map((length) => length * scale),
      0,
    );
  };
  pdf.setLineJoin('round');
  for (const shape of shapes) {
    if (shape.kind === 'text') {
      const lettering = { sizePt: shape.size * scale * POINTS_PER_MM, bold: shape.bold, colour: INKS[shape.ink] };
      const text = typeface.printable(shape.text);
      const [[x, y], widthMm] = [onPage(shape.at), typeface.widthMm(text, lettering)];
      // A drawing can only guess how wide a name is, so one that would stick out is moved in.
      const lastLeftMm = leftMm + width * scale - widthMm;
      typeface.draw(
        text,
        Math.max(leftMm, Math.min(lastLeftMm, x - SHARE_BEFORE[shape.anchor] * widthMm)),
        y,
        lettering,
      );
      continue;
    }
    usePaint(shape);
    if (shape.kind === 'circle') {
      pdf.circle(...onPage(shape.at), shape.radius * scale, shape.fill ? (shape.stroke ? 'FD' : 'F') : 'S');
      continue;
    }
    if (!shape.lines.some((points) => points.length > 0)) continue;
    for (const points of shape.lines) {
      const moves = points.map((point, index) => `${placeOf(pdf, ...onPage(point))} ${index === 0 ? 'm' : 'l'}`);
      writeOperators(pdf, moves.join(' '));
      if (shape.closed) pdf.close();
    }
    if (!shape.fill) pdf.stroke();
    else if (shape.stroke) pdf.fillStrokeEvenOdd();
    else pdf.fillEvenOdd();
  }
  pdf.setLineDashPattern([], 0);
}
