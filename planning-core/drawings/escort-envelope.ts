import { nice, ticks } from 'd3-array';
import type { Envelope, SteadyState } from '../rules/bcs/escort-balance.ts';
import { formatBrief, inForceUnit } from '../text/format.ts';
import { forcesOf, ratedSpeedKnots } from '../tug/escort-forces.ts';
import type { TugEscortAssessment } from '../tug/escort.ts';
import type { ForceUnit } from '../units.ts';
import { circle, label, line, SMALL, type Drawing, type Paint, type Point, type Shape } from './drawing.ts';

const FRAME = { left: 48, right: 440, top: 24, bottom: 264 };

/** From the greatest speed down. Ink and dash both differ, so that the curves can be told apart in grey. */
const PENS = [
  { stroke: 'accent' },
  { stroke: 'route', dash: [7, 3] },
  { stroke: 'warn', dash: [2, 2] },
  { stroke: 'ink', dash: [8, 3, 2, 3] },
  { stroke: 'muted', dash: [4, 4] },
  { stroke: 'bad', dash: [1, 4] },
] satisfies Paint[];
const KEY_STEP = 62;

type Forces = Pick<SteadyState, 'steeringKN' | 'brakingKN'>;

function captionOf(hasBalance: boolean, hasRuns: boolean): string {
  const parts = [
    hasBalance && 'The lines are a preliminary balance of forces, not limited by stability.',
    hasRuns && `The dots are the recorded runs${hasBalance ? ', in the colour of their speed' : ''}.`,
  ];
  return ['Steering against braking force.', ...parts].filter(Boolean).join(' ');
}

export function envelopePlot({ envelopes, conditions }: TugEscortAssessment, unit: ForceUnit): Drawing | undefined {
  const balanced: Envelope[] = Array.isArray(envelopes) ? envelopes : [];
  const recorded = conditions
    .flatMap(({ condition }) => condition.escortRuns ?? [])
    .map((run) => ({ ...forcesOf(run), speedKnots: ratedSpeedKnots(run) }));
  const all: Forces[] = [...recorded, ...balanced.flatMap(({ states }) => states)];
  if (all.length === 0) return undefined;
  const { left, right, top, bottom } = FRAME;
  const spanOf = (key: keyof Forces): [number, number] => {
    const values = all.map((forces) => inForceUnit(forces[key], unit));
    return nice(Math.min(0, ...values), 1.03 * Math.max(1, ...values), 6);
  };
  const [[low, high], [, tallest]] = [spanOf('brakingKN'), spanOf('steeringKN')];
  const at = (braking: number, steering: number): Point => [
    left + ((right - left) * (braking - low)) / (high - low),
    bottom - ((bottom - top) * steering) / tallest,
  ];
  const place = ({ brakingKN, steeringKN }: Forces): Point =>
    at(inForceUnit(brakingKN, unit), inForceUnit(steeringKN, unit));
  const grid = (value: number, ends: Point[]): Shape =>
    line(ends, value === 0 ? { width: 0.8 } : { stroke: 'grid', width: 0.5 });
  const penAt = (speedKnots: number): (typeof PENS)[number] | undefined =>
    PENS[balanced.toReversed().findIndex((one) => one.speedKnots === speedKnots)];
  const curves = balanced.flatMap(({ speedKnots, states }, index) => {
    const paint = { ...penAt(speedKnots), width: 1.6 };
    const [x, y] = [left + KEY_STEP * index, bottom + 44];
    const sample = [x, x + 22].map((end): Point => [end, y - 3]);
    return [line(states.map(place), paint), line(sample, paint), label([x + 26, y], `${speedKnots} kn`, SMALL)];
  });
  return {
    caption: captionOf(balanced.length > 0, recorded.length > 0),
    width: 480,
    height: 316,
    shapes: [
      ...ticks(0, tallest, 6).flatMap((steering) => [
        grid(steering, [at(low, steering), at(high, steering)]),
        label([left - 5, at(0, steering)[1] + 3], formatBrief(steering), { ...SMALL, anchor: 'end' }),
      ]),
      ...ticks(low, high, 6).flatMap((braking) => [
        grid(braking, [at(braking, 0), at(braking, tallest)]),
        label([at(braking, 0)[0], bottom + 13], formatBrief(braking), { ...SMALL, anchor: 'middle' }),
      ]),
      label([4, top - 10], `Steering, ${unit}`, SMALL),
      label([right, bottom + 28], `Braking, ${unit}`, { ...SMALL, anchor: 'end' }),
      ...(balanced.length > 0
        ? [label([right, top - 10], 'PRELIMINARY', { ink: 'warn', bold: true, anchor: 'end' })]
        : []),
      ...curves,
      ...recorded.map((forces) => circle(place(forces), 2.6, { fill: penAt(forces.speedKnots)?.stroke ?? 'muted' })),
    ],
  };
}
