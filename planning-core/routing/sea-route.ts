/** Proposes a route by sea. The method and its limits are in docs/automatic-routes.md. */
import { atPlace, InputError } from '../input-error.ts';
import { pairsOf, sumOf } from '../numeric.ts';
import type { Coastline } from '../route/coastline.ts';
import { legLine, type LegType, type Position } from '../route/geodesy.ts';
import { formatPosition } from '../text/position-text.ts';
import { avoidedArea, type AvoidedArea } from './avoided-area.ts';
import { CANALS, type Canal, type CanalKey } from './canals.ts';
import { findWay } from './find-way.ts';
import { zonesClosedTo } from './ice.ts';
import { FARTHEST_INLAND_NM, nearestWater } from './nearest-water.ts';
import { rounded } from './plane.ts';
import { canalNotice, harbourNotices, iceNotices, offingNotices } from './route-notices.ts';
import { legTypeOf, shapeRoute } from './shape-route.ts';
import { graphOf } from './waters.ts';

export interface SeaRouteRequest {
  from: Position;
  to: Position;
  offingNm?: number;
  canals?: Partial<Record<CanalKey, boolean>>;
  /** Polygons whose edges are rhumb lines, the short way. */
  avoid?: Position[][];
}

/** The leg fields describe the leg that arrives at the waypoint. */
export interface SeaRouteWaypoint extends Position {
  name?: string;
  legType: LegType;
  legOverLandReason?: string;
}

export interface SeaRoute {
  waypoints: SeaRouteWaypoint[];
  distanceNm: number;
  notices: string[];
}

const WIDEST_OFFING_NM = 200;
/** Of the progress; shaping the legs takes the rest. */
const SEARCH_SHARE = 0.8;

function checked(position: Position): Position {
  if (!(Math.abs(position.lat) <= 90 && Number.isFinite(position.lon)))
    throw new InputError(`latitude ${position.lat}, longitude ${position.lon} is not a position`);
  return rounded(position);
}

function waterFor(role: string, end: Position, areas: readonly AvoidedArea[], coast: Coastline): Position {
  const subject = `The ${role}, ${formatPosition(end)},`;
  const inside = areas.findIndex(({ contains }) => contains(end));
  if (inside >= 0) throw new InputError(`${subject} lies inside avoided area ${inside + 1}`);
  const water = nearestWater(end, coast);
  if (!water) throw new InputError(`${subject} lies more than ${FARTHEST_INLAND_NM} NM inland on the built-in coast`);
  const between = areas.findIndex(({ meets }) => meets(end, water));
  if (between >= 0) throw new InputError(`${subject} is cut off from its nearest water by avoided area ${between + 1}`);
  return water;
}

const canalWaypoints = ({ name, line }: Canal): SeaRouteWaypoint[] =>
  line.map((position, index) => ({
    ...position,
    legType: 'rhumb',
    ...(index > 0 && { legOverLandReason: `${name} (approximate centre line)` }),
  }));

/** Adds a waypoint. One that repeats the last only lends it a name. */
function append(waypoints: SeaRouteWaypoint[], next: SeaRouteWaypoint): void {
  const last = waypoints.at(-1);
  if (last?.lat !== next.lat || last.lon !== next.lon) waypoints.push(next);
  else if (next.name) last.name = next.name;
}

/** Throws an InputError that gives the cause where there is no way. `onProgress` is given rising shares up to 1. */
export function proposeSeaRoute(
  request: SeaRouteRequest,
  coast: Coastline,
  onProgress?: (share: number) => void,
): SeaRoute {
  const { offingNm = 0, canals = {}, avoid = [] } = request;
  if (!(offingNm >= 0 && offingNm <= WIDEST_OFFING_NM))
    throw new InputError(`The offing must be from 0 to ${WIDEST_OFFING_NM} NM, not ${offingNm}`);
  const from = atPlace('The start', () => checked(request.from));
  const to = atPlace('The destination', () => checked(request.to));
  const areas = avoid.map((corners, index) =>
    atPlace(`Avoided area ${index + 1}`, () => avoidedArea(corners.map(checked))),
  );
  const start = waterFor('start', from, areas, coast);
  const finish = waterFor('destination', to, areas, coast);
  const closedZones = zonesClosedTo([start, finish]);
  const graph = graphOf(
    coast,
    closedZones,
    areas.map(({ fence }) => fence),
  );
  const openCanals = (Object.keys(CANALS) as CanalKey[])
    .filter((key) => canals[key])
    .map((key): Canal => CANALS[key])
    .filter(({ line }) => !pairsOf(line).some((leg) => areas.some(({ meets }) => meets(...leg))));

  const stages = findWay(graph, { start, finish, offingNm, canals: openCanals }, (share) =>
    onProgress?.(SEARCH_SHARE * share),
  );
  if (!stages) {
    const cause =
      areas.length > 0 ? 'land, ice or the avoided areas close every passage' : 'land or ice lies between them';
    throw new InputError(`There is no way by sea from ${formatPosition(from)} to ${formatPosition(to)}: ${cause}`);
  }

  const waypoints: SeaRouteWaypoint[] = [{ ...from, legType: 'rhumb' }];
  const seaPaths = stages.map(({ way, canal }) => {
    const path = shapeRoute(graph.tree, way, offingNm);
    path.forEach((end, index) => append(waypoints, { ...end, legType: legTypeOf(path[index - 1] ?? end, end) }));
    for (const waypoint of canal ? canalWaypoints(canal) : []) append(waypoints, waypoint);
    return path;
  });
  append(waypoints, { ...to, legType: 'rhumb' });
  if (waypoints.length === 1) waypoints.push({ ...to, legType: 'rhumb' });
  const notices = [
    ...harbourNotices('start', from, start, coast),
    ...harbourNotices('destination', to, finish, coast),
    ...stages.flatMap(({ canal }) => (canal ? [canalNotice(canal)] : [])),
    ...offingNotices(graph.tree, seaPaths, offingNm),
    ...iceNotices(closedZones, waypoints),
  ];
  onProgress?.(1);
  return { waypoints, distanceNm: sumOf(pairsOf(waypoints), ([a, b]) => legLine(a, b, b.legType).distanceNm), notices };
}

const NORTH_SEA = { lat: 54, lon: 4 };
const AEGEAN = { lat: 39, lon: 25 };

/** Indexes the coast and has the engine compile the search, which a first route would otherwise wait for. */
export function rehearse(coast: Coastline): void {
  proposeSeaRoute({ from: NORTH_SEA, to: AEGEAN, offingNm: 12 }, coast);
}
