/** The distance by sea, quick enough to ask for hundreds of times on each edit of a route. */
import { pairsOf, sumOf } from '../numeric.ts';
import { memory, oncePerObject, recall } from '../remembered.ts';
import type { Coastline } from '../route/coastline.ts';
import { directDistanceNm, ROUGH_ERROR, roughDistanceNm, type Position } from '../route/geodesy.ts';
import { isLegClear, legsAlongLink, TOUCH_NM, type LegTest } from './clear-leg.ts';
import { isCutOff } from './enclosed-water.ts';
import { startSearch, type Search } from './graph-search.ts';
import { zonesClosedTo } from './ice.ts';
import { nearestWater } from './nearest-water.ts';
import { roughLengthNm } from './path-length.ts';
import { rounded } from './plane.ts';
import { terminalAt, type SeaGraph, type Terminal } from './sea-graph.ts';
import { keyPositions, withCornersCut, withoutNeedlessTurns, withTurnsSlid, type LegRules } from './tighten.ts';
import { graphOf } from './waters.ts';

export interface SeaPath {
  distanceNm: number;
  /** From the origin to the target, by great circles. */
  path: Position[];
  /** The straight stretch from the origin to its nearest water, which `distanceNm` includes. */
  originInlandNm: number;
}

interface Origin {
  terminal: Terminal;
  search: Search;
  /** Ways to neighbouring targets share most of their legs. */
  clearLegs: Map<string, boolean>;
}

const MOST_ENDS_KEPT = 5000;
const MOST_ORIGINS_KEPT = 64;
/** Over all origins, at 13 bytes each. */
const MOST_NODES_KEPT = 6_000_000;
const MOST_LEGS_KEPT = 20_000;
/** A way through the graph is longer than the taut one, by less than this. */
const GRAPH_EXCESS = { share: 0.1, fixedNm: 60 };
/** Tightening stops at gains below this share of the whole. */
const WORTHWHILE_SHARE = 0.002;
/** A search that must go this much farther is first checked for being in vain. */
const LONG_SEARCH_NM = 3000;

const rememberedWater = memory<Position | undefined>(MOST_ENDS_KEPT);
const originsOf = oncePerObject<SeaGraph, Map<string, Origin>>(() => new Map());

const keyOf = ({ lat, lon }: Position): string => `${lat},${lon}`;
const isSamePlace = (one: Position, other: Position | undefined): boolean =>
  one.lat === other?.lat && one.lon === other.lon;
const lengthNm = (path: readonly Position[]): number => sumOf(pairsOf(path), ([a, b]) => directDistanceNm(a, b));

const waterOf = (end: Position, coast: Coastline): Position | undefined =>
  rememberedWater(coast, keyOf(end), () => nearestWater(end, coast));

function originAt(graph: SeaGraph, position: Position): Origin {
  const origins = originsOf(graph);
  const full = sumOf([...origins.values()], ({ search }) => search.size()) > MOST_NODES_KEPT;
  return recall(origins, keyOf(position), full ? origins.size : MOST_ORIGINS_KEPT, () => {
    const terminal = terminalAt(graph, position);
    return { terminal, search: startSearch(graph, terminal), clearLegs: new Map() };
  });
}

function waterPath(graph: SeaGraph, from: Position, to: Position, limitNm: number): Position[] | undefined {
  const isClear: LegTest = (start, end) => isLegClear(graph.tree, start, end, 'great-circle', TOUCH_NM);
  if (isClear(from, to)) return [from, to];
  const { terminal, search, clearLegs } = originAt(graph, from);
  const target = terminalAt(graph, to);
  const graphLimitNm = limitNm * (1 + GRAPH_EXCESS.share) + GRAPH_EXCESS.fixedNm;
  const way =
    search.wayTo(target, Math.min(graphLimitNm, LONG_SEARCH_NM)) ??
    (graphLimitNm <= LONG_SEARCH_NM || isCutOff(graph, target, [terminal])
      ? undefined
      : search.wayTo(target, graphLimitNm));
  if (!way) return undefined;

  if (clearLegs.size > MOST_LEGS_KEPT) clearLegs.clear();
  const allows: LegTest = (start, end) => {
    const key = `${keyOf(start)},${keyOf(end)}`;
    const clear = clearLegs.get(key) ?? isClear(start, end);
    clearLegs.set(key, clear);
    return clear;
  };
  const rules: LegRules = { allows: isClear, typeOf: () => 'great-circle' };
  const capes = keyPositions([from, ...way.map(rounded), to], allows, (a, b) => legsAlongLink(a, b, allows));
  const path = withoutNeedlessTurns(capes, allows);
  const worthNm = WORTHWHILE_SHARE * roughLengthNm(path);
  const slid = withoutNeedlessTurns(withTurnsSlid(path, rules, worthNm), isClear);
  return withTurnsSlid(withCornersCut(slid, rules, worthNm), rules, worthNm);
}

/**
 * The way by sea with no offing and no canals, or undefined where there is none within `limitNm`. Its length is that
 * of a real path on WGS84, so it is never too short. The search from each origin is kept for the next target.
 */
export function seaPath(origin: Position, target: Position, coast: Coastline, limitNm = Infinity): SeaPath | undefined {
  if (!((1 + ROUGH_ERROR) * roughDistanceNm(origin, target) <= limitNm || directDistanceNm(origin, target) <= limitNm))
    return undefined;
  const from = waterOf(origin, coast);
  const to = waterOf(target, coast);
  if (!from || !to) return undefined;
  const afloat = waterPath(graphOf(coast, zonesClosedTo([from, to])), from, to, limitNm);
  if (!afloat) return undefined;
  const path = [origin, ...afloat, target]
    .filter((position, index, all) => index === 0 || !isSamePlace(position, all[index - 1]))
    .map(({ lat, lon }) => ({ lat, lon }));
  const distanceNm = lengthNm(path);
  if (!(distanceNm <= limitNm)) return undefined;
  return { distanceNm, path, originInlandNm: isSamePlace(origin, from) ? 0 : directDistanceNm(origin, from) };
}
