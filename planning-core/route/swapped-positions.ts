/** Positions that make far more sense with latitude and longitude the other way round. */
import { sumOf } from '../numeric.ts';
import { memory } from '../remembered.ts';
import { NM_PER_DEGREE } from '../units.ts';
import type { Coastline } from './coastline.ts';
import { roughDistanceNm, type Position } from './geodesy.ts';
import { shoreDistanceNm } from './land-distance.ts';

const LEAST_ERROR_NM = 300;
const TIMES_NEARER = 5;
/** Farther than the built-in coast is out, and than most river ports lie. */
const INLAND_NM = 100;
const MOST_SAMPLED = 8;
const END_FROM_SHORE_NM = { near: 20, far: 50 };

const swapped = ({ lat, lon }: Position): Position | undefined =>
  Math.abs(lon) <= 90 ? { lat: lon, lon: lat } : undefined;

/** Whether a position lies far from all its `fellows`, and would lie among them if swapped. */
export function isSwappedAmong(position: Position, fellows: readonly Position[]): boolean {
  const other = swapped(position);
  if (!other || fellows.length === 0) return false;
  const offNm = (from: Position): number =>
    fellows.reduce((least, fellow) => Math.min(least, roughDistanceNm(from, fellow)), Infinity);
  // Never less than the true distance, and it settles nearly every case with no trigonometry.
  const isNear = (fellow: Position): boolean =>
    (Math.abs(fellow.lat - position.lat) + Math.abs(fellow.lon - position.lon)) * NM_PER_DEGREE <= LEAST_ERROR_NM;
  return !fellows.some(isNear) && offNm(position) > Math.max(LEAST_ERROR_NM, TIMES_NEARER * offNm(other));
}

function signOf(sample: readonly Position[], ends: readonly Position[], coast: Coastline): string | undefined {
  const others = sample.flatMap((position) => swapped(position) ?? []);
  if (others.length < Math.max(1, sample.length)) return undefined;
  const offShoreNm = (position: Position | undefined): number => (position ? shoreDistanceNm(position, coast) : NaN);
  const isInland = (position: Position): boolean => coast.isLand(position) && offShoreNm(position) > INLAND_NM;
  const mostly = (test: (position: Position) => boolean): boolean =>
    2 * sumOf(sample, (position) => Number(test(position))) >= sample.length;
  // A tow leaves a coast or reaches one.
  const endsAstray = (): boolean =>
    ends.length === 2 &&
    ends.every((end) => offShoreNm(end) > END_FROM_SHORE_NM.far && offShoreNm(swapped(end)) < END_FROM_SHORE_NM.near);
  const sign =
    mostly(coast.isLand) && mostly(isInland)
      ? 'lies deep inland as it is'
      : endsAstray()
        ? 'starts and ends far from any coast as it is, and at a coast if swapped'
        : undefined;
  return sign && !others.some(isInland) ? sign : undefined;
}

const rememberedSign = memory<string | undefined>(8);

/** Why a whole route makes more sense when swapped, if it does. */
export function swappedRouteSign(waypoints: readonly Position[], coast: Coastline): string | undefined {
  const step = Math.ceil(waypoints.length / MOST_SAMPLED);
  const sample = waypoints.filter((_, index) => index % step === 0);
  const ends = waypoints.filter((_, index) => index === 0 || index === waypoints.length - 1);
  return rememberedSign(coast, JSON.stringify([sample, ends], ['lat', 'lon']), () => signOf(sample, ends, coast));
}
