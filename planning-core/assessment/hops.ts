import { pairsOf, sumOf } from '../numeric.ts';
import type { Port } from '../plan/route-schema.ts';
import type { Call } from '../route/calls.ts';
import type { Coastline } from '../route/coastline.ts';
import { legLine, roughDistanceNm, sampleLine, type Position } from '../route/geodesy.ts';
import type { Span } from '../route/leg-survey.ts';
import { positionAlong, type Passage } from '../route/passage.ts';
import { PORT_REACH_NM, SERVES_PORT_NM } from '../route/route-edit.ts';
import { seaPath } from '../routing/sea-distance.ts';
import { shortestHops } from '../rules/bki/towing-class.ts';
import { steamingHours, type Pace } from './paces.ts';

/** The run to the nearest shelter from one place. Its figures are infinite where there is none. */
export interface Run {
  alongNm: number;
  shelter: Port | undefined;
  shelterName: string | undefined;
  distanceNm: number;
  hours: number;
}

/** From one shelter to the next. */
export interface Hop extends Span {
  name: string;
  outward: Run;
  inward: Run;
  /** With the stays that are made in neither shelter. */
  routeHours: number;
  stays: Call[];
  hours: number;
}

/** Each end of the route is a stop, reached from its nearest shelter. That shelter is another only if it lies farther on. */
function stopsOf(ends: Run[], refuges: Run[]): Run[] {
  const between = refuges
    .filter(
      ({ shelter, alongNm }) =>
        !ends.some((end) => end.shelter === shelter && Math.abs(end.alongNm - alongNm) <= PORT_REACH_NM),
    )
    .sort((a, b) => a.alongNm - b.alongNm);
  const [first = [], last = []] = ends.map((end, index) => {
    const isTwice = between.some(({ shelter }) => shelter === end.shelter);
    return [isTwice ? { ...end, shelterName: `the ${index === 0 ? 'start' : 'end'} (from ${end.shelterName})` } : end];
  });
  return [...first, ...between, ...last];
}

/** `ends` are the runs from the route's two ends, and `refuges` those to each shelter from where the route comes nearest to it. */
export function hopsOf(ends: Run[], refuges: Run[], paces: Pace[], calls: Call[]): Hop[] {
  const stops = stopsOf(ends, refuges).map((run) => ({
    run,
    steamedHours: steamingHours(paces, { fromNm: 0, toNm: run.alongNm }),
  }));
  function hop(fromIndex: number, toIndex: number): Hop {
    const [from, to] = [stops[fromIndex], stops[toIndex]];
    if (!from || !to) throw new Error('A hop joins two stops');
    const [outward, inward] = [from.run, to.run];
    const stays = calls.filter(
      ({ alongNm, waypoint }) =>
        alongNm >= outward.alongNm - 1e-6 &&
        alongNm <= inward.alongNm + 1e-6 &&
        ![outward, inward].some(({ shelter }) => shelter && roughDistanceNm(shelter, waypoint) <= SERVES_PORT_NM),
    );
    const routeHours = to.steamedHours - from.steamedHours + sumOf(stays, ({ leaving }) => leaving.stayBeforeHours);
    return {
      name: `${outward.shelterName ?? 'no refuge'} – ${inward.shelterName ?? 'no refuge'}`,
      fromNm: outward.alongNm,
      toNm: inward.alongNm,
      outward,
      inward,
      routeHours,
      stays,
      hours: outward.hours + routeHours + inward.hours,
    };
  }
  return shortestHops(stops.length, (from, to) => hop(from, to).hours).map(([from, to]) => hop(from, to));
}

/** Places on the water from a shelter out to the route. None where the way is the route itself, through a canal. */
export function placesOnRun(
  { shelter, alongNm, distanceNm }: Run,
  passage: Passage,
  coast: Coastline,
  stepNm: number,
): Position[] {
  const position = positionAlong(passage, alongNm);
  const way = shelter && position && seaPath(shelter, position, coast, distanceNm + 1);
  if (!way) return [];
  const afloat = way.path.slice(way.originInlandNm > 0 ? 1 : 0);
  const fine = pairsOf(afloat).flatMap(([from, to]) => sampleLine(legLine(from, to, 'great-circle'), stepNm / 5));
  const places: Position[] = [];
  for (const place of fine) {
    const last = places.at(-1);
    if (!last || roughDistanceNm(last, place) >= 0.8 * stepNm) places.push(place);
  }
  return places;
}
