import { findZero, maxBy, pairsOf } from '../numeric.ts';
import { itemName } from '../plan/fields.ts';
import type { Port, PortRole, Route } from '../plan/route-schema.ts';
import { memory } from '../remembered.ts';
import { directDistanceNm, roughDistanceNm, type Position } from './geodesy.ts';
import { TRACK_STEP_NM, type Span } from './leg-survey.ts';
import type { Leg, Passage } from './passage.ts';

/** A port and the place on the route that it belongs to. */
export interface PortStation {
  port: Port;
  name: string;
  alongNm: number;
  /** Straight from the route, which may be across land. */
  offNm: number;
}

export interface RoutePart extends Span {
  name: string;
}

/** Ports nearer together than this along the route make one stop, not a part of their own. */
const SHORTEST_PART_NM = 10;

export const isEnd = ({ roles }: Port): boolean => roles.includes('departure') || roles.includes('destination');

type Approach = Pick<PortStation, 'alongNm' | 'offNm'>;

/** Searches the track on either side of its position at `index`. */
function nearestOnLeg(port: Position, leg: Leg, index: number): Approach {
  const stepNm = leg.line.distanceNm / (leg.track.length - 1);
  const offAt = (alongNm: number): number => roughDistanceNm(leg.line.positionAt(alongNm), port);
  const closing = (alongNm: number): number => offAt(alongNm - 0.01) - offAt(alongNm + 0.01);
  const alongNm = findZero(
    closing,
    Math.max(0, (index - 1) * stepNm),
    Math.min(leg.line.distanceNm, (index + 1) * stepNm),
  );
  return { alongNm: leg.startNm + alongNm, offNm: directDistanceNm(leg.line.positionAt(alongNm), port) };
}

function searchRoute(port: Position, legs: Leg[]): Approach {
  const candidates = legs.map((leg) => {
    const distancesNm = leg.track.map((position) => roughDistanceNm(position, port));
    const roughNm = Math.min(...distancesNm);
    return { leg, roughNm, index: distancesNm.indexOf(roughNm) };
  });
  const leastNm = Math.min(...candidates.map(({ roughNm }) => roughNm));
  // The nearest track position may end one leg while the nearest water lies on the next.
  const approaches = candidates
    .filter(({ roughNm }) => roughNm <= leastNm + TRACK_STEP_NM / 2)
    .map(({ leg, index }) => nearestOnLeg(port, leg, index));
  return maxBy(approaches, ({ offNm }) => -offNm) ?? { alongNm: 0, offNm: 0 };
}

export const nearestOnLegNm = (leg: Leg, position: Position): number =>
  searchRoute(position, [leg]).alongNm - leg.startNm;

const rememberedApproach = memory<Approach>(1000);

/** The plan's ports in sailing order. */
export function portStations(route: Route, passage: Passage): PortStation[] {
  const start = route.waypoints[0];
  const end = route.waypoints.at(-1);
  const stations = route.ports.map((port, index) => {
    const name = itemName(port, port.kind === 'anchorage' ? 'Anchorage' : 'Port', index);
    if (start && port.roles.includes('departure')) {
      const served = end && port.roles.includes('destination') ? [start, end] : [start];
      return { port, name, alongNm: 0, offNm: Math.max(...served.map((waypoint) => directDistanceNm(waypoint, port))) };
    }
    if (end && port.roles.includes('destination')) {
      return { port, name, alongNm: passage.distanceNm, offNm: directDistanceNm(end, port) };
    }
    const { alongNm, offNm } = rememberedApproach(passage.surveys, `${port.lat},${port.lon}`, () =>
      searchRoute(port, passage.legs),
    );
    return { port, name, alongNm, offNm };
  });
  return stations.sort((a, b) => a.alongNm - b.alongNm);
}

export interface VoyageEnds {
  from: string;
  to: string;
}

export const UNKNOWN_END = 'not stated';

/** The marked ports, or failing them the first and last waypoints. */
export function voyageEnds(stations: PortStation[], { legs }: Passage): VoyageEnds {
  const marked = (role: PortRole): string | undefined => stations.find(({ port }) => port.roles.includes(role))?.name;
  return {
    from: marked('departure') ?? legs[0]?.fromName ?? UNKNOWN_END,
    to: marked('destination') ?? legs.at(-1)?.toName ?? UNKNOWN_END,
  };
}

/** The route cut where it passes nearest to each refuge or bunker port. */
export function partsBetweenPorts(stations: PortStation[], ends: VoyageEnds, distanceNm: number): RoutePart[] {
  const stops = [{ name: ends.from, alongNm: 0 }];
  for (const { port, name, alongNm } of stations) {
    const lastNm = stops.at(-1)?.alongNm ?? 0;
    const isStop = port.roles.includes('refuge') || port.roles.includes('bunker');
    if (isStop && Math.min(alongNm - lastNm, distanceNm - alongNm) >= SHORTEST_PART_NM) stops.push({ name, alongNm });
  }
  return pairsOf([...stops, { name: ends.to, alongNm: distanceNm }]).map(([from, to]) => ({
    name: `${from.name} – ${to.name}`,
    fromNm: from.alongNm,
    toNm: to.alongNm,
  }));
}
