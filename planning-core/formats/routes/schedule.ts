/** A file's times, speeds and stays. A bad schedule is dropped with a notice, and never costs the track. */
import { InputError, atPlace } from '../../input-error.ts';
import { parsePlainNumber, quoted } from '../../text/number-text.ts';
import { formatUtc, parseTypedTime } from '../../text/time-text.ts';
import { formatIsoUtc } from '../../text/time-text.ts';
import { MS_PER_HOUR, SECONDS_PER_HOUR } from '../../units.ts';
import { attempt } from '../attempt.ts';
import { placeName, type FileRoute, type RouteFileWaypoint, type RouteRead } from './file-route.ts';

export interface ScheduleRow {
  arrivalMs?: number;
  departureMs?: number;
  stayHours?: number;
  /** Of the leg that arrives. */
  speedKnots?: number;
}

/** In the order of the waypoints. */
export type ScheduleRows = (ScheduleRow | undefined)[];

export interface FileSchedule {
  name: string;
  /** Such as what the navigator entered and what the ECDIS calculated. The first to give a value holds. */
  parts: (() => ScheduleRows)[];
}

/** An ECDIS writes a day in January 1970 for a time that is not set. */
const FIRST_REAL_TIME_MS = Date.UTC(1971, 0, 1);
const DURATION = /^P(?=.*\d)(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const TIME_OF_DAY = /^()(\d\d):([0-5]\d):([0-5]\d(?:\.\d+)?)Z?$/;

/** A time without a zone is UTC. */
export function readFileTime(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  const timeMs = Date.parse(parseTypedTime(text));
  return timeMs < FIRST_REAL_TIME_MS ? undefined : timeMs;
}

function readStayHours(text: string): number {
  const parts: (string | undefined)[] | null = DURATION.exec(text.trim()) ?? TIME_OF_DAY.exec(text.trim());
  if (!parts) throw new InputError(`the stay ${quoted(text)} is not a duration such as P2DT6H or 06:00:00`);
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = parts.slice(1).map((digits) => Number(digits ?? 0));
  return days * 24 + hours + minutes / 60 + seconds / SECONDS_PER_HOUR;
}

export function readScheduleRow({ eta, etd, stay, speed }: Partial<Record<string, string>>): ScheduleRow {
  return {
    arrivalMs: readFileTime(eta),
    departureMs: readFileTime(etd),
    stayHours: stay ? readStayHours(stay) : undefined,
    speedKnots: speed ? atPlace('speed', () => parsePlainNumber(speed)) : undefined,
  };
}

/** Joins rows to waypoints by id, since a schedule may skip waypoints or list them in any order. */
export function rowsByWaypoint<Row>(
  waypointIds: readonly (string | undefined)[],
  rows: readonly Row[],
  idOf: (row: Row) => string | undefined,
  read: (row: Row) => ScheduleRow,
): ScheduleRows {
  const joined: ScheduleRows = waypointIds.map(() => undefined);
  for (const row of rows) {
    const id = idOf(row) ?? '';
    const index = waypointIds.indexOf(id);
    if (index < 0) throw new InputError(`a row is for the id ${quoted(id)}, which no waypoint has`);
    if (joined[index] || waypointIds.lastIndexOf(id) > index)
      throw new InputError(`the id ${quoted(id)} is used twice`);
    joined[index] = atPlace(`waypoint ${index + 1}`, () => read(row));
  }
  return joined;
}

/** With each stay worked out from its own part's times, so that two parts that differ do not make one up. */
function checkedRows(rows: ScheduleRows, { waypoints }: FileRoute): ScheduleRow[] {
  let latestMs = -Infinity;
  return waypoints.map(({ name }, index) =>
    atPlace(placeName('waypoint', index, name), () => {
      const row = rows[index] ?? {};
      const arrivalMs = index > 0 ? row.arrivalMs : undefined;
      const departureMs = index < waypoints.length - 1 ? row.departureMs : undefined;
      for (const timeMs of [arrivalMs, departureMs]) {
        if (timeMs === undefined) continue;
        if (timeMs < latestMs)
          throw new InputError(`the times run backwards, from ${formatUtc(latestMs)} to ${formatUtc(timeMs)}`);
        latestMs = timeMs;
      }
      if (Math.min(row.speedKnots ?? 0, row.stayHours ?? 0) < 0) throw new InputError('a speed or a stay is negative');
      if (row.speedKnots === Infinity || row.stayHours === Infinity)
        throw new InputError('a speed or a stay is endless');
      const waitHours = arrivalMs && departureMs && (departureMs - arrivalMs) / MS_PER_HOUR;
      // Zero is how several makers write a value that is not set.
      return {
        arrivalMs,
        departureMs,
        stayHours: row.stayHours || waitHours || undefined,
        speedKnots: row.speedKnots || undefined,
      };
    }),
  );
}

function scheduled(route: FileRoute, parts: ScheduleRow[][]): RouteRead {
  const stated = (index: number, key: keyof ScheduleRow): number | undefined =>
    parts.map((rows) => rows[index]?.[key]).find((value) => value !== undefined);
  const notices: string[] = [];
  const waypoints = route.waypoints.map((waypoint, index): RouteFileWaypoint => {
    const place = placeName('waypoint', index, waypoint.name);
    const [legSpeedKnots, arrivalMs, stayHours] = (['speedKnots', 'arrivalMs', 'stayHours'] as const).map((key) =>
      stated(index, key),
    );
    const isEnd = index === 0 || index === route.waypoints.length - 1;
    if (isEnd && stayHours) notices.push(`The stay at ${place} is outside the passage, and is not imported.`);
    if (
      !isEnd &&
      !stayHours &&
      stated(index, 'departureMs') &&
      !parts.some((rows) => rows[index]?.arrivalMs && rows[index].departureMs)
    ) {
      notices.push(`The time of leaving ${place} is not imported: enter any wait there as a stay.`);
    }
    return {
      ...waypoint,
      ...(index > 0 && legSpeedKnots && { legSpeedKnots }),
      ...(arrivalMs && { arrivalMs }),
      ...(!isEnd && stayHours && { stayHours }),
    };
  });
  const departureMs = stated(0, 'departureMs');
  return { route: { ...route, waypoints, ...(departureMs && { departureMs }) }, notices };
}

export const hasSchedule = ({ departureMs, waypoints }: FileRoute): boolean =>
  departureMs !== undefined ||
  waypoints.some(({ legSpeedKnots, arrivalMs, stayHours }) => (legSpeedKnots ?? arrivalMs ?? stayHours) !== undefined);

export const withoutSchedule = ({ name, waypoints }: FileRoute): FileRoute => ({
  name,
  waypoints: waypoints.map(({ name, lat, lon, legType }) => ({ name, lat, lon, legType })),
});

/** The route with the first of the schedules that is sound and not empty. */
export function withSchedule(route: FileRoute, schedules: readonly FileSchedule[]): RouteRead {
  const notices: string[] = [];
  const sound = schedules.flatMap(({ name, parts }, index) => {
    const place = schedules.length > 1 ? placeName('schedule', index, name) : 'the schedule';
    const attempts = parts.map((read) => attempt(() => checkedRows(read(), route)));
    const faults = attempts.flatMap(({ fault }) => fault ?? []);
    if (faults.length > 0) {
      notices.push(`Left out ${place}: ${faults.join('; ')}.`);
      return [];
    }
    const read = scheduled(
      route,
      attempts.map(({ value = [] }) => value),
    );
    return hasSchedule(read.route) || read.notices.length > 0 ? [{ ...read, place }] : [];
  });
  const [first] = sound;
  if (!first) return { route, notices };
  if (sound.length > 1 || notices.length > 0) notices.push(`Of the file’s schedules, ${first.place} is read.`);
  return { route: first.route, notices: [...notices, ...first.notices] };
}

/** The rows that a writer needs. */
export function scheduleRowsOf({ departureMs, waypoints }: FileRoute): ScheduleRow[] {
  return waypoints.map(({ arrivalMs, stayHours, legSpeedKnots }, index) =>
    index === 0
      ? { departureMs }
      : {
          arrivalMs,
          departureMs: arrivalMs && stayHours ? arrivalMs + stayHours * MS_PER_HOUR : undefined,
          stayHours,
          speedKnots: legSpeedKnots,
        },
  );
}

/** A speed or a stay, without trailing zeros or an exponent. Empty where there is none. */
export const writeDecimal = (value: number | undefined): string => value?.toFixed(4).replace(/\.?0+$/, '') ?? '';

export const writeTime = (timeMs: number | undefined): string => (timeMs === undefined ? '' : formatIsoUtc(timeMs));
