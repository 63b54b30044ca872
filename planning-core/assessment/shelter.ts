import { isMissing, known, missing, type Missing } from '../checks/missing.ts';
import { figure, method, step, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory, onDemand, withOnDemand } from '../remembered.ts';
import type { Call } from '../route/calls.ts';
import type { Coastline } from '../route/coastline.ts';
import { directDistanceNm, type Position } from '../route/geodesy.ts';
import type { Passage } from '../route/passage.ts';
import type { PortStation } from '../route/port-stations.ts';
import { shelterMap, type Access, type WayToShelter } from '../route/shelter-map.ts';
import { nearestWater } from '../routing/nearest-water.ts';
import { towingClass } from '../rules/bki/towing-class.ts';
import { READINGS } from '../rules/readings.ts';
import { depthNeeded, suitability, type Suitability } from '../rules/towplan/port-suitability.ts';
import { hopsOf, type Hop, type Run } from './hops.ts';
import { runTimer } from './run-time.ts';
import { PLANNED_SPEED, type RouteSeaway } from './seaway.ts';

export interface AssessedPort extends PortStation, Suitability {
  /** Marked as a refuge or as an end of the voyage, and not known to be unfit for the tow. */
  isShelter: boolean;
  /** Undefined for a port that is no shelter, or that no way by sea reaches. */
  access: Access | undefined;
  /** From a port that the coast shows on land to the nearest water, in a straight line. */
  inlandNm: number;
}

export interface PointOfNoReturn extends Run {
  behindName: string;
}

export interface Exposure {
  /** These three are worked out when first read. */
  readonly runs: Run[];
  readonly farthest: Run;
  readonly noReturns: PointOfNoReturn[];
  hops: Hop[];
  longest: Hop;
  /** The longest hop with the contingency time. */
  exposed: Figure;
  towingClass: 'local' | 'ocean';
  forecastHours: number;
  sailsOnForecast: boolean;
  /** The tug's pull under way is not known, so the planned speed is taken on trust. */
  isProvisional: boolean;
  /** Until the draught is known, no port is ruled out as too shallow. */
  isDepthTested: boolean;
}

export interface ShelterAssessment {
  ports: AssessedPort[];
  exposure: Exposure | Missing;
}

const BY_SEA = method(
  'The way to a refuge is the shortest by sea on the built-in coast, with no offing, depths or traffic schemes, through a canal only along the route, and never through an area to avoid. It is run at the lesser of the planned speed and that which the tow can keep in the mean sea, less any foul current. Heavy weather makes it longer.',
);

const rememberedInland = memory<number>(1000);

const inlandNm = (port: Position, coast: Coastline): number =>
  rememberedInland(coast, `${port.lat},${port.lon}`, () => directDistanceNm(port, nearestWater(port, coast) ?? port));

function exposedTime(
  { name, outward: { hours: To }, routeHours: Tr, inward: { hours: Ti }, hours }: Hop,
  Tc: number,
  isProvisional: boolean,
): Figure {
  const longest = step(`Longest time between refuges, ${name}`, 'Tb = To + Tr + Ti', { To, Tr, Ti }, hours, 'h');
  return figure(
    step('With the contingency time', 'Te = Tb + Tc', { Tb: hours, Tc }, hours + Tc, 'h'),
    longest,
    READINGS.refugeToRefuge,
    BY_SEA,
    isProvisional && PLANNED_SPEED,
  );
}

export function assessShelter(
  plan: Plan,
  passage: Passage,
  stations: PortStation[],
  calls: Call[],
  seaway: RouteSeaway | Missing,
  coast: Coastline,
): ShelterAssessment {
  const neededM = known(depthNeeded(plan))?.value;
  const ports = stations.map((station): AssessedPort => {
    const fitness = suitability(station.port, neededM);
    const isShelter = fitness.serves && station.port.roles.some((role) => role !== 'bunker');
    return { isShelter, access: undefined, inlandNm: inlandNm(station.port, coast), ...station, ...fitness };
  });
  const shelters = ports.filter(({ isShelter }) => isShelter);
  if (passage.distanceNm <= 0) return { ports, exposure: missing('route.waypoints') };
  const map = shelterMap(
    passage,
    shelters.map(({ port }) => port),
    shelters.map(({ alongNm }) => alongNm),
    { coast, avoided: plan.route.avoidedAreas },
  );
  for (const [index, shelter] of shelters.entries()) shelter.access = map.accesses[index];
  if (isMissing(seaway)) return { ports, exposure: seaway };

  const hoursOf = runTimer(seaway.whole.paces, plan.route.speedKnots);
  const runOf = ({ alongNm, shelter: index, distanceNm }: WayToShelter): Run => {
    const { port, name, access } = shelters[index ?? -1] ?? {};
    const hours = port && access ? hoursOf(alongNm, distanceNm, port, access.lookout.alongNm) : Infinity;
    return { alongNm, shelter: port, shelterName: name, distanceNm, hours };
  };
  const refuges = shelters.flatMap(({ access }, shelter) =>
    access ? [runOf({ alongNm: access.lookout.alongNm, shelter, distanceNm: access.offNm })] : [],
  );
  if (refuges.length === 0) return { ports, exposure: missing('route.ports') };
  const hops = hopsOf(map.ends.map(runOf), refuges, seaway.whole.paces, calls);
  const longest = maxBy(hops, ({ hours }) => hours);
  if (!longest) throw new Error('Two stops make a hop');
  const isProvisional = seaway.whole.balanceSpeed === undefined;
  const exposed = exposedTime(longest, plan.route.contingencyHours ?? 0, isProvisional);
  const forecastHours = plan.passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours;
  const runs = onDemand(() => map.along().ways.map(runOf));
  const noReturns = (): PointOfNoReturn[] =>
    map.along().noReturns.map(({ alongNm, behind, ahead, distanceNm }) => ({
      ...runOf({ alongNm, shelter: ahead, distanceNm }),
      behindName: shelters[behind]?.name ?? '',
    }));
  function farthest(): Run {
    const run = maxBy(runs(), ({ hours }) => hours);
    if (!run) throw new Error('A route has two ends');
    return run;
  }
  const exposure = {
    hops,
    longest,
    exposed,
    towingClass: towingClass(longest.hours),
    forecastHours,
    sailsOnForecast: exposed.value < forecastHours,
    isProvisional,
    isDepthTested: neededM !== undefined,
  };
  return { ports, exposure: withOnDemand(exposure, { runs, farthest, noReturns }) };
}
