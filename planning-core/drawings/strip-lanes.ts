import { max, nice, rollup } from 'd3-array';
import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import { clamp } from '../numeric.ts';
import { DEEPEST_HELD_M } from '../route/depth-grid.ts';
import type { Span } from '../route/leg-survey.ts';
import { formatBrief, formatNumber } from '../text/format.ts';
import { label, line, polygon, rectangle, SMALL, type Ink, type Point, type Shape } from './drawing.ts';
import { bandedStretches } from './shelter-bands.ts';

/** The box that a lane is drawn in. */
export interface Lane {
  left: number;
  right: number;
  top: number;
  bottom: number;
  xAt: (alongNm: number) => number;
}

type Scale = (value: number) => number;

const DASH = [4, 3];

const rising =
  ({ top, bottom }: Lane, greatest: number): Scale =>
  (value) =>
    bottom - (bottom - top) * clamp(value / greatest, 0, 1);

const niceTop = (greatest: number): number => nice(0, Math.max(1, greatest), 4)[1];

const scaleEnd = ({ left }: Lane, y: number, text: string): Shape =>
  label([left - 4, y], text, { ...SMALL, anchor: 'end' });

const waiting = ({ left, top, bottom }: Lane, text: string): Shape[] => [
  label([left + 8, (top + bottom) / 2 + 3], text, SMALL),
];

const shaded = ({ top, bottom, xAt }: Lane, { fromNm, toNm }: Span, fill: Ink): Shape =>
  rectangle(xAt(fromNm), top, Math.max(1.5, xAt(toNm) - xAt(fromNm)), bottom - top, { fill });

const areaTo = (baseY: number, points: Point[], fill: Ink): Shape =>
  polygon([[points[0]?.[0] ?? 0, baseY], ...points, [points.at(-1)?.[0] ?? 0, baseY]], { fill });

/** A limit across the lane, named in the right margin. */
const limit = ({ left, right }: Lane, y: number, text: string, ink: Ink, textY = y): Shape[] => [
  line(
    [
      [left, y],
      [right, y],
    ],
    { stroke: ink, width: 0.8, dash: DASH },
  ),
  label([right + 4, textY + 3], text, { size: 9, ink }),
];

/** Keeps the least value at each unit of width: the worst must survive the thinning. */
function leastByColumn<T extends { alongNm: number }>(
  lane: Lane,
  samples: T[],
  valueOf: (sample: T) => number,
  yAt: Scale,
): Point[] {
  const least = rollup(
    samples,
    (alike) => Math.min(...alike.map(valueOf)),
    ({ alongNm }) => Math.round(lane.xAt(alongNm)),
  );
  return [...least].map(([x, value]) => [x, yAt(value)]);
}

export function shelterLane(lane: Lane, { shelter }: Assessment): Shape[] {
  const exposure = known(shelter.exposure);
  if (!exposure) return waiting(lane, 'Needs a planned speed, and a port or refuge');
  const { runs, longest, noReturns } = exposure;
  const topHours = niceTop(1.15 * (max(runs, ({ hours }) => (Number.isFinite(hours) ? hours : undefined)) ?? 0));
  const yAt = rising(lane, topHours);
  const [fromX, toX, y] = [lane.xAt(longest.fromNm), lane.xAt(longest.toNm), lane.top + 1];
  return [
    ...bandedStretches(runs).map(({ band, points }) =>
      areaTo(
        lane.bottom,
        points.map(({ alongNm, hours }) => [lane.xAt(alongNm), yAt(hours)]),
        band.ink,
      ),
    ),
    ...noReturns.map(({ alongNm, hours }) =>
      line(
        [
          [lane.xAt(alongNm), lane.bottom],
          [lane.xAt(alongNm), yAt(hours)],
        ],
        { width: 1 },
      ),
    ),
    line(
      [
        [fromX, y + 5],
        [fromX, y],
        [toX, y],
        [toX, y + 5],
      ],
      { width: 1.6 },
    ),
    line(
      [
        [lane.right + 4, y + 5],
        [lane.right + 4, y],
        [lane.right + 14, y],
        [lane.right + 14, y + 5],
      ],
      { width: 1.6 },
    ),
    label([lane.right + 18, y + 7], 'longest', SMALL),
    line(
      [
        [lane.right + 9, y + 13],
        [lane.right + 9, y + 22],
      ],
      { width: 1 },
    ),
    label([lane.right + 18, y + 21], 'no return', SMALL),
    scaleEnd(lane, lane.top + 7, formatBrief(topHours)),
  ];
}

export function seaRoomLane(lane: Lane, { seaRoom }: Assessment): Shape[] {
  const [holding, parted] = [known(seaRoom.holding), known(seaRoom.parted)];
  const roomNm = Math.max(holding?.room.value ?? 0, parted?.room.value ?? 0);
  const farthestNm = max(seaRoom.profile, ({ landNm }) => landNm) ?? 0;
  const topNm = niceTop(roomNm > 0 ? clamp(farthestNm, 1.1 * roomNm, 2 * roomNm) : farthestNm);
  const yAt = rising(lane, topNm);
  const points = leastByColumn(lane, seaRoom.profile, ({ landNm }) => landNm, yAt);
  const partedY = yAt(parted?.room.value ?? topNm);
  const holdingY = yAt(holding?.room.value ?? 0);
  return [
    ...seaRoom.approaches.map((span) => shaded(lane, span, 'grid')),
    ...(parted?.shortfalls ?? []).map((span) => shaded(lane, span, 'warn-ground')),
    ...(holding?.shortfalls ?? []).map((span) => shaded(lane, span, 'bad-tint')),
    line(points, { stroke: 'accent', width: 1.3 }),
    ...(parted ? limit(lane, partedY, `parted ${formatNumber(parted.room.value, 0)}`, 'warn') : []),
    ...(holding
      ? limit(lane, holdingY, `holding ${formatNumber(holding.room.value, 0)}`, 'bad', Math.max(holdingY, partedY + 10))
      : []),
    scaleEnd(lane, lane.top + 7, formatBrief(topNm)),
  ];
}

/** On a square-root scale, which opens out the shallow water. */
export function depthLane(lane: Lane, { depths }: Assessment): Shape[] {
  const yAt: Scale = (depthM) => lane.top + (lane.bottom - lane.top) * Math.sqrt(Math.min(1, depthM / DEEPEST_HELD_M));
  const neededM = known(depths.needed)?.value;
  return [
    ...depths.legs
      .filter(({ isShallow }) => isShallow)
      .map(({ leg }) => shaded(lane, { fromNm: leg.startNm, toNm: leg.startNm + leg.line.distanceNm }, 'bad-tint')),
    ...depths.legs.flatMap(({ soundings, isCharted }) => {
      const points = leastByColumn(lane, soundings, ({ depthM }) => depthM, yAt);
      return [
        areaTo(lane.bottom, points, 'land'),
        line(points, isCharted ? { width: 2 } : { stroke: 'coast', width: 0.8 }),
      ];
    }),
    ...(neededM === undefined ? [] : limit(lane, yAt(neededM), `needs ${formatNumber(neededM, 1)}`, 'bad')),
    scaleEnd(lane, lane.bottom, `${DEEPEST_HELD_M}`),
  ];
}

export function fuelLane(lane: Lane, { fuel }: Assessment): Shape[] {
  const stages = known(fuel.stages) ?? [];
  const levels = stages.flatMap((stage) => stage.levels);
  if (levels.length === 0) return waiting(lane, 'Needs a planned speed, the fuel aboard and the daily burn');
  const keptT = stages.map(({ contingencyT, reserveT }) => contingencyT + reserveT);
  const topT = niceTop(Math.max(...stages.map(({ aboardT }) => aboardT), ...keptT));
  const yAt = rising(lane, topT);
  const points = levels.map(({ alongNm, aboardT }): Point => [lane.xAt(alongNm), yAt(aboardT)]);
  const kept = stages.flatMap(({ fromNm, toNm }, index) =>
    [fromNm, toNm].map((alongNm): Point => [lane.xAt(alongNm), yAt(keptT[index] ?? 0)]),
  );
  return [
    ...stages
      .filter(({ aboardT, required }) => aboardT < required.value)
      .map((stage) => shaded(lane, stage, 'bad-tint')),
    areaTo(lane.bottom, points, 'hull'),
    line(points, { stroke: 'accent', width: 1.3 }),
    line(kept, { stroke: 'bad', width: 0.8, dash: DASH }),
    label([lane.right + 4, (kept.at(-1)?.[1] ?? 0) + 3], `to keep ${formatNumber(keptT.at(-1) ?? 0, 0)}`, {
      size: 9,
      ink: 'bad',
    }),
    scaleEnd(lane, lane.top + 7, formatBrief(topT)),
  ];
}
