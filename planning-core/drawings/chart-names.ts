import { least } from 'd3-array';
import { label, type Point, type Shape, type TextStyle } from './drawing.ts';

/** In sizes of the font. */
const LETTER_WIDTH = 0.6;
const CAPITAL_HEIGHT = 0.75;
/** From a mark's centre to its name. */
const REACH = 6;
/** The side of the squares in which the page is known to be inked. */
const SQUARE = 2;
/** Where a name may lie from its mark, the best first. */
const BEARINGS = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
] as const;

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right + 3 && b.left < a.right + 3 && a.top < b.bottom + 2 && b.top < a.bottom + 2;

/** Sets names beside their marks, as clear of the lines and marks on a chart as can be. */
export class ChartNames {
  private readonly width: number;
  private readonly height: number;
  private readonly inked: Uint8Array;
  private readonly taken: Box[] = [];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.inked = new Uint8Array(Math.ceil(width / SQUARE) * Math.ceil(height / SQUARE));
  }

  private eachSquare({ left, top, right, bottom }: Box, visit: (square: number) => void): void {
    const across = Math.ceil(this.width / SQUARE);
    for (let row = Math.floor(top / SQUARE); row <= bottom / SQUARE; row++)
      for (let column = Math.floor(left / SQUARE); column <= right / SQUARE; column++) visit(row * across + column);
  }

  avoidMark(x: number, y: number, reach: number): void {
    const box = { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach };
    this.eachSquare(box, (square) => (this.inked[square] = 1));
  }

  avoidLine(points: readonly Point[], reach: number): void {
    let [x, y] = points[0] ?? [0, 0];
    for (const to of points) {
      const [east, south] = [to[0] - x, to[1] - y];
      const steps = Math.floor(Math.hypot(east, south) / SQUARE);
      for (let step = 1; step <= steps; step++)
        this.avoidMark(x + (east * step) / steps, y + (south * step) / steps, reach);
      if (steps > 0) [x, y] = to;
    }
  }

  private inkUnder(box: Box): number {
    let squares = 0;
    this.eachSquare(box, (square) => (squares += this.inked[square] ?? 0));
    return squares;
  }

  /** A name that would cover another is left out. */
  place([x, y]: Point, text: string, style: TextStyle & { size: number }): Shape[] {
    const [width, height] = [text.length * LETTER_WIDTH * style.size, CAPITAL_HEIGHT * style.size];
    const places = BEARINGS.map(([east, south]) => {
      const left = x + east * (REACH + width / 2) - width / 2;
      const top = y + south * (REACH + height / 2) - height / 2;
      return { east, left, top, right: left + width, bottom: top + height };
    }).filter(
      (box) =>
        box.left > 2 &&
        box.right < this.width - 2 &&
        box.top > 2 &&
        box.bottom < this.height - 2 &&
        !this.taken.some((other) => overlap(box, other)),
    );
    const best = least(places, (box) => this.inkUnder(box));
    if (!best) return [];
    this.taken.push(best);
    // The width is a guess, so the end next to the mark is the one that is fixed.
    const anchor = best.east > 0 ? 'start' : best.east < 0 ? 'end' : 'middle';
    return [label([x + best.east * REACH, best.bottom], text, { ...style, anchor })];
  }
}
