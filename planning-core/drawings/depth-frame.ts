import { nice, ticks } from 'd3-array';
import { formatBrief } from '../text/format.ts';
import { label, line, SMALL, type Paint, type Point, type Shape } from './drawing.ts';

/** Axes with a length along the foot and depth down the side. */
export interface DepthFrame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  deepestM: number;
  at: (alongM: number, downM: number) => Point;
  level: (downM: number, paint: Paint) => Shape;
  axes: (alongTitle: string, downTitle: string) => Shape[];
}

export function depthFrame(top: number, bottom: number, [fromM, toM]: [number, number], reachM: number): DepthFrame {
  const [left, right] = [40, 470];
  const [, deepestM] = nice(0, Math.max(reachM, 1), 5);
  const at = (alongM: number, downM: number): Point => [
    left + ((right - left) * (alongM - fromM)) / (toM - fromM),
    top + ((bottom - top) * downM) / deepestM,
  ];
  const level = (downM: number, paint: Paint): Shape => line([at(fromM, downM), at(toM, downM)], paint);
  const axes = (alongTitle: string, downTitle: string): Shape[] => [
    ...ticks(0, deepestM, 5).map((downM) =>
      label([left - 5, at(0, downM)[1] + 3], formatBrief(downM), { ...SMALL, anchor: 'end' }),
    ),
    ...ticks(0, toM, 7).map((alongM) =>
      label([at(alongM, 0)[0], bottom + 13], formatBrief(alongM), { ...SMALL, anchor: 'middle' }),
    ),
    line([at(fromM, 0), at(fromM, deepestM), at(toM, deepestM)], { width: 0.8 }),
    label([2, top - 19], downTitle, SMALL),
    label([(left + right) / 2, bottom + 27], alongTitle, { ...SMALL, anchor: 'middle' }),
  ];
  return { left, right, top, bottom, deepestM, at, level, axes };
}

/** Two to a row, above the frame. */
export function legend(entries: readonly { text: string; paint: Paint }[]): Shape[] {
  return entries.flatMap(({ text, paint }, index) => {
    const [x, y] = [40 + (index % 2) * 215, 11 + Math.floor(index / 2) * 14];
    const sample: Point[] = [
      [x, y - 3],
      [x + 24, y - 3],
    ];
    return [line(sample, paint), label([x + 30, y], text, { size: 9 })];
  });
}
