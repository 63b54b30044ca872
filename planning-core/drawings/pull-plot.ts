import { nice, range, ticks } from 'd3-array';
import type { PullAssessment } from '../assessment/pull.ts';
import { known } from '../checks/missing.ts';
import { TOW_KINDS } from '../rules/isc/least-speed.ts';
import { formatBrief, formatNumber, inForceUnit } from '../text/format.ts';
import { availablePull, balanceSpeed } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import type { ForceUnit } from '../units.ts';
import { CALM, weatherText, type HeadWeather } from '../weather/head-weather.ts';
import { circle, label, line, SMALL, type Drawing, type Ink, type Point, type Shape } from './drawing.ts';

const FRAME = { left: 46, right: 470, top: 42, bottom: 236 };
const TOP_SPEED_KNOTS = 10;
const SPEEDS_KNOTS = range(101).map((index) => (index * TOP_SPEED_KNOTS) / 100);
const PULL_DASH = [6, 3];

const xAt = (speedKnots: number): number => FRAME.left + ((FRAME.right - FRAME.left) * speedKnots) / TOP_SPEED_KNOTS;

function axes(topForce: number, yAt: (force: number) => number, unit: ForceUnit): Shape[] {
  const { left, right, top, bottom } = FRAME;
  return [
    ...ticks(0, topForce, 5).flatMap((force) => [
      line(
        [
          [left, yAt(force)],
          [right, yAt(force)],
        ],
        { stroke: 'grid', width: 0.5 },
      ),
      label([left - 5, yAt(force) + 3], formatBrief(force), { ...SMALL, anchor: 'end' }),
    ]),
    ...ticks(0, TOP_SPEED_KNOTS, 10).map((knots) =>
      label([xAt(knots), bottom + 13], String(knots), { ...SMALL, anchor: 'middle' }),
    ),
    line(
      [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      { width: 0.8 },
    ),
    label([left - 5, top - 10], unit, { ...SMALL, anchor: 'end' }),
    label([(left + right) / 2, bottom + 27], 'Speed over the ground, kn', { ...SMALL, anchor: 'middle' }),
  ];
}

function legend(row: number, name: string, ink: Ink, hasPull: boolean): Shape[] {
  const y = 12 + row * 14;
  const pull = [
    line(
      [
        [330, y - 3],
        [354, y - 3],
      ],
      { stroke: ink, width: 1.8, dash: PULL_DASH },
    ),
    label([360, y], 'Towline pull', { ink }),
  ];
  return [
    label([70, y], name, { ink, bold: true }),
    line(
      [
        [220, y - 3],
        [244, y - 3],
      ],
      { stroke: ink, width: 1.8 },
    ),
    label([250, y], 'Resistance', { ink }),
    ...(hasPull ? pull : []),
  ];
}

/** Pull and resistance against speed, in still water and in the design weather. Undefined until the tow is described. */
export function pullPlot(pull: PullAssessment, unit: ForceUnit): Drawing | undefined {
  const [body, convoy] = [known(pull.body), known(pull.convoy)];
  if (!body) return undefined;
  const { leastSpeedKnots } = TOW_KINDS[body.kind];
  const topKN = Math.max(
    convoy?.tug.bollardPullKN ?? 0,
    headForces(body, pull.designWeather, 2).total.value,
    headForces(body, CALM, leastSpeedKnots).total.value,
  );
  const [, topForce] = nice(0, inForceUnit(topKN, unit) * 1.1, 5);
  const yAt = (force: number): number => FRAME.bottom - ((FRAME.bottom - FRAME.top) * force) / topForce;
  const pointAt = (knots: number, forceKN: number): Point => [xAt(knots), yAt(inForceUnit(forceKN, unit))];
  const curve = (forceKN: (knots: number) => number): Point[] =>
    SPEEDS_KNOTS.map((knots) => pointAt(knots, forceKN(knots))).filter(([, y]) => y >= FRAME.top);

  const series = (row: number, name: string, weather: HeadWeather, ink: Ink): Shape[] => {
    const resistanceKN = (knots: number): number => headForces(body, weather, knots).total.value;
    const shapes = [
      ...legend(row, name, ink, convoy?.line !== undefined),
      line(curve(resistanceKN), { stroke: ink, width: 1.8 }),
    ];
    if (!convoy?.line) return shapes;
    const { tug, line: pullLine } = convoy;
    shapes.push(
      line(
        curve((knots) => availablePull(tug, pullLine, weather, knots).value),
        { stroke: ink, width: 1.8, dash: PULL_DASH },
      ),
    );
    const knots = balanceSpeed(convoy, pullLine, weather).value;
    if (knots > TOP_SPEED_KNOTS) return shapes;
    const [x, y] = pointAt(knots, resistanceKN(knots));
    const note = label(
      [x + (knots > 0 ? 0 : 6), y + (knots > 0 ? -10 : 14)],
      knots > 0 ? `${formatNumber(knots, 1)} kn` : 'no headway',
      { ink, bold: true, anchor: knots > 0.5 ? 'middle' : 'start' },
    );
    return [...shapes, ...(knots > 0 ? [circle([x, y], 3.2, { fill: ink })] : []), note];
  };

  const shapes = [
    ...axes(topForce, yAt, unit),
    line(
      [
        [xAt(leastSpeedKnots), FRAME.top],
        [xAt(leastSpeedKnots), FRAME.bottom],
      ],
      { stroke: 'muted', width: 0.6, dash: [2, 2] },
    ),
    label([xAt(leastSpeedKnots), FRAME.top - 3], 'least speed', { size: 9, ink: 'muted', anchor: 'middle' }),
    ...series(0, 'Still water', CALM, 'accent'),
    ...series(1, 'Design weather', pull.designWeather, 'route'),
  ];
  const noPull = convoy?.line
    ? ''
    : ' The tug’s pull shows once its bollard pull, length and free-running speed are given.';
  return {
    caption: `Pull and resistance against speed. Design weather: ${weatherText(pull.designWeather)}.${noPull}`,
    width: 480,
    height: 270,
    shapes,
  };
}
