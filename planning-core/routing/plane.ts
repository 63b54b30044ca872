/** Plane sailing: quick geometry over a few miles, for steering the search. No reported distance comes from here. */
import { longitudeNear, wrapLongitude, type Position } from '../route/geodesy.ts';
import { cosDeg, NM_PER_DEGREE } from '../units.ts';

/** Keeps a degree of longitude from shrinking to nothing at the pole. */
const LEAST_SCALE = 0.001;

/** A degree of longitude as a share of a degree of latitude. */
export const eastScale = (lat: number): number => Math.max(LEAST_SCALE, cosDeg(Math.min(90, Math.abs(lat))));

export interface Offset {
  eastNm: number;
  northNm: number;
}

export const offsetBetween = (from: Position, to: Position): Offset => ({
  eastNm: wrapLongitude(to.lon - from.lon) * eastScale((from.lat + to.lat) / 2) * NM_PER_DEGREE,
  northNm: (to.lat - from.lat) * NM_PER_DEGREE,
});

export const lengthOf = ({ eastNm, northNm }: Offset): number => Math.sqrt(eastNm * eastNm + northNm * northNm);

/** `byNm` from a position in the direction of `towards`, or against it where negative. */
export function moved({ lat, lon }: Position, towards: Offset, byNm: number): Position {
  const share = byNm / (lengthOf(towards) || 1) / NM_PER_DEGREE;
  return {
    lat: Math.max(-90, Math.min(90, lat + towards.northNm * share)),
    lon: wrapLongitude(lon + (towards.eastNm * share) / eastScale(lat)),
  };
}

export const halfway = (from: Position, to: Position): Position => ({
  lat: (from.lat + to.lat) / 2,
  lon: wrapLongitude((from.lon + longitudeNear(to.lon, from.lon)) / 2),
});

/** How far along the segment from the origin to (dx, dy) its nearest point to (x, y) lies, from 0 to 1. */
export function nearestShare(x: number, y: number, dx: number, dy: number): number {
  const share = (x * dx + y * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(1, share) : 0;
}

/** The square of the distance from (x, y) to that segment. */
export function squaredGap(x: number, y: number, dx: number, dy: number): number {
  const share = nearestShare(x, y, dx, dy);
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}

/** As a plan stores it. Legs are tested between rounded positions, so that the app judges the very same line. */
export const rounded = ({ lat, lon }: Position): Position => ({
  lat: Math.round(lat * 1e7) / 1e7,
  lon: Math.round(wrapLongitude(lon) * 1e7) / 1e7,
});
