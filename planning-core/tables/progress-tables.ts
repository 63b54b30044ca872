import type { Assessment } from '../assessment/assess.ts';
import type { Progress } from '../log/progress.ts';
import { formatDuration, formatNumber, NO_VALUE } from '../text/format.ts';
import { formatPosition } from '../text/position-text.ts';
import { formatTime, formatUtc } from '../text/time-text.ts';
import { MS_PER_HOUR } from '../units.ts';
import type { Particular } from './particulars.ts';
import { figures, words, type Table } from './table.ts';

/** No tow makes this over the ground, so a position or a time is mistyped. */
const INCREDIBLE_KNOTS = 20;

const tonnes = (massT: number): string => `${formatNumber(massT, 1)} t`;
const miles = (distanceNm: number): string => `${formatNumber(distanceNm, 1)} NM`;

function etaText(etaMs: number | undefined, plannedMs: number | undefined): string {
  if (etaMs === undefined) return 'not known';
  if (plannedMs === undefined) return formatUtc(etaMs);
  const lateHours = (etaMs - plannedMs) / MS_PER_HOUR;
  return `${formatUtc(etaMs)}, ${formatDuration(Math.abs(lateHours))} ${lateHours < 0 ? 'before' : 'after'} the plan`;
}

export function progressParticulars(progress: Progress, { passage, ends }: Assessment): Particular[] {
  const { last, toGoNm, etaMs, madeGoodKnots, etaAsMadeGoodMs, fuel, refuge } = progress;
  const items: [string, string | false | undefined][] = [
    ['Position', `${formatPosition(last)} at ${formatUtc(last.timeMs)}`],
    ['On the route', `${miles(last.alongNm)} along, ${miles(last.offNm)} off`],
    [`To go to ${ends.to}`, miles(toGoNm)],
    ['ETA at planned speeds', etaText(etaMs, passage.arrivalMs)],
    ['Made good so far', madeGoodKnots !== undefined && `${formatNumber(madeGoodKnots, 1)} kn`],
    ['ETA at that speed', etaAsMadeGoodMs !== undefined && etaText(etaAsMadeGoodMs, passage.arrivalMs)],
    ['Fuel aboard', fuel ? `${tonnes(fuel.aboard.value)}${fuel.isEstimate ? ', estimated' : ''}` : 'not known'],
    [`Fuel left at ${fuel?.nextName}`, fuel?.onArrival && `${tonnes(fuel.onArrival.value)} at planned speeds`],
    [
      'Nearest refuge by sea',
      refuge
        ? [refuge.name, miles(refuge.distanceNm), refuge.hours && formatDuration(refuge.hours)]
            .filter(Boolean)
            .join(', ')
        : 'none of the plan’s can be reached',
    ],
  ];
  return items.flatMap(([label, value]): Particular[] => (value ? [[label, value]] : []));
}

export function progressWarnings({ fixes, fuel, etaMs, etaAsMadeGoodMs }: Progress, { passage }: Assessment): string[] {
  const leftT = fuel?.onArrival?.value ?? Infinity;
  return [
    ...fixes
      .filter(({ speedKnots = 0 }) => speedKnots > INCREDIBLE_KNOTS)
      .map(
        ({ timeMs, speedKnots = 0 }) =>
          `The position of ${formatUtc(timeMs)} means ${formatNumber(speedKnots, 0)} kn. Check it and its time.`,
      ),
    leftT < 0 && `The fuel does not last to ${fuel?.nextName}.`,
    leftT >= 0 && leftT < (fuel?.reserveT ?? 0) && `The reserve of fuel is broken into before ${fuel?.nextName}.`,
    Math.max(etaMs ?? 0, etaAsMadeGoodMs ?? 0) > (passage.latestArrivalMs ?? Infinity) &&
      'An ETA is later than the plan allows for with its contingency time.',
  ].filter((warning) => warning !== false);
}

export const fixesTable = ({ fixes }: Progress): Table => ({
  title: 'Reported positions',
  columns: [words('UTC'), words('Position'), figures('Along, NM'), figures('Off, NM'), figures('Speed, kn')],
  rows: fixes.map((fix) => [
    formatTime(fix.timeMs),
    formatPosition(fix),
    formatNumber(fix.alongNm, 1),
    formatNumber(fix.offNm, 1),
    fix.speedKnots === undefined ? NO_VALUE : formatNumber(fix.speedKnots, 1),
  ]),
  note: 'Speed is over the ground, straight from the position before.',
});
