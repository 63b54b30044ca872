import { nice, ticks } from 'd3-array';
import { known } from '../checks/missing.ts';
import { clamp } from '../numeric.ts';
import { ISC_LONGEST_STEP_S } from '../rules/isc/pull-test.ts';
import { formatBrief, formatForce, inForceUnit } from '../text/format.ts';
import { unbrokenSpans, type PullPeriod, type Span } from '../tug/pull-record.ts';
import type { PullRecord } from '../tug/pull-test.ts';
import { certifiable } from '../tug/tested-pull.ts';
import type { ForceUnit } from '../units.ts';
import { circle, label, line, rectangle, SMALL, type Drawing, type Paint, type Point, type Shape } from './drawing.ts';

const [LEFT, RIGHT, TOP] = [44, 470, 22];

interface Frame {
  at: (timeS: number, pullKN: number) => Point;
  bottom: number;
  grid: Shape[];
  trace: Shape[];
}

/** The axes and the trace of one span of the log. The trace stops at each gap. */
function frameOf(record: PullRecord, span: Span, rangeKN: [number, number], bottom: number, unit: ForceUnit): Frame {
  const [low, high] = nice(inForceUnit(rangeKN[0], unit), inForceUnit(rangeKN[1], unit), 5);
  const x = (timeS: number): number =>
    LEFT + (RIGHT - LEFT) * clamp((timeS - span.fromS) / (span.toS - span.fromS), 0, 1);
  const y = (pull: number): number => bottom - (bottom - TOP) * clamp((pull - low) / (high - low), 0, 1);
  const at = (timeS: number, pullKN: number): Point => [x(timeS), y(inForceUnit(pullKN, unit))];
  const pointsIn = ({ fromS, toS }: Span): Point[] =>
    record.readings.filter(({ timeS }) => timeS >= fromS && timeS <= toS).map(({ timeS, pullKN }) => at(timeS, pullKN));
  const points = pointsIn(span);
  return {
    at,
    bottom,
    grid: [
      ...ticks(low, high, 5).flatMap((pull) => [
        line(
          [LEFT, RIGHT].map((side) => [side, y(pull)]),
          { stroke: 'grid', width: 0.5 },
        ),
        label([LEFT - 5, y(pull) + 3], formatBrief(pull), { ...SMALL, anchor: 'end' }),
      ]),
      ...ticks(span.fromS / 60, span.toS / 60, 9).map((minute) =>
        label([x(60 * minute), bottom + 13], formatBrief(minute), { ...SMALL, anchor: 'middle' }),
      ),
      label([LEFT - 5, TOP - 10], unit, { ...SMALL, anchor: 'end' }),
      label([RIGHT, bottom + 25], 'minutes from the first reading', { ...SMALL, anchor: 'end' }),
    ],
    trace: [
      ...unbrokenSpans(record.readings, span, ISC_LONGEST_STEP_S)
        .map(pointsIn)
        .filter(({ length }) => length > 1)
        .map((part) => line(part, { stroke: 'accent', width: 0.9 })),
      ...(points.length <= 60 ? points.map((point) => circle(point, 1.6, { fill: 'accent' })) : []),
    ],
  };
}

function band({ at, bottom }: Frame, { fromS, toS }: Span, name: string, fill: Paint['fill']): Shape[] {
  const [[left], [right]] = [at(fromS, 0), at(toS, 0)];
  return [
    rectangle(left, TOP, right - left, bottom - TOP, { fill, stroke: 'muted', width: 0.4 }),
    label([clamp((left + right) / 2, LEFT + 24, RIGHT - 20), TOP - 5], name, { size: 9, anchor: 'middle' }),
  ];
}

const level = ({ at }: Frame, { fromS, toS }: Span, pullKN: number, paint: Paint): Shape =>
  line([at(fromS, pullKN), at(toS, pullKN)], paint);

const CERTIFIED: Paint = { stroke: 'route', width: 1.2, dash: [5, 3] };

/** ISC's ten minutes, or its nearest miss, or else BKI's. */
function shownPeriod({ isc, bki }: PullRecord): { period: PullPeriod; name: string; isSound: boolean } | undefined {
  const [name, tested] = known(isc)?.period ? ['ISC', known(isc)] : ['BKI', known(bki)];
  if (!tested?.period) return undefined;
  const isSound = tested.pull !== undefined;
  return { period: tested.period, name: `${name}: ${isSound ? 'ten minutes taken' : 'not accepted'}`, isSound };
}

export function pullLogPlot(record: PullRecord, claimedKN: number | undefined, unit: ForceUnit): Drawing {
  const whole = { fromS: 0, toS: record.readings.at(-1)?.timeS ?? 1 };
  const topKN = Math.max(10, claimedKN ?? 0, ...record.readings.map(({ pullKN }) => pullKN));
  const frame = frameOf(record, whole, [0, 1.03 * topKN], 160, unit);
  const [shown, overload, run] = [shownPeriod(record), known(record.overload)?.period, known(record.run)];
  const ends = run ? [run.fromS, run.toS].map((timeS) => frame.at(timeS, 0)[0]) : [];
  return {
    caption: `The load-cell log. Dotted lines bound the run at continuous rating.${claimedKN === undefined ? '' : ` The dashed line is the certified pull, ${formatForce(claimedKN, unit)}.`}`,
    width: 480,
    height: 190,
    shapes: [
      ...(shown ? band(frame, shown.period, shown.name, shown.isSound ? 'sea' : 'bad-tint') : []),
      ...(overload ? band(frame, overload, 'overload', 'warn-ground') : []),
      ...frame.grid,
      ...ends.map((x) =>
        line(
          [TOP, frame.bottom].map((y) => [x, y]),
          { width: 0.8, dash: [1, 2] },
        ),
      ),
      ...frame.trace,
      ...(claimedKN === undefined ? [] : [level(frame, whole, claimedKN, CERTIFIED)]),
    ],
  };
}

/** The ten minutes on a scale at which a decline of 1 % can be seen. */
export function pullPeriodPlot(
  record: PullRecord,
  claimedKN: number | undefined,
  unit: ForceUnit,
): Drawing | undefined {
  const shown = shownPeriod(record);
  if (!shown || shown.period.meanKN <= 0) return undefined;
  const { period } = shown;
  const within = record.readings.filter(({ timeS }) => timeS >= period.fromS && timeS <= period.toS);
  const pullsKN = [...within.map(({ pullKN }) => pullKN), 0.98 * period.meanKN, 1.02 * period.meanKN];
  const [lowKN, highKN] = [Math.min(...pullsKN), Math.max(...pullsKN)];
  const frame = frameOf(record, period, [lowKN, highKN], 120, unit);
  const showsClaim = claimedKN !== undefined && claimedKN >= lowKN && claimedKN <= highKN;
  return {
    caption: `The ten minutes, enlarged. Each bar is the mean of a minute, and together they average ${formatForce(certifiable(period.meanKN), unit)}.`,
    width: 480,
    height: 150,
    shapes: [
      ...frame.grid,
      ...frame.trace,
      ...(showsClaim ? [level(frame, period, claimedKN, CERTIFIED)] : []),
      ...period.minutesKN.map((pullKN, index) => {
        const fromS = period.fromS + 60 * index;
        return level(frame, { fromS: fromS + 3, toS: fromS + 57 }, pullKN, { width: 2.4 });
      }),
    ],
  };
}
