import { maxBy } from '../numeric.ts';
import type { Log, LogEntry } from '../plan/log-schema.ts';
import { memory } from '../remembered.ts';
import { directDistanceNm, type Position } from '../route/geodesy.ts';
import type { Leg, Passage } from '../route/passage.ts';
import { nearestOnLegNm } from '../route/port-stations.ts';
import { MS_PER_HOUR } from '../units.ts';
import { departureOf, inTimeOrder, positionOf, timeOf } from './log-rows.ts';

interface Abeam {
  alongNm: number;
  offNm: number;
}

/** A reported position, set against the route. */
export interface Fix extends Position, Abeam {
  entry: LogEntry;
  timeMs: number;
  /** Over the ground, straight from the fix before or from the start. */
  speedKnots: number | undefined;
}

/** Legs within this much of the nearest are taken as equally near, as where a route goes in and out of a port. */
const EQUALLY_NEAR_NM = 2;

const rememberedAbeam = memory<Abeam>(5000);

function abeamOn(leg: Leg, position: Position): Abeam {
  const { alongNm, offNm } = rememberedAbeam(leg.line, `${position.lat},${position.lon}`, () => {
    const onLegNm = nearestOnLegNm(leg, position);
    return { alongNm: onLegNm, offNm: directDistanceNm(leg.line.positionAt(onLegNm), position) };
  });
  return { alongNm: leg.startNm + alongNm, offNm };
}

export function fixesOf(log: Log, { legs }: Passage): Fix[] {
  const [first] = legs;
  if (!first) return [];
  const fixes: Fix[] = [];
  for (const entry of inTimeOrder(log.entries)) {
    const [position, timeMs] = [positionOf(entry), timeOf(entry.timeUtc)];
    if (!position || timeMs === undefined) continue;
    const last = fixes.at(-1) ?? { ...first.from, alongNm: 0, timeMs: departureOf(log) };
    const runNm = directDistanceNm(last, position);
    const candidates = legs.map((leg) => abeamOn(leg, position));
    const leastNm = Math.min(...candidates.map(({ offNm }) => offNm));
    const abeam = maxBy(
      candidates.filter(({ offNm }) => offNm <= leastNm + EQUALLY_NEAR_NM),
      ({ alongNm, offNm }) => -offNm - Math.abs(alongNm - last.alongNm - runNm) / 2,
    );
    const hours = (timeMs - (last.timeMs ?? timeMs)) / MS_PER_HOUR;
    if (abeam) fixes.push({ entry, ...position, ...abeam, timeMs, speedKnots: hours > 0 ? runNm / hours : undefined });
  }
  return fixes;
}
