import { groups } from 'd3-array';
import FlatQueue from 'flatqueue';
import { clamp } from '../numeric.ts';
import { oncePerObject } from '../remembered.ts';
import { cosDeg, RADIANS_PER_DEGREE, sinDeg } from '../units.ts';
import { boxOf, runsOf, type Coastline } from './coastline.ts';
import { directDistanceNm, type Position } from './geodesy.ts';

/** A point on the unit sphere, where neither 180° nor a pole is a special case. */
interface Vector {
  x: number;
  y: number;
  z: number;
}

/** It holds either a run of shore or smaller balls. */
interface Ball {
  middle: Position;
  centre: Vector;
  radius: number;
  coordinates: Float64Array | undefined;
  inner: Ball[];
}

const EDGES_PER_RUN = 48;
/** Runs are gathered by squares of these sizes in turn. */
const GATHERED_BY_DEG = [2, 10, 40];

const vectorOf = ({ lat, lon }: Position): Vector => ({
  x: cosDeg(lat) * cosDeg(lon),
  y: cosDeg(lat) * sinDeg(lon),
  z: sinDeg(lat),
});

const positionOf = ({ x, y, z }: Vector): Position => ({
  lat: Math.atan2(z, Math.hypot(x, y)) / RADIANS_PER_DEGREE,
  lon: Math.atan2(y, x) / RADIANS_PER_DEGREE,
});

const chord = (a: Vector, b: Vector): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);

/** No place in the run's box is farther from its middle than half the diagonal, taken at the box's widest parallel. */
function ballOfRun(coordinates: Float64Array): Ball {
  const { west, south, east, north } = boxOf(coordinates);
  const middle = { lat: (south + north) / 2, lon: (west + east) / 2 };
  const radius = (Math.hypot(north - south, (east - west) * cosDeg(clamp(0, south, north))) / 2) * RADIANS_PER_DEGREE;
  return { middle, centre: vectorOf(middle), radius, coordinates, inner: [] };
}

function gathered(balls: Ball[], squareDeg: number): Ball[] {
  const squareOf = ({ middle }: Ball): number =>
    1000 * Math.floor(middle.lat / squareDeg) + Math.floor(middle.lon / squareDeg);
  const middleOf = (deg = NaN): number => (Math.floor(deg / squareDeg) + 0.5) * squareDeg;
  return groups(balls, squareOf).map(([, inner]) => {
    const middle = { lat: middleOf(inner[0]?.middle.lat), lon: middleOf(inner[0]?.middle.lon) };
    const centre = vectorOf(middle);
    const radius = inner.reduce((reach, ball) => Math.max(reach, chord(centre, ball.centre) + ball.radius), 0);
    return { middle, centre, radius, coordinates: undefined, inner };
  });
}

const ballsOf = oncePerObject((coast: Coastline): Ball[] =>
  GATHERED_BY_DEG.reduce(gathered, runsOf(coast.rings, EDGES_PER_RUN).map(ballOfRun)),
);

const verticesOf = oncePerObject((coordinates: Float64Array): Vector[] =>
  Array.from({ length: coordinates.length / 2 }, (_, index) =>
    vectorOf({ lon: coordinates[2 * index] ?? NaN, lat: coordinates[2 * index + 1] ?? NaN }),
  ),
);

function nearestOnEdge(point: Vector, from: Vector, to: Vector): Vector {
  const x = to.x - from.x;
  const y = to.y - from.y;
  const z = to.z - from.z;
  const along = (point.x - from.x) * x + (point.y - from.y) * y + (point.z - from.z) * z;
  const share = clamp(along / (x * x + y * y + z * z) || 0, 0, 1);
  return { x: from.x + share * x, y: from.y + share * y, z: from.z + share * z };
}

/** The nearest place on any shore, found on a sphere. */
export function nearestShorePosition(position: Position, coast: Coastline): Position {
  const point = vectorOf(position);
  let [least, nearest] = [Infinity, point];
  const waiting = new FlatQueue<Ball>();
  function consider(balls: Ball[]): void {
    for (const ball of balls) {
      const atLeast = chord(point, ball.centre) - ball.radius;
      if (atLeast < least) waiting.push(ball, atLeast);
    }
  }
  consider(ballsOf(coast));
  while ((waiting.peekValue() ?? Infinity) < least) {
    const { inner = [], coordinates } = waiting.pop() ?? {};
    consider(inner);
    let from: Vector | undefined;
    for (const to of coordinates ? verticesOf(coordinates) : []) {
      const onEdge = nearestOnEdge(point, from ?? to, to);
      const distance = chord(point, onEdge);
      if (distance < least) [least, nearest] = [distance, onEdge];
      from = to;
    }
  }
  return positionOf(nearest);
}

/** To the nearest shore, in any direction, on WGS84. */
export const shoreDistanceNm = (position: Position, coast: Coastline): number =>
  directDistanceNm(position, nearestShorePosition(position, coast));
