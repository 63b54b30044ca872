import { greatest, mean, nice, pairs, ticks } from 'd3-array';
import type { StabilityAssessment } from '../assessment/stability.ts';
import { clamp } from '../numeric.ts';
import { curveBetween, lastHeelDeg, peakOf, rangeAbove } from '../stability/lever-curve.ts';
import { formatBrief, formatNumber } from '../text/format.ts';
import { label, line, polygon, SMALL, type Drawing, type Point } from './drawing.ts';

const FRAME = { left: 44, right: 470, top: 10, height: 158 };
const FLAG_ROW = 11;
const LETTER_WIDTH = 4.6;

export function leverPlot(
  { curve: whole, gmM, windLever, marks }: StabilityAssessment,
  floodingDeg: number | undefined,
): Drawing | undefined {
  if (!whole) return undefined;
  const [, endDeg] = nice(0, Math.min(lastHeelDeg(whole), Math.max(40, (rangeAbove(whole, 0)?.toDeg ?? 0) + 3)), 8);
  const curve = curveBetween(whole, 0, endDeg);
  // Each flies higher than those to its right, so that no staff crosses a label.
  const flags = [
    ...marks.map((mark) => ({ ...mark, ink: 'muted' as const })),
    { heelDeg: floodingDeg ?? Infinity, text: 'flooding', ink: 'bad' as const },
  ]
    .filter(({ heelDeg }) => heelDeg <= endDeg && heelDeg < 90)
    .sort((a, b) => a.heelDeg - b.heelDeg);
  const { left, right } = FRAME;
  const top = FRAME.top + FLAG_ROW * Math.max(1, flags.length);
  const bottom = top + FRAME.height;
  const [lowM, highM] = nice(
    Math.min(0, ...curve.map(({ leverM }) => leverM)),
    1.1 * Math.max(0.1, peakOf(curve).leverM, windLever?.value ?? 0),
    6,
  );
  const at = (heelDeg: number, leverM: number): Point => [
    left + ((right - left) * heelDeg) / endDeg,
    bottom - ((bottom - top) * (leverM - lowM)) / (highM - lowM),
  ];
  const counted = curveBetween(curve, 0, Math.min(floodingDeg ?? endDeg, rangeAbove(curve, 0)?.toDeg ?? 0));
  // Under the curve, in the widest space between the staffs.
  const above = rangeAbove(curve, windLever?.value ?? 0);
  const [fromDeg, toDeg] = [above?.fromDeg ?? 0, above?.toDeg ?? endDeg];
  const staffsDeg = flags.map(({ heelDeg }) => clamp(heelDeg, fromDeg, toDeg));
  const windLabelDeg = mean(greatest(pairs([fromDeg, ...staffsDeg, toDeg]), ([from, to]) => to - from) ?? []) ?? 0;
  const shapes = [
    polygon([at(0, 0), ...counted.map(({ heelDeg, leverM }) => at(heelDeg, leverM)), at(lastHeelDeg(counted), 0)], {
      fill: 'sea',
    }),
    ...ticks(lowM, highM, 6).flatMap((leverM) => [
      line([at(0, leverM), at(endDeg, leverM)], leverM === 0 ? { width: 0.8 } : { stroke: 'grid', width: 0.5 }),
      label([left - 5, at(0, leverM)[1] + 3], formatBrief(leverM), { ...SMALL, anchor: 'end' }),
    ]),
    ...ticks(0, endDeg, 8).map((heelDeg) =>
      label([at(heelDeg, 0)[0], bottom + 13], `${heelDeg}°`, { ...SMALL, anchor: 'middle' }),
    ),
    label([left - 5, top - 10], 'GZ, m', { ...SMALL, anchor: 'end' }),
    line(
      curve.map(({ heelDeg, leverM }) => at(heelDeg, leverM)),
      { stroke: 'accent', width: 1.8 },
    ),
    ...(windLever
      ? [
          line([at(0, windLever.value), at(endDeg, windLever.value)], { stroke: 'route', width: 1.3, dash: [5, 3] }),
          label([at(windLabelDeg, 0)[0], at(0, windLever.value)[1] - 4], `wind ${formatNumber(windLever.value, 2)} m`, {
            size: 9,
            ink: 'route',
            anchor: 'middle',
          }),
        ]
      : []),
    ...flags.flatMap(({ heelDeg, text, ink }, index) => {
      const [x] = at(heelDeg, 0);
      const y = top - 4 - FLAG_ROW * (flags.length - 1 - index);
      const isLate = x + LETTER_WIDTH * text.length > right + 7;
      return [
        line(
          [
            [x, bottom],
            [x, y - 7],
          ],
          { stroke: ink, width: 0.8, dash: [2, 2] },
        ),
        label([x + (isLate ? -3 : 3), y], text, { size: 9, ink, anchor: isLate ? 'end' : 'start' }),
      ];
    }),
  ];
  const gm = gmM === undefined ? '' : `, with a GM of ${formatNumber(gmM, 2)} m`;
  const windMps = windLever?.working.at(-1)?.values.V;
  return {
    caption: `Righting lever against heel${gm}. The shaded part is what counts, up to flooding or vanishing stability.${windMps ? ` The wind is ${windMps} m/s.` : ''}`,
    width: 480,
    height: bottom + 20,
    shapes,
  };
}
