import { group } from 'd3-array';
import { pairsOf } from '../numeric.ts';
import type { AvoidedArea } from '../plan/route-schema.ts';
import { memory, onDemand } from '../remembered.ts';
import { seaPath, type SeaPath } from '../routing/sea-distance.ts';
import { pathEnters } from './avoided-areas.ts';
import type { Coastline } from './coastline.ts';
import { directDistanceNm, ROUGH_ERROR, roughDistanceNm, type Position } from './geodesy.ts';
import { HARBOUR_APPROACH_NM, legAt, type Leg, type Passage } from './passage.ts';
import { spansHold } from './spans.ts';

/** A way through an area to avoid is no way. None round it is sought. */
export interface Waters {
  coast: Coastline;
  avoided: readonly AvoidedArea[];
}

/** A place on the route from which the way to shelter is measured. */
export interface Lookout {
  alongNm: number;
  position: Position;
  isAfloat: boolean;
  /** Counts the legs over land up to here. The route is a way to shelter only between places with the same count. */
  reach: number;
}

/** Where the route comes nearest to a shelter by sea. */
export interface Access {
  lookout: Lookout;
  offNm: number;
}

export interface WayToShelter {
  alongNm: number;
  /** The index of the nearest shelter. Undefined where none can be reached by sea. */
  shelter: number | undefined;
  distanceNm: number;
}

/** Where the nearest shelter changes. */
export interface NoReturn {
  alongNm: number;
  behind: number;
  ahead: number;
  distanceNm: number;
}

export interface ShelterMap {
  accesses: (Access | undefined)[];
  /** From the start and from the end of the route. */
  ends: WayToShelter[];
  /** The ways from every place between take most of the time, and no check rests on them. */
  along: () => { ways: WayToShelter[]; noReturns: NoReturn[] };
}

const SHORTEST_STEP_NM = 2.5;
const MOST_STEPS = 320;
/** A place farther than this from the route by sea is no refuge for it. */
const FARTHEST_REFUGE_NM = 3000;

function lookoutOn(leg: Leg, onLegNm: number, reach: number): Lookout {
  const isAfloat = !spansHold(leg.land, onLegNm);
  return { alongNm: leg.startNm + onLegNm, position: leg.line.positionAt(onLegNm), isAfloat, reach };
}

/** The step doubles with the route's length, so that moving one leg leaves the places on the others as they were. */
export function lookoutsOf(passage: Passage, alsoAtNm: readonly number[], mostSteps = MOST_STEPS): Lookout[] {
  const doublings = Math.max(0, Math.ceil(Math.log2(passage.distanceNm / mostSteps / SHORTEST_STEP_NM)));
  const stepNm = SHORTEST_STEP_NM * 2 ** doublings;
  const alsoOn = group(alsoAtNm, (alongNm) => legAt(passage, alongNm));
  let reach = 0;
  return passage.legs.flatMap((leg, index) => {
    const steps = Math.max(1, Math.ceil(leg.line.distanceNm / stepNm));
    const evenNm = Array.from({ length: steps }, (_, step) => (leg.line.distanceNm * (step + 1)) / steps);
    const extraNm = (alsoOn.get(leg) ?? []).map((alongNm) => alongNm - leg.startNm);
    return [...new Set([...(index === 0 ? [0] : []), ...evenNm, ...extraNm])]
      .sort((a, b) => a - b)
      .map((onLegNm) => lookoutOn(leg, onLegNm, leg.landStatus === 'over-land' && onLegNm > 0 ? ++reach : reach));
  });
}

const rememberedSearch = memory<{ searchedNm: number; way: SeaPath | undefined }>(100_000);

/** Infinite where there is no way within `limitNm`. In a river or canal, only a port close by is reached directly. */
export function seaDistanceNm(
  port: Position,
  { position, isAfloat }: Lookout,
  limitNm: number,
  waters: Waters,
): number {
  const roughNm = roughDistanceNm(port, position);
  if (roughNm * (1 - ROUGH_ERROR) > limitNm) return Infinity;
  if (!isAfloat) return roughNm <= HARBOUR_APPROACH_NM ? directDistanceNm(port, position) : Infinity;
  const key = [port.lat, port.lon, position.lat, position.lon].join();
  const search = rememberedSearch(waters.coast, key, () => ({ searchedNm: -1, way: undefined }));
  if (!search.way && search.searchedNm < limitNm) {
    search.way = seaPath(port, position, waters.coast, limitNm);
    search.searchedNm = limitNm;
  }
  const { way } = search;
  return way && way.distanceNm <= limitNm && !pathEnters(way.path, waters.avoided) ? way.distanceNm : Infinity;
}

export function accessTo(port: Position, lookouts: readonly Lookout[], waters: Waters): Access | undefined {
  const nearestFirst = lookouts
    .map((lookout) => ({ lookout, roughNm: roughDistanceNm(port, lookout.position) }))
    .sort((a, b) => a.roughNm - b.roughNm);
  let best: Access | undefined;
  for (const { lookout } of nearestFirst) {
    const offNm = seaDistanceNm(port, lookout, best?.offNm ?? FARTHEST_REFUGE_NM, waters);
    if (offNm < (best?.offNm ?? Infinity)) best = { lookout, offNm };
  }
  return best;
}

/** The route itself is a way to shelter, and the only one through a canal. */
const byRouteNm = (access: Access | undefined, from: Lookout): number =>
  access?.lookout.reach === from.reach ? access.offNm + Math.abs(access.lookout.alongNm - from.alongNm) : Infinity;

function mapOf(lookouts: Lookout[], shelters: readonly Position[], waters: Waters): ShelterMap {
  const accesses = shelters.map((port) => accessTo(port, lookouts, waters));
  function distanceNm(shelter: number, from: Lookout, limitNm = Infinity): number {
    const [port, access] = [shelters[shelter], accesses[shelter]];
    if (!port || !access) return Infinity;
    const alongRouteNm = byRouteNm(access, from);
    return Math.min(
      alongRouteNm,
      seaDistanceNm(port, from, Math.min(limitNm, alongRouteNm, FARTHEST_REFUGE_NM), waters),
    );
  }
  function wayFrom(from: Lookout): WayToShelter & { from: Lookout } {
    let best: WayToShelter = { alongNm: from.alongNm, shelter: undefined, distanceNm: Infinity };
    const knownWayNm = Math.min(...accesses.map((access) => byRouteNm(access, from)));
    const nearestFirst = shelters
      .map((port, shelter) => ({ shelter, roughNm: roughDistanceNm(port, from.position) }))
      .sort((a, b) => a.roughNm - b.roughNm);
    for (const { shelter } of nearestFirst) {
      const foundNm = distanceNm(shelter, from, Math.min(knownWayNm, best.distanceNm));
      if (foundNm < best.distanceNm) best = { alongNm: from.alongNm, shelter, distanceNm: foundNm };
    }
    return { alongNm: from.alongNm, shelter: best.shelter, distanceNm: best.distanceNm, from };
  }
  function along(): ReturnType<ShelterMap['along']> {
    const ways = lookouts.map(wayFrom);
    const noReturns = pairsOf(ways).flatMap(([last, next]): NoReturn[] => {
      const [behind, ahead] = [last.shelter, next.shelter];
      if (behind === undefined || ahead === undefined || behind === ahead) return [];
      const stepNm = next.alongNm - last.alongNm;
      const backNm = Math.min(last.distanceNm + stepNm, distanceNm(behind, next.from, last.distanceNm + stepNm));
      const onNm = Math.min(next.distanceNm + stepNm, distanceNm(ahead, last.from, next.distanceNm + stepNm));
      const [leadNm, lagNm] = [Math.max(0, onNm - last.distanceNm), Math.max(0, backNm - next.distanceNm)];
      const share = leadNm / (leadNm + lagNm) || 0;
      const alongNm = last.alongNm + share * stepNm;
      return [{ alongNm, behind, ahead, distanceNm: last.distanceNm + share * (backNm - last.distanceNm) }];
    });
    const peaks = noReturns.map(({ alongNm, ahead, distanceNm: peakNm }) => ({
      alongNm,
      shelter: ahead,
      distanceNm: peakNm,
    }));
    return { ways: [...ways, ...peaks].sort((a, b) => a.alongNm - b.alongNm), noReturns };
  }
  const ends = [...lookouts.slice(0, 1), ...lookouts.slice(-1)].map(wayFrom);
  return { accesses, ends, along: onDemand(along) };
}

const rememberedMap = memory<ShelterMap>(8);

/** The way by sea to the nearest of `shelters`, all along the route. `abeamNm` are the places where it passes them. */
export function shelterMap(
  passage: Passage,
  shelters: readonly Position[],
  abeamNm: number[],
  waters: Waters,
): ShelterMap {
  const key = JSON.stringify([
    passage.legs.map(({ landStatus }) => Number(landStatus === 'over-land')),
    shelters.map(({ lat, lon }) => [lat, lon]),
    abeamNm,
    waters.avoided.map(({ corners }) => corners),
  ]);
  return rememberedMap(passage.surveys, key, () => mapOf(lookoutsOf(passage, abeamNm), shelters, waters));
}
