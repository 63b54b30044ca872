import { nice, ticks } from 'd3-array';
import { AREA_AB_END_DEG, type EscortAreas, type EscortHull } from '../rules/escort-criteria.ts';
import { curveBetween, lastHeelDeg, peakOf, type LeverCurve } from '../stability/lever-curve.ts';
import { formatBrief, formatNumber } from '../text/format.ts';
import type { ConditionEscort } from '../tug/escort.ts';
import type { ConditionStability } from '../tug/stability.ts';
import type { TowingSituation } from '../tug/towing-situation.ts';
import {
  circle,
  label,
  line,
  polygon,
  SMALL,
  type Drawing,
  type Ink,
  type Paint,
  type Point,
  type Shape,
} from './drawing.ts';

const [WIDTH, HEIGHT, TOP, BOTTOM] = [480, 214, 22, 176];
const [RIGHTING, HEELING] = ['shelter-12', 'bad-tint'] as const;
const GZ: Paint = { stroke: 'accent', width: 1.8 };
const ARM: Paint = { stroke: 'route', width: 1.4 };

interface Axes {
  at: (heelDeg: number, leverM: number) => Point;
  trace: (curve: LeverCurve, paint: Paint) => Shape;
  between: (upper: LeverCurve, lower: LeverCurve, fromDeg: number, toDeg: number, fill: Ink) => Shape;
  upright: (heelDeg: number, text: string, ink: Ink) => Shape[];
  grid: Shape[];
}

function axes(left: number, right: number, endDeg: number, curves: LeverCurve[]): Axes {
  const leversM = curves.flatMap((curve) => curveBetween(curve, 0, endDeg).map(({ leverM }) => leverM));
  const [lowM, highM] = nice(Math.min(0, ...leversM), 1.05 * Math.max(0.1, ...leversM), 5);
  const at: Axes['at'] = (heelDeg, leverM) => [
    left + ((right - left) * heelDeg) / endDeg,
    BOTTOM - ((BOTTOM - TOP) * (leverM - lowM)) / (highM - lowM),
  ];
  const points = (curve: LeverCurve, fromDeg: number, toDeg: number): Point[] =>
    curveBetween(curve, fromDeg, Math.min(toDeg, endDeg)).map(({ heelDeg, leverM }) => at(heelDeg, leverM));
  return {
    at,
    trace: (curve, paint) => line(points(curve, 0, endDeg), paint),
    between: (upper, lower, fromDeg, toDeg, fill) =>
      polygon([...points(upper, fromDeg, toDeg), ...points(lower, fromDeg, toDeg).toReversed()], { fill }),
    upright: (heelDeg, text, ink) =>
      heelDeg > endDeg
        ? []
        : [
            line([at(heelDeg, lowM), at(heelDeg, highM)], { stroke: ink, width: 0.9, dash: [2, 2] }),
            label([Math.min(at(heelDeg, 0)[0], WIDTH - 26), TOP - 4], text, { size: 9, ink, anchor: 'middle' }),
          ],
    grid: [
      ...ticks(lowM, highM, 5).flatMap((leverM) => [
        line([at(0, leverM), at(endDeg, leverM)], leverM === 0 ? { width: 0.8 } : { stroke: 'grid', width: 0.5 }),
        label([left - 5, at(0, leverM)[1] + 3], formatBrief(leverM), { ...SMALL, anchor: 'end' }),
      ]),
      ...ticks(0, endDeg, (right - left) / 50).map((heelDeg) =>
        label([at(heelDeg, 0)[0], BOTTOM + 13], `${heelDeg}°`, { ...SMALL, anchor: 'middle' }),
      ),
      label([left - 5, TOP - 10], 'm', { ...SMALL, anchor: 'end' }),
    ],
  };
}

const key = (entries: [text: string, paint: Paint][]): Shape[] =>
  entries.flatMap(([text, paint], index) => {
    const [x, y] = [36 + (index === 0 ? 0 : 126 * index - 66), HEIGHT - 8];
    const sample: Point[] = [
      [x, y - 3],
      [x + 18, y - 3],
    ];
    return [line(sample, paint), label([x + 22, y], text, SMALL)];
  });

const areaName = (at: Point, text: string): Shape => label([at[0], at[1] + 4], text, { bold: true, anchor: 'middle' });
const leverAtM = (curve: LeverCurve, heelDeg: number): number => curveBetween(curve, heelDeg, heelDeg)[0]?.leverM ?? 0;

/** The areas are shaded for whichever self-tripping arm asks more of the tug. */
export function trippingPlot({ condition, name }: ConditionStability, situation: TowingSituation): Drawing | undefined {
  const { gzTable: curve, floodingDeg } = condition;
  const { lr, bv, dragged, pointName } = situation;
  const isBvWorse = !lr.balance || (bv.balance?.areaBMRad ?? 0) > lr.balance.areaBMRad;
  const shaded = isBvWorse ? bv.balance : lr.balance;
  if (!curve || !shaded) return undefined;
  const arms: [string, LeverCurve | undefined, Paint][] = [
    ['LR self-tripping', lr.balance?.arm, ARM],
    ['BV proposal', bv.balance?.arm, { stroke: 'ink', width: 1.1, dash: [6, 3] }],
    ['LR tow-tripping', dragged.heeling?.arm, { stroke: 'warn', width: 1.3, dash: [1.5, 2] }],
  ];
  const drawn = arms.flatMap(([text, arm, paint]) => (arm ? [{ text, arm, paint }] : []));
  const plot = axes(36, 468, Math.min(lastHeelDeg(curve), Math.max(40, shaded.endDeg + 10)), [
    curve,
    ...drawn.map(({ arm }) => arm),
  ]);
  const { arm, endDeg, equilibriumDeg } = shaded;
  const restDeg = Math.min(equilibriumDeg ?? endDeg, endDeg);
  const within = (heelDeg: number): Point => plot.at(heelDeg, (leverAtM(curve, heelDeg) + leverAtM(arm, heelDeg)) / 2);
  return {
    caption: `${name}, ${pointName}: GZ and the heeling arms. Area A must be at least area B, shaded here for ${isBvWorse ? 'BV’s proposal' : 'LR'}.`,
    width: WIDTH,
    height: HEIGHT,
    shapes: [
      plot.between(curve, arm, restDeg, endDeg, RIGHTING),
      plot.between(arm, curve, 0, restDeg, HEELING),
      ...plot.grid,
      ...drawn.map((one) => plot.trace(one.arm, one.paint)),
      plot.trace(curve, GZ),
      ...(floodingDeg === undefined ? [] : plot.upright(floodingDeg, 'flooding', 'bad')),
      ...(restDeg < endDeg
        ? [
            circle(plot.at(restDeg, leverAtM(arm, restDeg)), 2.5, { fill: 'ink' }),
            areaName(within((restDeg + endDeg) / 2), 'A'),
          ]
        : []),
      areaName(within(restDeg / 4), 'B'),
      ...key([['GZ', GZ], ...drawn.map(({ text, paint }): [string, Paint] => [text, paint])]),
    ],
  };
}

const HATCH_STEP = 8;
const level = (leverM: number): LeverCurve => [0, 180].map((heelDeg) => ({ heelDeg, leverM }));

/** The heeling area overlaps the righting one, so it is outlined and hatched. */
function areaPair(
  plot: Axes,
  curve: LeverCurve,
  armM: number,
  [fromDeg, toDeg]: [number, number],
  names: string,
): Shape[] {
  const [[left, top], [right, bottom]] = [plot.at(fromDeg, armM), plot.at(toDeg, 0)];
  const hatching = Array.from({ length: Math.ceil((right - left) / HATCH_STEP) }, (_, index): Point[] => [
    [left + HATCH_STEP * index, top],
    [left + HATCH_STEP * index, bottom],
  ]);
  const nameDeg = fromDeg + 0.72 * (toDeg - fromDeg);
  const heelingName: Point = [(left + right) / 2, (top + bottom) / 2];
  return [
    plot.between(curve, level(0), fromDeg, toDeg, RIGHTING),
    { kind: 'path', lines: hatching, closed: false, stroke: 'route', width: 0.5 },
    ...plot.grid,
    plot.trace(level(armM), ARM),
    plot.trace(curve, GZ),
    ...(toDeg > fromDeg
      ? [
          areaName(plot.at(nameDeg, (leverAtM(curve, nameDeg) + armM) / 2), names.charAt(0)),
          circle(heelingName, 7, { fill: 'paper' }),
          areaName(heelingName, names.charAt(1)),
        ]
      : []),
  ];
}

function escortShapes({ curve, floodingDeg, deckImmersionDeg }: EscortHull, armM: number, areas: EscortAreas): Shape[] {
  const curves = [curve, level(armM), level(peakOf(curveBetween(curve, 0, 45)).leverM)];
  const [first, second] = [axes(36, 228, 25, curves), axes(276, 468, 45, curves)];
  const restDeg = Math.min(areas.equilibriumDeg ?? Infinity, AREA_AB_END_DEG);
  return [
    ...areaPair(first, curve, armM, [restDeg, Math.max(restDeg, Math.min(AREA_AB_END_DEG, floodingDeg))], 'AB'),
    ...(deckImmersionDeg === undefined ? [] : first.upright(deckImmersionDeg, 'deck edge', 'muted')),
    ...areaPair(second, curve, armM, [0, areas.endDeg], 'CD'),
    ...second.upright(floodingDeg, 'flooding', 'bad'),
    ...key([
      ['GZ', GZ],
      [`Heeling arm, ${formatNumber(armM, 3)} m`, ARM],
    ]),
  ];
}

export function escortPlot({ name, hull, arm, answers }: ConditionEscort): Drawing | undefined {
  const areas = answers.find(({ society }) => society === 'lr')?.areas;
  if (!hull || !arm || !areas) return undefined;
  return {
    caption: `${name}, escorting: the shaded areas A and C lie under GZ, and the hatched B and D under the heeling arm, to LR’s limits.`,
    width: WIDTH,
    height: HEIGHT,
    shapes: escortShapes(hull, arm.value, areas),
  };
}
