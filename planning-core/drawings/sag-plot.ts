import { range, ticks } from 'd3-array';
import type { CatenaryAssessment } from '../assessment/catenary.ts';
import type { LegLine } from '../assessment/leg-lines.ts';
import { isMissing } from '../checks/missing.ts';
import { formatForce } from '../text/format.ts';
import { hang } from '../towing/catenary.ts';
import { longestClearM } from '../towing/line-limits.ts';
import { carriedM, paidOut } from '../towing/line-parts.ts';
import type { ForceUnit } from '../units.ts';
import { depthFrame, legend } from './depth-frame.ts';
import { circle, label, line, SMALL, type Drawing, type Paint, type Shape } from './drawing.ts';

interface Series {
  tensionKN: number;
  name: string;
  paint: Paint;
}

const STEPS = 40;
const LIMIT: Paint = { stroke: 'bad', width: 0.9, dash: [8, 2, 2, 2] };
const SHARES = [
  { share: 0.25, name: 'quarter pull', dash: [1.5, 2.5] },
  { share: 0.5, name: 'half pull', dash: [6, 3] },
  { share: 1, name: 'bollard pull', dash: undefined },
];

/** Sag against the length paid out, at several tensions. Undefined until the line and the tug's pull are known. */
export function sagPlot(catenary: CatenaryAssessment, on: LegLine | undefined, unit: ForceUnit): Drawing | undefined {
  const { line: parts, bollardPullKN, ruleLengthM, clearanceM } = catenary;
  if (isMissing(parts) || bollardPullKN === undefined || ruleLengthM === undefined) return undefined;
  const low: Series | undefined = on && {
    tensionKN: on.lowTension.value,
    name: 'low tension',
    paint: { stroke: 'route', width: 2 },
  };
  const series: Series[] = [
    ...(low ? [low] : []),
    ...SHARES.map(({ share, name, dash }): Series => ({
      tensionKN: share * bollardPullKN,
      name,
      paint: { stroke: 'accent', width: 1.4, dash },
    })).filter(({ tensionKN }) => tensionKN !== low?.tensionKN),
  ];
  const longestM = Math.max(carriedM(parts), ruleLengthM);
  const sagM = (outM: number, tensionKN: number): number => hang(paidOut(parts, outM), tensionKN).sagM;
  const allowedM = on && on.depthM > clearanceM ? on.depthM - clearanceM : undefined;
  const slackestM = sagM(longestM, Math.min(...series.map(({ tensionKN }) => tensionKN)));
  // A very slack line would flatten the other curves, so it may run off the foot.
  const reachM = Math.min(slackestM, Math.max(1.5 * sagM(longestM, bollardPullKN / 4), 1.2 * (allowedM ?? 0)));
  const frame = depthFrame(66, 226, [0, longestM * 1.03], reachM);
  const curves = series.flatMap(({ tensionKN, paint }) => {
    const endM = Math.min(longestM, longestClearM(parts, tensionKN, frame.deepestM));
    const lengthsM = endM > 0 ? range(STEPS + 1).map((index) => (endM * index) / STEPS) : [];
    return endM > 0
      ? [
          line(
            lengthsM.map((outM) => frame.at(outM, sagM(outM, tensionKN))),
            paint,
          ),
        ]
      : [];
  });
  const limit: Shape[] =
    on && allowedM !== undefined && allowedM <= frame.deepestM
      ? [
          frame.level(allowedM, LIMIT),
          ...(on.clearM > 0 && on.clearM <= longestM
            ? [circle(frame.at(on.clearM, allowedM), 3.2, { fill: 'route' })]
            : []),
        ]
      : [];
  const [ruleX] = frame.at(ruleLengthM, 0);
  return {
    caption: `Sag of the whole line against the main towline paid out, at each horizontal tension.${limit.length > 0 ? ` The sag allowed is for the leg to ${on?.leg.toName}.` : ''}`,
    width: 480,
    height: 260,
    shapes: [
      ...ticks(0, frame.deepestM, 5).map((downM) => frame.level(downM, { stroke: 'grid', width: 0.5 })),
      ...frame.axes('Main towline paid out, m', 'Sag, m'),
      line([frame.at(ruleLengthM, 0), frame.at(ruleLengthM, frame.deepestM)], {
        stroke: 'muted',
        width: 0.6,
        dash: [2, 2],
      }),
      label([ruleX, frame.top - 5], 'rule length', { ...SMALL, anchor: ruleX > 440 ? 'end' : 'middle' }),
      ...curves,
      ...limit,
      ...legend([
        ...series.map(({ tensionKN, name, paint }) => ({ text: `${formatForce(tensionKN, unit)}, ${name}`, paint })),
        ...(limit.length > 0 ? [{ text: 'Sag allowed', paint: LIMIT }] : []),
      ]),
    ],
  };
}
