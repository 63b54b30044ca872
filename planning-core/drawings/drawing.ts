/** A picture as plain shapes, which the screen draws as SVG and the documents as PDF vectors. */

export type Point = readonly [x: number, y: number];

/** Colours by purpose. Each renderer has its own palette. */
export type Ink =
  | 'ink'
  | 'muted'
  | 'grid'
  | 'paper'
  | 'sea'
  | 'land'
  | 'coast'
  | 'route'
  | 'hull'
  | 'accent'
  | 'good'
  | 'bad'
  | 'bad-tint'
  | 'warn'
  | 'warn-ground'
  | `shelter-${12 | 24 | 48 | 'far'}`;

export interface Paint {
  stroke?: Ink;
  fill?: Ink;
  width?: number;
  dash?: readonly number[];
}

export interface TextStyle {
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  ink?: Ink;
  bold?: boolean;
}

export type Shape =
  | ({ kind: 'path'; lines: readonly (readonly Point[])[]; closed: boolean } & Paint)
  | ({ kind: 'circle'; at: Point; radius: number } & Paint)
  | ({ kind: 'text'; at: Point; text: string } & Required<TextStyle>);

/** y runs down the page. Closed paths fill by the even-odd rule. */
export interface Drawing {
  /** What the picture shows, for a caption and for a screen reader. */
  caption: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export const line = (points: readonly Point[], paint: Paint = {}): Shape => ({
  kind: 'path',
  lines: [points],
  closed: false,
  stroke: 'ink',
  ...paint,
});

export const polygon = (points: readonly Point[], paint: Paint): Shape => ({
  kind: 'path',
  lines: [points],
  closed: true,
  ...paint,
});

export const rectangle = (x: number, y: number, width: number, height: number, paint: Paint): Shape =>
  polygon(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    paint,
  );

export const diamond = ([x, y]: Point, reach: number, paint: Paint): Shape =>
  polygon(
    [
      [x, y - reach],
      [x + reach, y],
      [x, y + reach],
      [x - reach, y],
    ],
    paint,
  );

export const circle = (at: Point, radius: number, paint: Paint): Shape => ({ kind: 'circle', at, radius, ...paint });

export const label = (at: Point, text: string, style: TextStyle = {}): Shape => ({
  kind: 'text',
  at,
  text,
  size: 10,
  anchor: 'start',
  ink: 'ink',
  bold: false,
  ...style,
});

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/\p{Surrogate}$/u, '')}…` : text;

/** For ticks and notes. */
export const SMALL = { size: 9, ink: 'muted' } as const;
