// The Mercator sheet on which a route is printed: its frame, land and graticule.
import { bboxClip } from '@turf/bbox-clip';
import { extent, ticks } from 'd3-array';
import { clamp } from '../numeric.ts';
import type { Coastline, CoastRing } from '../route/coastline.ts';
import { wrapLongitude, type Position } from '../route/geodesy.ts';
import { formatBrief } from '../text/format.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';
import { label, line, type Point, type Shape } from './drawing.ts';

export const WIDTH = 600;
export const HEIGHT = 380;
const MARGIN = 44;
const SMALLEST_SPAN_DEG = 0.6;
/** Shore points nearer together than this on the page add bytes and no detail. */
const SHORE_STEP = 0.6;

const mercatorDeg = (lat: number): number =>
  Math.asinh(Math.tan(clamp(lat, -85, 85) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
const latitudeOf = (northingDeg: number): number =>
  Math.atan(Math.sinh(northingDeg * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;

export interface View {
  project: (position: Position) => Point;
  west: number;
  east: number;
  south: number;
  north: number;
}

export function viewOf(positions: Position[]): View {
  const [west = 0, east = 0] = extent(positions, ({ lon }) => lon);
  const [low = 0, high = 0] = extent(positions, ({ lat }) => mercatorDeg(lat));
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / Math.max(SMALLEST_SPAN_DEG, east - west),
    (HEIGHT - 2 * MARGIN) / Math.max(SMALLEST_SPAN_DEG, high - low),
  );
  const [midLon, midNorthing] = [(west + east) / 2, (low + high) / 2];
  return {
    project: ({ lat, lon }) => [
      WIDTH / 2 + (lon - midLon) * scale,
      HEIGHT / 2 - (mercatorDeg(lat) - midNorthing) * scale,
    ],
    west: midLon - WIDTH / 2 / scale,
    east: midLon + WIDTH / 2 / scale,
    south: latitudeOf(midNorthing - HEIGHT / 2 / scale),
    north: latitudeOf(midNorthing + HEIGHT / 2 / scale),
  };
}

export function clippedToFrame(points: Point[]): Point[][] {
  if (!points[0] || points.length < 3) return [];
  if (points.every((point) => point[0] >= 0 && point[0] <= WIDTH && point[1] >= 0 && point[1] <= HEIGHT))
    return [points];
  const ring = [...points, points[0]] as unknown as number[][];
  return bboxClip({ type: 'Polygon', coordinates: [ring] }, [0, 0, WIDTH, HEIGHT]).geometry
    .coordinates as unknown as Point[][];
}

/** A bit for each edge of the view that a point lies beyond. */
const edgesPassed = (lon: number, lat: number, { west, east, south, north }: View): number =>
  (lon < west ? 1 : lon > east ? 2 : 0) | (lat < south ? 4 : lat > north ? 8 : 0);

/** A continent has a hundred thousand points, so those too close together or out of sight are dropped unprojected. */
function shoreOnPage({ coordinates }: CoastRing, shiftDeg: number, view: View): Point[][] {
  const points: Point[] = [];
  const stepDeg = (SHORE_STEP * (view.east - view.west)) / WIDTH;
  const latStepDeg = (SHORE_STEP * (view.north - view.south)) / HEIGHT;
  let lastLon = Infinity;
  let lastLat = Infinity;
  // The edges beyond which every point has stayed since the last that was kept.
  let hiddenBy = 0;
  let isLastKept = true;
  for (let index = 0; index < coordinates.length; index += 2) {
    const lon = (coordinates[index] ?? 0) + shiftDeg;
    const lat = coordinates[index + 1] ?? 0;
    if (Math.abs(lon - lastLon) < stepDeg && Math.abs(lat - lastLat) < latStepDeg) continue;
    const passed = edgesPassed(lon, lat, view);
    hiddenBy &= passed;
    if (hiddenBy === 0) {
      if (!isLastKept) points.push(view.project({ lon: lastLon, lat: lastLat }));
      points.push(view.project({ lon, lat }));
      hiddenBy = passed;
      isLastKept = true;
    } else isLastKept = false;
    lastLon = lon;
    lastLat = lat;
  }
  if (!isLastKept) points.push(view.project({ lon: lastLon, lat: lastLat }));
  return clippedToFrame(points);
}

export function land({ rings }: Coastline, view: View): Shape {
  const lines: Point[][] = [];
  for (const ring of rings) {
    if (ring.north <= view.south || ring.south >= view.north) continue;
    for (let turn = Math.ceil((view.west - ring.east) / 360); ring.west + 360 * turn < view.east; turn++)
      lines.push(...shoreOnPage(ring, 360 * turn, view));
  }
  return { kind: 'path', lines, closed: true, fill: 'land', stroke: 'coast', width: 0.3 };
}

export function graticule({ project, west, east, south, north }: View): Shape[] {
  const degrees = (angle: number, positive: string, negative: string): string =>
    `${formatBrief(Math.abs(angle))}°${angle % 180 === 0 ? '' : angle > 0 ? positive : negative}`;
  const paint = { stroke: 'grid', width: 0.4 } as const;
  const meridians = ticks(west, east, 6).flatMap((lon) => {
    const [x] = project({ lat: 0, lon });
    const name = label([x + 2, HEIGHT - 4], degrees(wrapLongitude(lon), 'E', 'W'), { size: 8, ink: 'muted' });
    return [
      line(
        [
          [x, 0],
          [x, HEIGHT],
        ],
        paint,
      ),
      ...(x < WIDTH - 32 ? [name] : []),
    ];
  });
  const parallels = ticks(south, north, 5).flatMap((lat) => {
    const [, y] = project({ lat, lon: 0 });
    const name = label([3, y - 2], degrees(lat, 'N', 'S'), { size: 8, ink: 'muted' });
    return [
      line(
        [
          [0, y],
          [WIDTH, y],
        ],
        paint,
      ),
      ...(y > 12 && y < HEIGHT - 14 ? [name] : []),
    ];
  });
  return [...meridians, ...parallels];
}
