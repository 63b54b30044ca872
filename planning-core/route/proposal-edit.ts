import { pairsOf } from '../numeric.ts';
import { nextId } from '../plan/paths.ts';
import type { Port, Route, Waypoint } from '../plan/route-schema.ts';
import { FARTHEST_INLAND_NM } from '../routing/nearest-water.ts';
import type { SeaRouteRequest, SeaRouteWaypoint } from '../routing/sea-route.ts';
import { directDistanceNm } from './geodesy.ts';
import { isCall, legAt, type Leg, type Passage } from './passage.ts';
import { explainLand, insertWaypoint, samePlace, SERVES_PORT_NM, stored } from './route-edit.ts';

const DEFAULT_OFFING_NM = 10;

/** Two waypoints that stay, with the way between them to be proposed. */
export type Gap = [from: Waypoint, to: Waypoint];

/** From one waypoint to another, by way of every call between them. */
export function gapsBetween({ waypoints }: Route, fromIndex: number, toIndex: number): Gap[] {
  const stretch = waypoints.slice(fromIndex, toIndex + 1);
  return pairsOf(stretch.filter((waypoint, index) => index === 0 || index === stretch.length - 1 || isCall(waypoint)));
}

export const gapsOverLand = ({ legs }: Passage): Gap[] =>
  legs.filter(({ landStatus }) => landStatus === 'over-land').map(({ from, to }) => [from, to]);

export function requestFor({ routing, avoidedAreas }: Route, [from, to]: Gap): SeaRouteRequest {
  const { offingNm = DEFAULT_OFFING_NM, ...canals } = routing;
  return { from: stored(from), to: stored(to), offingNm, canals, avoid: avoidedAreas.map(({ corners }) => corners) };
}

/** A canal is a confined passage by choice, and so counts as an approach. */
const legFields = ({ legType, legOverLandReason }: SeaRouteWaypoint): Partial<Waypoint> => ({
  ...(legType === 'great-circle' && { legType }),
  ...(legOverLandReason && { legOverLandReason, legIsApproach: true }),
});

const withoutLegFields = (waypoint: Waypoint): Waypoint =>
  Object.fromEntries(Object.entries(waypoint).filter(([key]) => !key.startsWith('leg'))) as Waypoint;

const TYPED_FOR_A_LEG = ['legSpeedKnots', 'legCurrentKnots', 'legChartedDepthM'] as const;

const legsAcross = ({ waypoints }: Route, [from, to]: Gap): Waypoint[] =>
  waypoints.slice(
    waypoints.findIndex(({ id }) => id === from.id) + 1,
    waypoints.findIndex(({ id }) => id === to.id) + 1,
  );

const isSameLeg = (route: Route, gap: Gap, proposed: readonly SeaRouteWaypoint[]): boolean =>
  proposed.length === 2 && legsAcross(route, gap).length === 1 && (gap[1].legType ?? 'rhumb') === proposed[1]?.legType;

/** How many legs with a typed speed, current or depth a proposal replaces. */
export const typedLegsLost = (route: Route, gap: Gap, proposed: readonly SeaRouteWaypoint[]): number =>
  isSameLeg(route, gap, proposed)
    ? 0
    : legsAcross(route, gap).filter((leg) => TYPED_FOR_A_LEG.some((key) => leg[key] !== undefined)).length;

/** Legs over land that run straight from a port on land to its water, as a proposal leaves them. */
export const riverLegs = ({ legs }: Passage): Leg[] =>
  legs.filter(({ from, to, land, line, landStatus }, index) => {
    const [first, last] = [land[0], land.at(-1)];
    if (landStatus !== 'over-land' || !first || !last || line.distanceNm > FARTHEST_INLAND_NM + 1) return false;
    const leavesPort = (index === 0 || isCall(from)) && first.fromNm === 0;
    return leavesPort || ((index === legs.length - 1 || isCall(to)) && last.toNm === line.distanceNm);
  });

export function declaringRivers(route: Route, legs: readonly Leg[]): Route {
  const ids = legs.map(({ to }) => to.id);
  const { waypoints } = explainLand(route, ids, 'River or harbour approach, drawn as a straight line');
  return {
    ...route,
    waypoints: waypoints.map((waypoint) =>
      ids.includes(waypoint.id) ? { ...waypoint, legIsApproach: true } : waypoint,
    ),
  };
}

/** Puts a proposal in place of the legs across a gap. Nothing changes if either end has since been moved or deleted. */
export function withProposal(route: Route, gap: Gap, proposed: readonly SeaRouteWaypoint[]): Route {
  const [fromIndex = -1, toIndex = -1] = gap.map((end) =>
    route.waypoints.findIndex((waypoint) => waypoint.id === end.id && samePlace(waypoint, end)),
  );
  const [end, arrival] = [route.waypoints[toIndex], proposed.at(-1)];
  if (fromIndex < 0 || toIndex <= fromIndex || !end || !arrival) return route;
  if (isSameLeg(route, gap, proposed)) return route;
  const turns: Waypoint[] = [];
  for (const turn of proposed.slice(1, -1)) {
    const id = nextId('w', [...route.waypoints, ...turns]);
    turns.push({ id, ...(turn.name && { name: turn.name }), ...stored(turn), ...legFields(turn) });
  }
  const arrived = { ...withoutLegFields(end), ...legFields(arrival) };
  return { ...route, waypoints: route.waypoints.toSpliced(fromIndex + 1, toIndex - fromIndex, ...turns, arrived) };
}

/** Takes the route through `port`, from the leg that passes it at `alongNm`, and gives the waypoint that stands there. */
export function callingAt(
  route: Route,
  passage: Passage,
  port: Port,
  alongNm: number,
): { route: Route; waypointId: string | undefined } {
  const leg = legAt(passage, alongNm);
  if (!leg) return { route, waypointId: undefined };
  const near = route.waypoints.slice(1, -1).findIndex((waypoint) => directDistanceNm(waypoint, port) <= SERVES_PORT_NM);
  const index = near < 0 ? passage.legs.indexOf(leg) + 1 : near + 1;
  const { waypoints } = near < 0 ? insertWaypoint(route, index, port, port.name) : route;
  const refuelling = waypoints.map((waypoint, at) =>
    at === index && port.roles.includes('bunker') ? { ...waypoint, refuels: true } : waypoint,
  );
  return { route: { ...route, waypoints: refuelling }, waypointId: waypoints[index]?.id };
}
