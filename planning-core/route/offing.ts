import { memory } from '../remembered.ts';
import { cosDeg, NM_PER_DEGREE, sinDeg } from '../units.ts';
import type { Coastline } from './coastline.ts';
import type { Position } from './geodesy.ts';
import type { Passage } from './passage.ts';

const BEARINGS_DEG = Array.from({ length: 36 }, (_, index) => index * 10);

/** Looks along bearings, so it may miss an islet. That errs towards open sea. */
function isLandWithin(from: Position, reachNm: number, coast: Coastline): boolean {
  const reachDeg = reachNm / NM_PER_DEGREE;
  const meetsShore = (bearingDeg: number): boolean => {
    const to = {
      lat: from.lat + reachDeg * cosDeg(bearingDeg),
      lon: from.lon + (reachDeg * sinDeg(bearingDeg)) / cosDeg(from.lat),
    };
    return coast.crossings(from, to).length > 0;
  };
  return BEARINGS_DEG.some(meetsShore) || coast.isLand(from);
}

const rememberedOpenWater = memory<Position | undefined>(2);

/** The first place on the route with no land within `reachNm`. */
export function firstOpenWater({ surveys }: Passage, reachNm: number, coast: Coastline): Position | undefined {
  for (const { track } of surveys) {
    const open = rememberedOpenWater(track, reachNm, () => track.find((at) => !isLandWithin(at, reachNm, coast)));
    if (open) return open;
  }
  return undefined;
}
