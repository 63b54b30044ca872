import { nice, range } from 'd3-array';
import { formatBrief } from '../text/format.ts';
import { formatTime } from '../text/time-text.ts';
import { MS_PER_HOUR } from '../units.ts';
import type { TowLimits } from '../weather/limits.ts';
import { modelStatus, type DepartureWindow, type WindowStatus } from '../window/departure-window.ts';
import { label, line, rectangle, shortened, SMALL, type Drawing, type Ink, type Point, type Shape } from './drawing.ts';

export const TIMELINE = { width: 520, left: 58, right: 512 };

const DAY_MS = 24 * MS_PER_HOUR;
const ROW_HEIGHT = 15;
const ROW_GAP = 5;
const PLOT_HEIGHT = 70;
const MODEL_LINES: { stroke: Ink; dash?: number[] }[] = [{ stroke: 'accent' }, { stroke: 'route', dash: [4, 2] }];

/** Each status has its own height as well as its own colour. */
const BARS: Record<WindowStatus, { fill: Ink; share: number; name: string }> = {
  go: { fill: 'good', share: 1, name: 'go' },
  disagree: { fill: 'shelter-48', share: 0.6, name: 'models disagree' },
  'no-go': { fill: 'bad', share: 0.3, name: 'no-go' },
  unknown: { fill: 'muted', share: 0.07, name: 'not known' },
};

function bar(status: WindowStatus, fromX: number, toX: number, bottom: number): Shape {
  const { fill, share } = BARS[status];
  return rectangle(fromX, bottom - share * ROW_HEIGHT, toX - fromX, share * ROW_HEIGHT, { fill });
}

function statusRow(
  name: string,
  statuses: WindowStatus[],
  top: number,
  xAt: (index: number) => number,
  bold: boolean,
): Shape[] {
  const starts = range(statuses.length).filter((index) => statuses[index] !== statuses[index - 1]);
  return [
    label([0, top + 11], shortened(name, 9), { size: 9.5, bold }),
    ...starts.map((start, run) =>
      bar(statuses[start] ?? 'unknown', xAt(start), xAt(starts[run + 1] ?? statuses.length), top + ROW_HEIGHT),
    ),
  ];
}

/** Go and no-go against the hour of departure, over the highest sea that each departure meets. */
export function windowTimeline(
  { departures, forecast, reliableToMs }: DepartureWindow,
  limits: TowLimits,
  chosenMs: number | undefined,
): Drawing | undefined {
  const [first] = departures;
  if (!first) return undefined;
  const { width, left, right } = TIMELINE;
  const xAt = (index: number): number => left + ((right - left) * index) / departures.length;
  const xAtTime = (timeMs: number): number => xAt((timeMs - first.timeMs) / MS_PER_HOUR);
  const rowTop = (row: number): number => 26 + row * (ROW_HEIGHT + ROW_GAP);
  const plotTop = rowTop(forecast.models.length + 1) + 14;
  const bottom = plotTop + PLOT_HEIGHT;
  const limitM = limits.underWay.waveHeightM * limits.forecastShare;
  const [, topM] = nice(
    0,
    Math.max(1.1 * limitM, ...departures.flatMap(({ outcomes }) => outcomes.map(({ highestM }) => highestM))),
    4,
  );
  const yAt = (heightM: number): number => bottom - (PLOT_HEIGHT * heightM) / topM;
  const days = range(Math.ceil(first.timeMs / DAY_MS) * DAY_MS, first.timeMs + departures.length * MS_PER_HOUR, DAY_MS);
  const upright = (x: number, stroke: Ink, lineWidth: number): Shape =>
    line(
      [
        [x, rowTop(0) - 3],
        [x, bottom + 3],
      ],
      { stroke, width: lineWidth },
    );

  const models = forecast.models.flatMap(({ name }, model) => {
    const outcomes = departures.flatMap((departure) => departure.outcomes[model] ?? []);
    const paint = { ...MODEL_LINES[model % MODEL_LINES.length], width: 1.4 };
    // A voyage that the forecast does not see out has no highest sea, so the line breaks there.
    const lines: Point[][] = [[]];
    for (const [index, { gap, highestM }] of outcomes.entries()) {
      if (gap) lines.push([]);
      else lines.at(-1)?.push([xAt(index + 0.5), yAt(highestM)]);
    }
    const keyX = 200 + model * 90;
    return [
      ...statusRow(name, outcomes.map(modelStatus), rowTop(model + 1), xAt, false),
      { kind: 'path', lines: lines.filter((points) => points.length > 1), closed: false, ...paint } as const,
      line(
        [
          [keyX, plotTop - 7],
          [keyX + 18, plotTop - 7],
        ],
        paint,
      ),
      label([keyX + 22, plotTop - 4], shortened(name, 10), SMALL),
    ];
  });
  const reliableX = xAtTime(reliableToMs);
  const chosenX = chosenMs === undefined ? NaN : xAtTime(chosenMs + MS_PER_HOUR / 2);
  const shapes = [
    ...days.flatMap((dayMs, index) => [
      upright(xAtTime(dayMs), 'grid', 0.6),
      ...(index % Math.ceil(days.length / 8) === 0 && xAtTime(dayMs) < right - 12
        ? [label([xAtTime(dayMs), bottom + 14], formatTime(dayMs).slice(5, 10), { ...SMALL, anchor: 'middle' })]
        : []),
    ]),
    ...(Object.keys(BARS) as WindowStatus[]).flatMap((status, index) => {
      const x = left + ([0, 60, 190, 270][index] ?? 0);
      return [bar(status, x, x + 14, 16), label([x + 18, 15], BARS[status].name, SMALL)];
    }),
    ...statusRow(
      'Together',
      departures.map(({ status }) => status),
      rowTop(0),
      xAt,
      true,
    ),
    ...models,
    label([left + 4, plotTop - 4], 'Highest Hs met, m', SMALL),
    line(
      [
        [left, plotTop],
        [left, bottom],
        [right, bottom],
      ],
      { stroke: 'muted', width: 0.7 },
    ),
    line(
      [
        [left, yAt(limitM)],
        [right, yAt(limitM)],
      ],
      { stroke: 'bad', width: 0.8, dash: [3, 3] },
    ),
    label([left - 4, yAt(limitM) + 3], `limit ${formatBrief(Number(limitM.toFixed(2)))}`, {
      size: 9,
      ink: 'bad',
      anchor: 'end',
    }),
    ...(yAt(limitM) > plotTop + 13
      ? [label([left - 4, plotTop + 5], formatBrief(topM), { ...SMALL, anchor: 'end' })]
      : []),
    label([left - 4, bottom], '0', { ...SMALL, anchor: 'end' }),
    ...(reliableX > left && reliableX < right
      ? [
          line(
            [
              [reliableX, 20],
              [reliableX, bottom],
            ],
            { stroke: 'muted', width: 0.9, dash: [2, 2] },
          ),
          label([Math.min(reliableX + 4, right - 50), bottom - 4], 'outlook ›', SMALL),
        ]
      : []),
    ...(chosenX >= left && chosenX <= right ? [upright(chosenX, 'ink', 1.3)] : []),
  ];
  return {
    caption:
      'Go and no-go for each hour of departure. Dates are month and day, at 00:00 UTC. The reliable forecast period ends at the dashed upright.',
    width,
    height: bottom + 20,
    shapes,
  };
}
