import type { CatenaryAssessment } from '../assessment/catenary.ts';
import type { LegLine } from '../assessment/leg-lines.ts';
import { isMissing } from '../checks/missing.ts';
import { depthText } from '../tables/sea-room-tables.ts';
import { formatBrief, formatForce, formatNumber } from '../text/format.ts';
import { hang, shapeOf, type Catenary, type Offset } from '../towing/catenary.ts';
import { paidOut } from '../towing/line-parts.ts';
import type { ForceUnit } from '../units.ts';
import { depthFrame, legend } from './depth-frame.ts';
import {
  circle,
  label,
  line,
  polygon,
  rectangle,
  SMALL,
  type Drawing,
  type Paint,
  type Point,
  type Shape,
} from './drawing.ts';

type Curve = Catenary & { points: Offset[][]; text: string; paint: Paint };

const STEPS = 60;
const HULL: Paint = { fill: 'hull', stroke: 'ink', width: 0.8 };
/** Outlines from the end of the line, not to scale. */
const TUG: Point[] = [
  [0, -3],
  [0, 3],
  [-27, 3],
  [-33, -7],
  [-26, -6],
  [-25, -14],
  [-17, -14],
  [-15, -3],
];
const TOW: Point[] = [
  [0, -5],
  [5, 4],
  [35, 4],
  [35, -5],
];

const placed = (outline: Point[], [x, y]: Point): Shape =>
  polygon(
    outline.map(([dx, dy]) => [x + dx, y + dy]),
    HULL,
  );

/** The line over the seabed at a leg's least depth. Depth is drawn to a larger scale than distance. */
export function lineProfile(
  catenary: CatenaryAssessment,
  on: LegLine | undefined,
  unit: ForceUnit,
): Drawing | undefined {
  const { line: parts, ruleLengthM, clearanceM } = catenary;
  if (isMissing(parts) || !on || ruleLengthM === undefined) return undefined;
  const { outM, depthM, lowTension, meanTension } = on;
  const hung = (lengthM: number, tensionKN: number, name: string, paint: Paint): Curve => {
    const segments = paidOut(parts, lengthM);
    const curve = hang(segments, tensionKN);
    const text = `${name}${formatNumber(Math.ceil(lengthM), 0)} m at ${formatForce(tensionKN, unit)}: sag ${formatNumber(curve.sagM, 1)} m`;
    return { ...curve, points: shapeOf(segments, curve, STEPS), text, paint };
  };
  const slack = outM > 0 && hung(outM, lowTension.value, '', { stroke: 'route', width: 1.8 });
  const taut = outM > 0 && hung(outM, meanTension.value, '', { stroke: 'accent', width: 1.2, dash: [6, 3] });
  const rule =
    (on.isShort || !slack) &&
    hung(ruleLengthM, lowTension.value, 'Rule, ', { stroke: 'bad', width: 1.2, dash: [1.5, 2.5] });
  const curves = [slack, taut, rule].filter((curve) => curve !== false);
  const widestM = Math.max(...curves.map(({ spanM }) => spanM));
  const deepestSagM = Math.max(...curves.map(({ sagM }) => sagM));
  const showsBed = depthM <= 4 * deepestSagM + clearanceM;
  const frame = depthFrame(
    56,
    196,
    [-0.1 * widestM, 1.11 * widestM],
    showsBed ? Math.max(depthM * 1.15, 5) : deepestSagM * 1.3,
  );
  const { left, right, top, bottom } = frame;
  const bedY = showsBed ? frame.at(0, depthM)[1] : bottom;
  const source = on.isCharted ? 'charted' : 'advisory grid';
  const bedText = `Seabed at ${depthText(depthM, on.isCharted)} m, ${source}${showsBed ? '' : ': below the picture'}`;
  const spanM = slack ? slack.spanM : widestM;
  const shapes = [
    rectangle(left, top, right - left, bedY - top, { fill: 'sea' }),
    ...(showsBed
      ? [
          rectangle(left, bedY, right - left, bottom - bedY, { fill: 'land' }),
          frame.level(depthM, { stroke: 'coast', width: 1.2 }),
        ]
      : []),
    ...(showsBed && depthM > clearanceM
      ? [frame.level(depthM - clearanceM, { stroke: 'muted', width: 0.6, dash: [2, 2] })]
      : []),
    frame.level(0, { stroke: 'accent', width: 0.6 }),
    ...frame.axes('Distance from the tug, m', 'Depth, m'),
    // A line that would hang below the seabed is drawn along it.
    ...curves.map(({ points, paint }) =>
      line(
        points.flat().map(([alongM, downM]) => frame.at(alongM, Math.min(downM, depthM))),
        paint,
      ),
    ),
    ...(slack
      ? slack.points
          .slice(1)
          .flatMap((part) =>
            part
              .slice(0, 1)
              .map((joint) => circle(frame.at(...joint), 2.2, { fill: 'paper', stroke: 'route', width: 1 })),
          )
      : []),
    placed(TUG, frame.at(0, 0)),
    placed(TOW, frame.at(spanM, 0)),
    label([frame.at(spanM, 0)[0] + 18, top - 9], 'Tow', { ...SMALL, anchor: 'middle' }),
    label([frame.at(0, 0)[0] - 8, top - 9], 'Tug', SMALL),
    label([left + 5, bottom - 5], bedText, { size: 9 }),
    ...legend(curves),
  ];
  const outcome = slack
    ? `${formatNumber(outM, 0)} m out, at the low tension and at the tug’s pull in Hs ${formatNumber(on.waveHeightM, 1)} m. Rings mark the joints.`
    : `no line stays ${formatBrief(clearanceM)} m off the bottom.`;
  return {
    caption: `The line on the leg to ${on.leg.toName}: ${outcome} Depth and distance have different scales.`,
    width: 480,
    height: 230,
    shapes,
  };
}
