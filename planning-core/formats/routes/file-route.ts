import { InputError, atPlace } from '../../input-error.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import { pairsOf, sumOf } from '../../numeric.ts';
import { legLine, wrapLongitude, type LegType, type Position } from '../../route/geodesy.ts';
import { formatNumber, plural } from '../../text/format.ts';
import { parsePlainNumber, quoted } from '../../text/number-text.ts';
import { swapHint } from '../../text/position-text.ts';

export interface RouteFileWaypoint {
  /** Empty where the file gives none. */
  name: string;
  lat: number;
  lon: number;
  /** Of the leg that arrives at this waypoint. The first waypoint has no leg, and reads as 'rhumb'. */
  legType: LegType;
  /** Over the ground, on the leg that arrives here. */
  legSpeedKnots?: number;
  arrivalMs?: number;
  /** Only between the first waypoint and the last. */
  stayHours?: number;
}

export interface FileRoute {
  name: string;
  waypoints: RouteFileWaypoint[];
  departureMs?: number;
}

export interface RoutesRead {
  routes: FileRoute[];
  /** What was left out or assumed, for the user to see. */
  notices: string[];
}

export interface RouteRead {
  route: FileRoute;
  notices: string[];
}

export interface RouteWritten {
  content: string;
  /** What the format could not keep. */
  notices: string[];
}

export const SCHEDULE_NOT_IMPORTED =
  'The times and speeds in the file are not imported: set the departure and the speed in the plan.';

/** About a centimetre. */
const DEGREE_DECIMALS = 7;
/** Makers round their turns and use other earths, which moves a stated length by a few parts in a thousand. */
const STATED_LENGTH_TOLERANCE = 0.005;

/** "waypoint 3", with its name if it has one, to put in front of a complaint. */
export const placeName = (noun: string, index: number, name: string): string =>
  `${noun} ${index + 1}${name === '' ? '' : ` ${quoted(name)}`}`;

function checkedDegrees(angleDeg: number, axis: string, limitDeg: number): number {
  if (Math.abs(angleDeg) <= limitDeg) return angleDeg;
  throw new InputError(`${axis} ${angleDeg} is not between -${limitDeg} and ${limitDeg}${swapHint(axis, angleDeg)}`);
}

function readDegrees(text: string | undefined, axis: string, limitDeg: number, unitsPerDegree: number): number {
  if (text === undefined) throw new InputError(`the ${axis} is missing`);
  const angleDeg = atPlace(axis, () => parsePlainNumber(text));
  return checkedDegrees(angleDeg / unitsPerDegree, axis, limitDeg);
}

/** From decimal degrees, or another unit of angle, as a file writes them. */
export function readPosition({ lat, lon }: Partial<Record<keyof Position, string>>, unitsPerDegree = 1): Position {
  return {
    lat: readDegrees(lat, 'latitude', 90, unitsPerDegree),
    lon: wrapLongitude(readDegrees(lon, 'longitude', 180, unitsPerDegree)),
  };
}

/** Longitude, latitude and perhaps a height. A line drawn across 180° may count its longitudes on to 360°. */
export function readLongitudeFirst(numbers: readonly string[]): Position {
  if (numbers.length < 2 || numbers.length > 3) {
    throw new InputError(`${quoted(numbers.join(','))} is not a longitude, a latitude and an optional height`);
  }
  const [lon, lat] = numbers;
  return { lat: readDegrees(lat, 'latitude', 90, 1), lon: wrapLongitude(readDegrees(lon, 'longitude', 360, 1)) };
}

const LEG_WORDS: Record<LegType, RegExp> = {
  rhumb: /^(rl|rhumb(line)?|loxodrom(e|ie|ic)?)$/,
  'great-circle': /^(gc|greatcircle|orthodrom(e|ie|ic)?)$/,
};

/** Undefined for a word that is no kind of leg. */
export function legTypeNamed(word: string): LegType | undefined {
  const letters = word.toLowerCase().replace(/[\s_./-]/g, '');
  return (['rhumb', 'great-circle'] as const).find((type) => LEG_WORDS[type].test(letters));
}

export function readLegType(word: string): LegType {
  const type = legTypeNamed(word);
  if (!type) throw new InputError(`the leg type ${quoted(word)} is neither a rhumb line nor a great circle`);
  return type;
}

/** For formats that put a leg's type on the waypoint that it leaves. */
export const withLegsShifted = (waypoints: readonly RouteFileWaypoint[]): RouteFileWaypoint[] =>
  waypoints.map((waypoint, index) => ({ ...waypoint, legType: waypoints[index - 1]?.legType ?? 'rhumb' }));

export const hasGreatCircle = ({ waypoints }: FileRoute): boolean =>
  waypoints.some(({ legType }) => legType === 'great-circle');

export const routeDistanceNm = (route: FileRoute): number =>
  sumOf(pairsOf(route.waypoints), ([from, to]) => legLine(from, to, to.legType).distanceNm);

export const describeTrack = (route: FileRoute): string =>
  `${plural(route.waypoints.length, 'waypoint')}, ${formatNumber(routeDistanceNm(route), 3)} NM`;

export const describeRoute = (route: FileRoute): string => `${route.name || 'Unnamed route'}: ${describeTrack(route)}`;

/** A length that the file states is never used, but it shows up a lost waypoint or a misread leg. */
export function statedLengthNotices(route: FileRoute, statedNm: number): string[] {
  const distanceNm = routeDistanceNm(route);
  if (!(statedNm > 0) || Math.abs(statedNm / distanceNm - 1) <= STATED_LENGTH_TOLERANCE) return [];
  return [
    `The file gives ${quoted(route.name)} a length of ${formatNumber(statedNm, 1)} NM, but its waypoints make ${formatNumber(distanceNm, 1)} NM: check them against the original.`,
  ];
}

export const allRoutes = (reads: readonly RouteRead[], fileNotices: readonly string[] = []): RoutesRead => ({
  routes: reads.map(({ route }) => route),
  notices: [...new Set([...fileNotices, ...reads.flatMap(({ notices }) => notices)])],
});

/** Plain decimals, wrapped after rounding: the schemas allow neither an exponent nor 180°E. */
export function writePosition({ lat, lon }: Position): Record<keyof Position, string> {
  const rounded = (angleDeg: number): number => Number(angleDeg.toFixed(DEGREE_DECIMALS));
  return {
    lat: rounded(checkedDegrees(lat, 'latitude', 90)).toFixed(DEGREE_DECIMALS),
    lon: checkedDegrees(wrapLongitude(rounded(lon)), 'longitude', 180).toFixed(DEGREE_DECIMALS),
  };
}

export function checkWaypointCount(count: number): void {
  if (count < 2) throw new InputError(`a route needs at least two waypoints, and this has ${count}`);
  checkCount(count, LIMITS.listItems, 'waypoints', 'thin the route');
}
