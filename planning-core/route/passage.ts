import { bisector } from 'd3-array';
import type { Atlas } from '../atlas.ts';
import { pairsOf, sumOf } from '../numeric.ts';
import { itemName } from '../plan/fields.ts';
import type { Route, Waypoint } from '../plan/route-schema.ts';
import { memory, serialOf } from '../remembered.ts';
import { MS_PER_HOUR } from '../units.ts';
import { groundSpeedKnots, type Current } from './current.ts';
import { longitudeNear, roughDistanceNm, type LegType, type Position } from './geodesy.ts';
import { surveyLeg, type LegSurvey, type Span } from './leg-survey.ts';

/** The built-in coast closes most harbours, so land this near an end or a port of call is flagged but fails nothing. */
export const HARBOUR_APPROACH_NM = 5;

export interface Leg extends LegSurvey {
  from: Waypoint;
  to: Waypoint;
  fromName: string;
  toName: string;
  type: LegType;
  startNm: number;
  /** Through the water. */
  speedKnots: number | undefined;
  current: Current | undefined;
  /** 0 where the current is too strong for the planned speed. No time is known from there on. */
  groundSpeedKnots: number | undefined;
  /** At the waypoint that the leg leaves. A stay at either end of the route is no part of the voyage. */
  stayBeforeHours: number;
  /** Hours from departure to the end of this leg. */
  elapsedHours: number | undefined;
  departureMs: number | undefined;
  arrivalMs: number | undefined;
  landNm: number;
  landStatus: 'clear' | 'harbour' | 'accepted' | 'over-land';
}

export interface Passage {
  /** One for each leg. The list is the same object until a leg moves, so what depends only on the track is kept by it. */
  surveys: readonly LegSurvey[];
  legs: Leg[];
  distanceNm: number;
  hasSpeeds: boolean;
  /** At the planned speeds, with currents and stays. */
  hours: number | undefined;
  stayHours: number;
  departureMs: number | undefined;
  arrivalMs: number | undefined;
  /** With the contingency time spent. */
  latestArrivalMs: number | undefined;
}

export const waypointName = (waypoint: { name?: string | undefined }, index: number): string =>
  itemName(waypoint, 'WP', index);

/** `harboursNm` are the route's ends, and the places where it stops in a marked port. */
function landStatus(
  { land }: LegSurvey,
  to: Waypoint,
  startNm: number,
  routeNm: number,
  harboursNm: () => number[],
): Leg['landStatus'] {
  if (land.length === 0) return 'clear';
  const inHarbour = land.every(({ fromNm, toNm }) =>
    harboursNm().some(
      (harbourNm) =>
        startNm + fromNm >= harbourNm - HARBOUR_APPROACH_NM && startNm + toNm <= harbourNm + HARBOUR_APPROACH_NM,
    ),
  );
  if (inHarbour && routeNm > 4 * HARBOUR_APPROACH_NM) return 'harbour';
  return to.legOverLandReason?.trim() ? 'accepted' : 'over-land';
}

export const isCall = ({ refuels, stayHours }: Waypoint): boolean => refuels === true || Boolean(stayHours);

const isInPort = (waypoint: Waypoint, { ports }: Route): boolean =>
  isCall(waypoint) && ports.some((port) => roughDistanceNm(port, waypoint) <= HARBOUR_APPROACH_NM);

function currentOn({ legCurrentKnots, legCurrentSetDeg }: Waypoint): Current | undefined {
  return legCurrentKnots ? { rateKnots: legCurrentKnots, setDeg: legCurrentSetDeg } : undefined;
}

const legTypeOf = ({ legType }: Waypoint): LegType => legType ?? 'rhumb';

const rememberedSurveys = memory<LegSurvey[]>(8);

const surveysOf = (waypoints: readonly Waypoint[], atlas: Atlas): LegSurvey[] =>
  rememberedSurveys(atlas, JSON.stringify(waypoints.map(({ lat, lon, legType }) => [lat, lon, legType])), () =>
    pairsOf(waypoints).map(([from, to]) => surveyLeg(from, to, legTypeOf(to), atlas)),
  );

const rememberedPassage = memory<Passage>(2);

/** The route's legs with their courses, distances, times and land. An edit makes a new route, and never changes one. */
export const planPassage = (route: Route, atlas: Atlas): Passage =>
  rememberedPassage(route, serialOf(atlas), () => passageOf(route, atlas));

function passageOf(route: Route, atlas: Atlas): Passage {
  const surveys = surveysOf(route.waypoints, atlas);
  const distanceNm = sumOf(surveys, ({ line }) => line.distanceNm);
  const departureMs = route.departureUtc === undefined ? undefined : Date.parse(route.departureUtc);
  const timeAfter = (hours: number | undefined): number | undefined =>
    departureMs === undefined || hours === undefined ? undefined : departureMs + hours * MS_PER_HOUR;
  const legs: Leg[] = [];
  for (const [index, survey] of surveys.entries()) {
    const [from, to] = [route.waypoints[index], route.waypoints[index + 1]];
    if (!from || !to) throw new Error('A leg joins two waypoints');
    const previous = legs.at(-1);
    const startNm = previous ? previous.startNm + previous.line.distanceNm : 0;
    const stayBeforeHours = previous ? (from.stayHours ?? 0) : 0;
    const arrivedHours = previous ? previous.elapsedHours : 0;
    const startHours = arrivedHours === undefined ? undefined : arrivedHours + stayBeforeHours;
    const speedKnots = to.legSpeedKnots ?? route.speedKnots;
    const current = currentOn(to);
    const groundKnots = speedKnots === undefined ? undefined : groundSpeedKnots(speedKnots, survey.line, current);
    const elapsedHours =
      startHours === undefined || !groundKnots ? undefined : startHours + survey.line.distanceNm / groundKnots;
    legs.push({
      line: survey.line,
      track: survey.track,
      land: survey.land,
      pieces: survey.pieces,
      from,
      to,
      fromName: waypointName(from, index),
      toName: waypointName(to, index + 1),
      type: legTypeOf(to),
      startNm,
      speedKnots,
      current,
      groundSpeedKnots: groundKnots,
      stayBeforeHours,
      elapsedHours,
      departureMs: timeAfter(startHours),
      arrivalMs: timeAfter(elapsedHours),
      landNm: sumOf(survey.land, ({ fromNm, toNm }) => toNm - fromNm),
      landStatus: landStatus(survey, to, startNm, distanceNm, () => [
        0,
        distanceNm,
        ...(isInPort(from, route) ? [startNm] : []),
        ...(isInPort(to, route) ? [startNm + survey.line.distanceNm] : []),
      ]),
    });
  }
  const hours = legs.at(-1)?.elapsedHours;
  return {
    surveys,
    legs,
    distanceNm,
    hasSpeeds: legs.every(({ speedKnots }) => speedKnots !== undefined),
    hours,
    stayHours: sumOf(legs, ({ stayBeforeHours }) => stayBeforeHours),
    departureMs,
    arrivalMs: timeAfter(hours),
    latestArrivalMs: timeAfter(hours === undefined ? undefined : hours + (route.contingencyHours ?? 0)),
  };
}

const byEnd = bisector(({ startNm, line }: Leg) => startNm + line.distanceNm);

/** The leg that holds the point `alongNm` from the start. A waypoint belongs to the leg that arrives at it. */
export const legAt = ({ legs }: Passage, alongNm: number): Leg | undefined =>
  legs[byEnd.left(legs, alongNm)] ?? legs.at(-1);

export function positionAlong(passage: Passage, alongNm: number): Position | undefined {
  const leg = legAt(passage, alongNm);
  return leg?.line.positionAt(alongNm - leg.startNm);
}

/** The track over a stretch, with no jump at 180°, in the copy of the world where the route starts at `startLon`. */
export function trackOver({ legs }: Passage, { fromNm, toNm }: Span, startLon: number): Position[] {
  const points: Position[] = [];
  let lon = startLon;
  for (const { startNm, line, track } of legs) {
    const stepNm = line.distanceNm / (track.length - 1);
    const placed = (position: Position): Position => ({
      lat: position.lat,
      lon: (lon = longitudeNear(position.lon, lon)),
    });
    for (const [index, position] of track.entries()) {
      const alongNm = startNm + index * stepNm;
      if (points.length === 0 && alongNm >= fromNm - 1e-6) points.push(placed(line.positionAt(fromNm - startNm)));
      if (alongNm >= toNm - 1e-6) return [...points, placed(line.positionAt(toNm - startNm))];
      const next = placed(position);
      if (points.length > 0) points.push(next);
    }
  }
  return points;
}
