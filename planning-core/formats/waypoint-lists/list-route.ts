import { InputError, atPlace } from '../../input-error.ts';
import { roughDistanceNm } from '../../route/geodesy.ts';
import { parseSmallNumber, parseTypedQuantity, quoted } from '../../text/number-text.ts';
import {
  checkWaypointCount,
  placeName,
  withLegsShifted,
  type RouteFileWaypoint,
  type RouteRead,
} from '../routes/file-route.ts';
import { readFileTime, withSchedule, type ScheduleRows } from '../routes/schedule.ts';
import { isBlank, type TextRow } from '../text-table.ts';
import { isTitled } from './column-titles.ts';
import type { ColumnRole, ListLayout, ListSheet } from './list-layout.ts';
import { cellOf, headerOf, isComment, readRows } from './list-rows.ts';

const MOST_ROWS_NAMED = 5;
/** A waypoint that adds this much to the way between its neighbours most often has a wrong letter or sign. */
const SPIKE = { leastNm: 300, timesDirect: 5 };

function rowList(rows: readonly TextRow[]): string {
  const named = rows
    .slice(0, MOST_ROWS_NAMED)
    .map(({ number, cells }) => `row ${number} ${quoted(cells.filter(Boolean).join(' '))}`);
  return named.join(', ') + (rows.length > named.length ? ` and ${rows.length - named.length} more` : '');
}

/** A date alone would read as midnight, though its time may stand in the next column. */
function readDeparture(text: string): number | undefined {
  const timeMs = readFileTime(text);
  if (!/\d:\d\d|\d \d{4}(\s*(utc|z))?$/i.test(text)) throw new InputError(`${quoted(text)} has no time of day`);
  return timeMs;
}

function readSchedule(rows: readonly TextRow[], layout: ListLayout): ScheduleRows {
  const read = <T>(row: TextRow | undefined, role: ColumnRole, parse: (text: string) => T): T | undefined =>
    row && !isBlank(cellOf(row, layout, role))
      ? atPlace(`row ${row.number}`, () => parse(cellOf(row, layout, role)))
      : undefined;
  return rows.map((row, index) => ({
    departureMs: index === 0 ? read(row, 'departure', readDeparture) : undefined,
    speedKnots: read(rows[layout.legs === 'leaving' ? index - 1 : index], 'speed', (text) =>
      parseTypedQuantity(text, 'kn', 'kn', parseSmallNumber),
    ),
    stayHours: read(row, 'stay', (text) => parseTypedQuantity(text, 'h', 'h')),
  }));
}

function spikeNotices(waypoints: readonly RouteFileWaypoint[]): string[] {
  return waypoints
    .flatMap((waypoint, index) => {
      const [before, after] = [waypoints[index - 1], waypoints[index + 1]];
      if (!before || !after) return [];
      const offNm = Math.min(roughDistanceNm(before, waypoint), roughDistanceNm(waypoint, after));
      const isSpike = offNm > Math.max(SPIKE.leastNm, SPIKE.timesDirect * roughDistanceNm(before, after));
      return isSpike
        ? `Check the position of ${placeName('waypoint', index, waypoint.name)}, which lies far from both its neighbours.`
        : [];
    })
    .slice(0, MOST_ROWS_NAMED);
}

function unusedScheduleNotices(sheet: ListSheet, layout: ListLayout): string[] {
  // Arrival times follow from a departure and speeds, so nothing is lost with them.
  const follows = (title: string): boolean =>
    layout.roles.includes('departure') && layout.roles.includes('speed') && /\beta\b/i.test(title);
  const titles = headerOf(sheet, layout)?.cells ?? [];
  const unused = titles.filter(
    (title, column) => layout.roles[column] === 'skip' && isTitled(title, 'schedule') && !follows(title),
  );
  return unused.length > 0 && titles.filter(Boolean).length > 1
    ? [`Times and speeds under ${unused.map(quoted).join(', ')} are not imported.`]
    : [];
}

/** The route in a list. One row that cannot be read refuses the whole of it. */
export function readListRoute(sheet: ListSheet, layout: ListLayout): RouteRead {
  const readings = readRows(sheet, layout);
  const faulty = readings.find(({ fault }) => fault !== undefined);
  if (faulty)
    throw new InputError(
      `${placeName('row', faulty.row.number - 1, cellOf(faulty.row, layout, 'name'))}: ${faulty.fault ?? ''}`,
    );
  const listed = readings.flatMap(({ waypoint }) => waypoint ?? []);
  checkWaypointCount(listed.length);
  const waypoints =
    layout.legs === 'leaving'
      ? withLegsShifted(listed)
      : listed.map((waypoint, index) => (index === 0 ? { ...waypoint, legType: 'rhumb' as const } : waypoint));
  const rows = readings.flatMap(({ row, waypoint }) => (waypoint ? row : []));
  const { route, notices } = withSchedule({ name: sheet.name, waypoints }, [
    { name: '', parts: [() => readSchedule(rows, layout)] },
  ]);
  const [passedOver, commented] = [
    readings.flatMap(({ row, waypoint }) => (waypoint ? [] : row)),
    rows.filter(isComment),
  ];
  return {
    route,
    notices: [
      ...(sheet.notices ?? []).slice(0, MOST_ROWS_NAMED),
      ...(passedOver.length > 0 ? [`Left out for want of a position: ${rowList(passedOver)}.`] : []),
      ...(commented.length > 0
        ? [`Read as waypoints, though they may be meant as comments: ${rowList(commented)}.`]
        : []),
      ...spikeNotices(waypoints),
      ...notices,
      ...unusedScheduleNotices(sheet, layout),
    ],
  };
}
