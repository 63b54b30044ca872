import geographiclib from 'geographiclib-geodesic';
import { onDemand } from '../remembered.ts';
import { METRES_PER_NM, RADIANS_PER_DEGREE, cosDeg, sinDeg } from '../units.ts';

/** Degrees on WGS84, north and east positive. */
export interface Position {
  lat: number;
  lon: number;
}

export type LegType = 'rhumb' | 'great-circle';

export interface LegLine {
  distanceNm: number;
  initialCourseDeg: number;
  finalCourseDeg: number;
  positionAt: (distanceNm: number) => Position;
}

const { WGS84, LATITUDE, LONGITUDE, DISTANCE_IN } = geographiclib.Geodesic;
const { a: EQUATORIAL_RADIUS_M, f: FLATTENING } = geographiclib.Constants.WGS84;
const ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
/** Below this change of isometric latitude (about 6 m) a rhumb line is a parallel, and the usual ratio is 0/0. */
const ALONG_PARALLEL = 1e-6;

/** Into −180 ≤ lon < 180. A longitude already there is returned untouched. */
export const wrapLongitude = (lon: number): number =>
  lon >= -180 && lon < 180 ? lon : ((((lon + 180) % 360) + 360) % 360) - 180;

/** The same meridian as `lon`, numbered within 180° of `nearLon`. */
export const longitudeNear = (lon: number, nearLon: number): number => lon + 360 * Math.round((nearLon - lon) / 360);

/** The same line with no jump at 180°, for drawing. Its longitudes may run past ±180. */
export function unwrapLine(line: readonly Position[]): Position[] {
  let previousLon = line[0]?.lon ?? 0;
  return line.map(({ lat, lon }) => ({ lat, lon: (previousLon = longitudeNear(lon, previousLon)) }));
}

const compassCourse = (azimuthDeg: number): number => (azimuthDeg + 360) % 360;

function isometricLatitude(lat: number): number {
  return Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sinDeg(lat));
}

const parallelRadiusM = (lat: number): number =>
  (EQUATORIAL_RADIUS_M * cosDeg(lat)) / Math.sqrt(1 - (ECCENTRICITY * sinDeg(lat)) ** 2);

/** Setting a geodesic up costs more than following it, so it is done once, and only if it is followed. */
function geodesicFrom(
  { lat, lon }: Position,
  azimuthDeg: number,
): (alongM: number) => { lat2?: number; lon2?: number } {
  const line = onDemand(() => WGS84.ArcDirectLine(lat, lon, azimuthDeg, 0, LATITUDE | LONGITUDE | DISTANCE_IN));
  return (alongM) => line().Position(alongM, LATITUDE | LONGITUDE);
}

/** Mercator sailing on the ellipsoid, with the meridian arc from GeographicLib, which has no rhumb lines in JavaScript. */
function rhumbLine(from: Position, to: Position): LegLine {
  const eastDeg = wrapLongitude(to.lon - from.lon);
  const startIsometric = isometricLatitude(from.lat);
  const north = isometricLatitude(to.lat) - startIsometric;
  const meridian = WGS84.Inverse(from.lat, 0, to.lat, 0);
  const meridianArcM = meridian.s12 ?? NaN;
  const alongParallel = Math.abs(north) < ALONG_PARALLEL;
  const scaleM = alongParallel ? parallelRadiusM((from.lat + to.lat) / 2) : meridianArcM / Math.abs(north);
  const distanceNm = (Math.hypot(eastDeg * RADIANS_PER_DEGREE, north) * scaleM) / METRES_PER_NM;
  const courseDeg = compassCourse(Math.atan2(eastDeg * RADIANS_PER_DEGREE, north) / RADIANS_PER_DEGREE);
  const alongMeridian = geodesicFrom({ lat: from.lat, lon: 0 }, north > 0 ? 0 : 180);
  const positionAt = (alongNm: number): Position => {
    const share = distanceNm > 0 ? alongNm / distanceNm : 0;
    const lat = alongMeridian(meridianArcM * share).lat2 ?? NaN;
    const eastShare = alongParallel ? share : (isometricLatitude(lat) - startIsometric) / north;
    return { lat, lon: wrapLongitude(from.lon + eastDeg * eastShare) };
  };
  return { distanceNm, initialCourseDeg: courseDeg, finalCourseDeg: courseDeg, positionAt };
}

function greatCircle(from: Position, to: Position): LegLine {
  const { s12 = NaN, azi1 = NaN, azi2 = NaN } = WGS84.Inverse(from.lat, from.lon, to.lat, to.lon);
  const along = geodesicFrom(from, azi1);
  const positionAt = (alongNm: number): Position => {
    const { lat2 = NaN, lon2 = NaN } = along(alongNm * METRES_PER_NM);
    return { lat: lat2, lon: wrapLongitude(lon2) };
  };
  return {
    distanceNm: s12 / METRES_PER_NM,
    initialCourseDeg: compassCourse(azi1),
    finalCourseDeg: compassCourse(azi2),
    positionAt,
  };
}

/** The short way from one position to another. */
export const legLine = (from: Position, to: Position, type: LegType = 'rhumb'): LegLine =>
  type === 'great-circle' ? greatCircle(from, to) : rhumbLine(from, to);

export const directDistanceNm = (from: Position, to: Position): number => greatCircle(from, to).distanceNm;

/** Positions at equal steps of at most `maxStepNm`, both ends included. */
export function sampleLine(line: LegLine, maxStepNm: number): Position[] {
  const steps = Math.max(1, Math.ceil(line.distanceNm / maxStepNm));
  return Array.from({ length: steps + 1 }, (_, index) => line.positionAt((line.distanceNm * index) / steps));
}

/** `roughDistanceNm` is never out by this share. */
export const ROUGH_ERROR = 0.01;

/** On a sphere, so quick and good to 0.6 %: for ranking what is nearest, never for a reported distance. */
export function roughDistanceNm(from: Position, to: Position): number {
  const haversine =
    sinDeg((to.lat - from.lat) / 2) ** 2 + cosDeg(from.lat) * cosDeg(to.lat) * sinDeg((to.lon - from.lon) / 2) ** 2;
  return (120 * Math.asin(Math.min(1, Math.sqrt(haversine)))) / RADIANS_PER_DEGREE;
}
