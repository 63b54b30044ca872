import type { jsPDF } from 'jspdf';
import type { Drawing, Paint, Point } from '../drawings/drawing.ts';
import { filling, fineLength, placeOf, POINTS_PER_MM, stroking, writeOperators } from './pdf-operators.ts';
import { INKS } from './pdf-palette.ts';
import type { Typeface } from './typeface.ts';

const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };

function paintOf({ stroke, fill, width = 1, dash = [] }: Paint, scale: number): string {
  const dashes = dash.map((length) => fineLength(length * scale)).join(' ');
  return `${stroking(INKS[stroke ?? 'ink'], width * scale)} ${fill ? filling(INKS[fill]) : ''} [${dashes}] 0 d`;
}

/** Draws as vectors, at `scale` millimetres to a unit of the drawing. */
export function paintDrawing(
  pdf: jsPDF,
  typeface: Typeface,
  { shapes, width }: Drawing,
  [leftMm, topMm]: Point,
  scale: number,
): void {
  const acrossMm = (point: Point): number => leftMm + point[0] * scale;
  const downMm = (point: Point): number => topMm + point[1] * scale;
  const moveTo = (point: Point, index: number): string =>
    placeOf(acrossMm(point), downMm(point)) + (index === 0 ? ' m' : ' l');
  pdf.setLineJoin('round');
  for (const shape of shapes) {
    if (shape.kind === 'text') {
      const lettering = { sizePt: shape.size * scale * POINTS_PER_MM, bold: shape.bold, colour: INKS[shape.ink] };
      const text = typeface.printable(shape.text);
      const widthMm = typeface.widthMm(text, lettering);
      // A drawing can only guess how wide a name is, so one that would stick out is moved in.
      const startMm = Math.min(
        leftMm + width * scale - widthMm,
        acrossMm(shape.at) - SHARE_BEFORE[shape.anchor] * widthMm,
      );
      typeface.draw(text, Math.max(leftMm, startMm), downMm(shape.at), lettering);
    } else if (shape.kind === 'circle') {
      writeOperators(pdf, paintOf(shape, scale));
      const style = shape.fill ? (shape.stroke ? 'FD' : 'F') : 'S';
      pdf.circle(acrossMm(shape.at), downMm(shape.at), shape.radius * scale, style);
    } else {
      const paths = shape.lines
        .filter((points) => points.length > 0)
        .map((points) => points.map(moveTo).join(' ') + (shape.closed ? ' h' : ''));
      const painting = shape.fill ? (shape.stroke ? 'B*' : 'f*') : 'S';
      if (paths.length > 0) writeOperators(pdf, `${paintOf(shape, scale)} ${paths.join('\n')} ${painting}`);
    }
  }
  pdf.setLineDashPattern([], 0);
}
