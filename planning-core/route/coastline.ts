import Flatbush from 'flatbush';
import { longitudeNear, wrapLongitude, type Position } from './geodesy.ts';

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** A closed shoreline as longitude, latitude pairs. It has no jump at 180°, so longitudes may run past ±180. */
export interface CoastRing extends Box {
  coordinates: Float64Array;
}

export interface Coastline {
  rings: CoastRing[];
  isLand: (position: Position) => boolean;
  /** Where a short segment meets the shore, as shares of its length. */
  crossings: (from: Position, to: Position) => number[];
}

type EdgeVisitor = (lon0: number, lat0: number, lon1: number, lat1: number) => void;

/** Indexing runs of edges keeps the index small and quick to build. */
const EDGES_PER_RUN = 16;
const TURNS_DEG = [-360, 0, 360];

export function boxOf(coordinates: Float64Array): Box {
  let west = Infinity,
    south = Infinity,
    east = -Infinity,
    north = -Infinity;
  for (let index = 0; index < coordinates.length; index += 2) {
    const lon = coordinates[index] ?? NaN;
    const lat = coordinates[index + 1] ?? NaN;
    if (lon < west) west = lon;
    if (lon > east) east = lon;
    if (lat < south) south = lat;
    if (lat > north) north = lat;
  }
  return { west, south, east, north };
}

function unwrap(coordinates: Float64Array): void {
  for (let at = 2; at < coordinates.length; at += 2)
    coordinates[at] = longitudeNear(coordinates[at] ?? NaN, coordinates[at - 2] ?? NaN);
}

function coastRing(coordinates: Float64Array): CoastRing {
  unwrap(coordinates);
  const [startLon = 0, startLat = 0] = coordinates;
  const endLon = coordinates.at(-2) ?? startLon;
  // Antarctica's shore goes once round the world, and closes over the pole.
  if (Math.abs(endLon - startLon) > 180)
    coordinates = new Float64Array([...coordinates, endLon, -90, startLon, -90, startLon, startLat]);
  return { coordinates, ...boxOf(coordinates) };
}

/** The rings cut into runs of at most `edges`, each sharing its last vertex with the next. */
export function runsOf(rings: readonly CoastRing[], edges: number): Float64Array[] {
  const runs: Float64Array[] = [];
  for (const { coordinates } of rings)
    for (let at = 0; at + 2 < coordinates.length; at += 2 * edges)
      runs.push(coordinates.subarray(at, at + 2 * edges + 2));
  return runs;
}

/** From GeoJSON rings. */
export const buildCoastline = (outlines: readonly (readonly (readonly number[])[])[]): Coastline =>
  coastlineOf(outlines.map((points) => new Float64Array(points.flatMap(([lon = NaN, lat = NaN]) => [lon, lat]))));

/** It takes over rings of land and of the seas inside it, as longitude, latitude pairs. What lies within an odd number is land. */
export function coastlineOf(outlines: readonly Float64Array[]): Coastline {
  const rings = outlines.map(coastRing);
  const runs = runsOf(rings, EDGES_PER_RUN);
  const index = new Flatbush(runs.length);
  for (const { west, south, east, north } of runs.map(boxOf)) index.add(west, south, east, north);
  index.finish();

  function visitEdges({ west, south, east, north }: Box, visit: EdgeVisitor): void {
    for (const turn of TURNS_DEG) {
      if (east + turn < index.minX || west + turn > index.maxX) continue;
      for (const found of index.search(west + turn, south, east + turn, north)) {
        const run = runs[found] ?? [];
        for (let at = 0; at + 3 < run.length; at += 2) {
          visit((run[at] ?? NaN) - turn, run[at + 1] ?? NaN, (run[at + 2] ?? NaN) - turn, run[at + 3] ?? NaN);
        }
      }
    }
  }

  function isLand({ lat, lon: anyLon }: Position): boolean {
    const lon = wrapLongitude(anyLon);
    let inside = false;
    // The North Pole is at sea, so count the shores on the way there.
    visitEdges({ west: lon, east: lon, south: lat, north: 90 }, (lon0, lat0, lon1, lat1) => {
      if (lon0 > lon !== lon1 > lon && lat0 + ((lat1 - lat0) * (lon - lon0)) / (lon1 - lon0) > lat) inside = !inside;
    });
    return inside;
  }

  function crossings(from: Position, to: Position): number[] {
    const eastDeg = wrapLongitude(to.lon - from.lon);
    const northDeg = to.lat - from.lat;
    const shares: number[] = [];
    const box = boxOf(Float64Array.of(from.lon, from.lat, from.lon + eastDeg, to.lat));
    visitEdges(box, (lon0, lat0, lon1, lat1) => {
      const cross = eastDeg * (lat1 - lat0) - northDeg * (lon1 - lon0);
      const share = ((lon0 - from.lon) * (lat1 - lat0) - (lat0 - from.lat) * (lon1 - lon0)) / cross;
      const edgeShare = ((lon0 - from.lon) * northDeg - (lat0 - from.lat) * eastDeg) / cross;
      if (share >= 0 && share <= 1 && edgeShare >= 0 && edgeShare <= 1) shares.push(share);
    });
    return shares.sort((a, b) => a - b);
  }

  return { rings, isLand, crossings };
}
