import { nice, ticks } from 'd3-array';
import type { Heading, Response } from '../motions/closed-form.ts';
import type { ResponseModel } from '../motions/response-model.ts';
import type { SeawaySpeed } from '../motions/seaway-speeds.ts';
import { FREQUENCIES_RADPS } from '../motions/spectrum.ts';
import { HEAVY_SEAWAY_KNOTS } from '../rules/bki/heavy-seaway.ts';
import { formatBrief } from '../text/format.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';
import { circle, label, line, rectangle, SMALL, type Drawing, type Point, type Shape } from './drawing.ts';

const LONGEST_PERIOD_S = 25;

type Range = readonly [from: number, to: number];

/** A gridded frame over `across` and `down` of the page, and the place in it of a pair of values. */
function frame(
  across: Range,
  down: Range,
  xs: Range,
  ys: Range,
): { at: (x: number, y: number) => Point; grid: Shape[] } {
  const [low, high] = nice(ys[0], ys[1], 4);
  const at = (x: number, y: number): Point => [
    across[0] + ((across[1] - across[0]) * (x - xs[0])) / (xs[1] - xs[0]),
    down[1] - ((down[1] - down[0]) * (y - low)) / (high - low),
  ];
  const grid = [
    ...ticks(low, high, 4).flatMap((y) => [
      line([at(xs[0], y), at(xs[1], y)], y === 0 ? { width: 0.8 } : { stroke: 'grid', width: 0.5 }),
      label([across[0] - 4, at(0, y)[1] + 3], formatBrief(y), { ...SMALL, anchor: 'end' }),
    ]),
    ...ticks(xs[0], xs[1], 5).map((x) =>
      label([at(x, 0)[0], down[1] + 12], formatBrief(x), { ...SMALL, anchor: 'middle' }),
    ),
  ];
  return { at, grid };
}

function responsePanel(model: ResponseModel, heading: Heading, isAngle: boolean): Shape[] {
  const { candidates, table } = model[heading];
  const [left, top] = [isAngle ? 270 : 30, heading === 'beam' ? 20 : 152];
  const valueOf = ({ angleRad, heaveM }: Response): number => (isAngle ? angleRad / RADIANS_PER_DEGREE : heaveM);
  const shownRadps = FREQUENCIES_RADPS.filter((ω) => (2 * Math.PI) / ω <= LONGEST_PERIOD_S);
  const curves = candidates.map(({ responseAt }) =>
    shownRadps.map((ω): Point => [(2 * Math.PI) / ω, valueOf(responseAt(ω))]),
  );
  const highest = Math.max(...curves.flat().map(([, value]) => value));
  const { at, grid } = frame([left, left + 200], [top, top + 92], [0, LONGEST_PERIOD_S], [0, highest]);
  const [best = [], ...others] = curves.map((curve) => curve.map(([periodS, value]) => at(periodS, value)));
  const title = isAngle ? `${heading === 'beam' ? 'Roll' : 'Pitch'}, °/m` : `Heave in a ${heading} sea, m/m`;
  return [
    ...grid,
    label([left, top - 8], title, { size: 9, bold: true }),
    ...others.map((points) => line(points, { stroke: 'muted', width: 0.8, dash: [3, 2] })),
    line(best, { stroke: 'accent', width: 1.6 }),
    ...(table ?? [])
      .filter(({ periodS }) => periodS <= LONGEST_PERIOD_S)
      .map((row) => circle(at(row.periodS, isAngle ? row.angleDeg : row.heaveM), 1.4, { fill: 'ink' })),
    ...(heading === 'head' ? [label([left + 100, top + 116], 'Wave period, s', { ...SMALL, anchor: 'middle' })] : []),
  ];
}

export function responsePlot(model: ResponseModel): Drawing {
  const dots = (model.beam.table ?? model.head.table) ? ' Dots are the rows of a table.' : '';
  return {
    caption: `Responses per metre of wave amplitude. Dashed curves are tried as well: other roll periods, and a head sea at rest.${dots}`,
    width: 480,
    height: 274,
    shapes: (['beam', 'head'] as const).flatMap((heading) =>
      [false, true].flatMap((isAngle) => responsePanel(model, heading, isAngle)),
    ),
  };
}

export function seawaySpeedPlot(speeds: SeawaySpeed[]): Drawing {
  const knots = speeds.map(({ speedKnots }) => speedKnots);
  const [, endM] = nice(0, 1.05 * Math.max(1, ...speeds.map(({ weather }) => weather.waveHeightM)), 5);
  const ys = [Math.min(0, ...knots), 1.1 * Math.max(HEAVY_SEAWAY_KNOTS, ...knots)] as const;
  const { at, grid } = frame([30, 470], [20, 150], [0, endM], ys);
  const pointOf = ({ weather, speedKnots }: SeawaySpeed): Point => at(weather.waveHeightM, speedKnots);
  const mostShare = Math.max(...speeds.map(({ share }) => share));
  const bars = speeds.flatMap(({ weather, share, heavyShare }) => {
    const [x, y] = at(weather.waveHeightM, 0);
    const bar = (part: number, fill: 'sea' | 'warn'): Shape => {
      const height = (0.6 * (y - 20) * part) / mostShare;
      return rectangle(x - 7, y - height, 14, height, { fill, stroke: 'coast', width: 0.3 });
    };
    return heavyShare > 0 ? [bar(share, 'sea'), bar(heavyShare, 'warn')] : [bar(share, 'sea')];
  });
  const limit = [at(0, HEAVY_SEAWAY_KNOTS), at(endM, HEAVY_SEAWAY_KNOTS)] as const;
  return {
    caption: 'Speed at full power against Hs. Bars show the time in each sea, with the heavy part at their foot.',
    width: 480,
    height: 178,
    shapes: [
      ...bars,
      ...grid,
      label([30, 11], 'Speed, kn', { size: 9, bold: true }),
      label([250, 174], 'Wave height Hs, m', { ...SMALL, anchor: 'middle' }),
      line(limit, { stroke: 'route', width: 1.1, dash: [5, 3] }),
      label([limit[1][0], limit[1][1] - 4], 'limit in a heavy sea', { size: 9, ink: 'route', anchor: 'end' }),
      line(speeds.map(pointOf), { stroke: 'accent', width: 1.8 }),
      ...speeds.map((speed) => circle(pointOf(speed), 2.2, { fill: 'accent' })),
    ],
  };
}
