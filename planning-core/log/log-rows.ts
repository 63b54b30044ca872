import type { Inspection, Log, LogEntry } from '../plan/log-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Position } from '../route/geodesy.ts';
import { formatHours } from '../text/format.ts';
import { MS_PER_HOUR } from '../units.ts';
import { loggedLine, type LoggedLine } from './towlines.ts';

export interface LogRow {
  entry: LogEntry;
  line: LoggedLine;
  fromMs: number | undefined;
  toMs: number | undefined;
  hours: number | undefined;
  /** On this line, since its renewal or with its use before the tow. Undefined once a period on it has no known length. */
  wireHours: number | undefined;
  /** Of the line's breaking load. */
  tensionShare: number | undefined;
  adjustedM: number | undefined;
  /** What a reader of the log would question. */
  queries: string[];
}

/** Twice a day, with an hour to spare for a change of ship's time. */
const LONGEST_PERIOD_HOURS = 13;
/** Towplan's own mark: a steel towline is at least twice as strong as its tug's pull (ISC Table 5.3.8). */
const HIGH_TENSION_SHARE = 0.5;

export const timeOf = (utc: string | undefined): number | undefined =>
  utc === undefined ? undefined : Date.parse(utc);

export const positionOf = ({ lat, lon }: Partial<Position>): Position | undefined =>
  lat === undefined || lon === undefined ? undefined : { lat, lon };

export const departureOf = (log: Log): number | undefined => timeOf(log.departedUtc ?? log.connected.timeUtc);

/** A renewal from before the inspection is of an earlier line. */
export function renewalOf({ timeUtc, renewedUtc }: Inspection): number | undefined {
  const renewedMs = timeOf(renewedUtc);
  return renewedMs !== undefined && renewedMs >= (timeOf(timeUtc) ?? renewedMs) ? renewedMs : undefined;
}

/** The earliest first, and those with no time last. */
export const inTimeOrder = <T extends { timeUtc?: string | undefined }>(items: readonly T[]): T[] =>
  items.toSorted((a, b) => (timeOf(a.timeUtc) ?? Number.MAX_VALUE) - (timeOf(b.timeUtc) ?? Number.MAX_VALUE));

function queriesOn({ entry, fromMs, toMs, hours, tensionShare }: Omit<LogRow, 'queries'>, lastMs?: number): string[] {
  const { greatestTensionKN = Infinity, meanTensionKN = 0 } = entry;
  return [
    toMs === undefined && 'It has no time.',
    toMs !== undefined && fromMs === undefined && 'Its period has no start: give the time of connection.',
    fromMs !== undefined && toMs !== undefined && toMs < fromMs && 'Its period ends before it starts.',
    fromMs !== undefined && lastMs !== undefined && fromMs < lastMs && 'Its period overlaps the one before.',
    (hours ?? 0) > LONGEST_PERIOD_HOURS && `It covers ${formatHours(hours ?? 0)} h: ISC App. 4 has two entries a day.`,
    meanTensionKN > greatestTensionKN && 'The mean tension is above the greatest.',
    (tensionShare ?? 0) > HIGH_TENSION_SHARE && 'The tension passed half the breaking load: inspect the line.',
    (entry.lat === undefined) !== (entry.lon === undefined) && 'It has half a position.',
  ].filter((query) => query !== false);
}

/** The entries in order of time, with what follows from each and from those before it. */
export function logRows(plan: Plan): LogRow[] {
  const { log } = plan;
  const hoursBefore: Record<string, number | undefined> = { main: log.main.hoursBefore, spare: log.spare.hoursBefore };
  const renewals = log.inspections.map((one) => ({ key: loggedLine(plan, one).key, atMs: renewalOf(one) ?? NaN }));
  const rows: LogRow[] = [];
  for (const entry of inTimeOrder(log.entries)) {
    const last = rows.findLast((row) => row.entry.rig === entry.rig);
    const line = loggedLine(plan, entry);
    const toMs = timeOf(entry.timeUtc);
    const fromMs = timeOf(entry.fromUtc) ?? (last ? last.toMs : timeOf(log.connected.timeUtc ?? log.departedUtc));
    const hours =
      fromMs === undefined || toMs === undefined || toMs < fromMs ? undefined : (toMs - fromMs) / MS_PER_HOUR;
    const lastOnLine = rows.findLast((row) => row.line.key === line.key);
    const before = lastOnLine ? lastOnLine.wireHours : (hoursBefore[line.key] ?? 0);
    const carriedOn = before === undefined || hours === undefined ? undefined : before + hours;
    const renewedMs = renewals.findLast(
      ({ key, atMs }) => key === line.key && atMs > (lastOnLine?.toMs ?? -Infinity) && atMs <= (toMs ?? NaN),
    )?.atMs;
    const wireHours =
      renewedMs === undefined || toMs === undefined || hours === undefined
        ? carriedOn
        : Math.min(hours, (toMs - renewedMs) / MS_PER_HOUR);
    const { mblKN } = line;
    const tensionsKN = [entry.greatestTensionKN, entry.meanTensionKN].filter((tensionKN) => tensionKN !== undefined);
    const lastLengthM = last?.line.key === line.key ? last.entry.lengthM : undefined;
    const changeM = entry.lengthM === undefined || lastLengthM === undefined ? undefined : entry.lengthM - lastLengthM;
    const row = {
      entry,
      line,
      fromMs,
      toMs,
      hours,
      wireHours,
      tensionShare: mblKN && tensionsKN.length > 0 ? Math.max(...tensionsKN) / mblKN : undefined,
      adjustedM: entry.adjustedM ?? changeM,
    };
    rows.push({ ...row, queries: queriesOn(row, last?.toMs) });
  }
  return rows;
}
