import { bboxClip } from '@turf/bbox-clip';
import { extent, ticks } from 'd3-array';
import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import { clamp } from '../numeric.ts';
import { areaOutline } from '../route/avoided-areas.ts';
import type { Coastline, CoastRing } from '../route/coastline.ts';
import { longitudeNear, unwrapLine, wrapLongitude, type Position } from '../route/geodesy.ts';
import type { Span } from '../route/leg-survey.ts';
import { trackOver } from '../route/passage.ts';
import { formatBrief } from '../text/format.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';
import { circle, diamond, label, line, rectangle, shortened, type Drawing, type Point, type Shape } from './drawing.ts';
import { bandedStretches, SHELTER_BANDS } from './shelter-bands.ts';

const WIDTH = 600;
const HEIGHT = 380;
const MARGIN = 44;
const SMALLEST_SPAN_DEG = 0.6;
/** Shore points nearer together than this on the page add bytes and no detail. */
const SHORE_STEP = 0.6;
const LETTER_WIDTH = 5.2;
const BAND_SCALE = 0.6;
const KEY_HEIGHT = 16;

const mercatorDeg = (lat: number): number =>
  Math.asinh(Math.tan(clamp(lat, -85, 85) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
const latitudeOf = (northingDeg: number): number =>
  Math.atan(Math.sinh(northingDeg * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;

interface View {
  project: (position: Position) => Point;
  west: number;
  east: number;
  south: number;
  north: number;
}

function viewOf(positions: Position[]): View {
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

function clippedToFrame(points: Point[]): Point[][] {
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

function land({ rings }: Coastline, view: View): Shape {
  const lines: Point[][] = [];
  for (const ring of rings) {
    if (ring.north <= view.south || ring.south >= view.north) continue;
    for (let turn = Math.ceil((view.west - ring.east) / 360); ring.west + 360 * turn < view.east; turn++)
      lines.push(...shoreOnPage(ring, 360 * turn, view));
  }
  return { kind: 'path', lines, closed: true, fill: 'land', stroke: 'coast', width: 0.3 };
}

function graticule({ project, west, east, south, north }: View): Shape[] {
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

/** Places each name beside its mark, and leaves out one that would cover another. */
function namePlacer(): (at: Point, text: string, bold: boolean) => Shape[] {
  const taken: { x: number; y: number; width: number }[] = [];
  return ([markX, markY], text, bold) => {
    const width = text.length * LETTER_WIDTH;
    const places = [
      [6, -5],
      [6, 12],
      [-6 - width, -5],
      [-6 - width, 12],
    ].map(([dx = 0, dy = 0]) => ({ x: markX + dx, y: markY + dy, width }));
    const free = places.find(
      ({ x, y }) =>
        x > 2 &&
        x + width < WIDTH - 2 &&
        !taken.some((other) => Math.abs(other.y - y) < 10 && x < other.x + other.width + 3 && other.x < x + width + 3),
    );
    if (!free) return [];
    taken.push(free);
    return [label([free.x, free.y], text, { size: bold ? 9 : 8, bold, ink: bold ? 'ink' : 'route' })];
  };
}

const noReturnMark = (at: Point): Shape => circle(at, 2.8, { fill: 'ink', stroke: 'paper', width: 0.7 });

function shelterKey(): Shape[] {
  const y = HEIGHT + 10;
  return [
    label([0, y + 3], 'To shelter:', { size: 8, bold: true }),
    ...SHELTER_BANDS.flatMap(({ ink, width, label: text }, index) => [
      line(
        [
          [52 + 76 * index, y],
          [68 + 76 * index, y],
        ],
        { stroke: ink, width: width * BAND_SCALE },
      ),
      label([72 + 76 * index, y + 3], text, { size: 8 }),
    ]),
    noReturnMark([362, y]),
    label([370, y + 3], 'point of no return', { size: 8 }),
    line(
      [
        [456, y],
        [472, y],
      ],
      { width: 3.4 },
    ),
    line(
      [
        [456, y],
        [472, y],
      ],
      { stroke: 'route', width: 1.4 },
    ),
    label([477, y + 3], 'longest between refuges', { size: 8 }),
  ];
}

function avoidedAreas({ plan }: Assessment, view: View): Shape[] {
  return plan.route.avoidedAreas.map((area): Shape => {
    const outline = unwrapLine(areaOutline(area));
    const firstLon = outline[0]?.lon ?? 0;
    const shiftDeg = longitudeNear(firstLon, (view.west + view.east) / 2) - firstLon;
    const points = outline.map(({ lat, lon }) => view.project({ lat, lon: lon + shiftDeg }));
    const lines = clippedToFrame(points);
    return { kind: 'path', lines, closed: true, fill: 'bad-tint', stroke: 'bad', width: 0.6 };
  });
}

/** The route on a Mercator chart, unbroken across 180°. Undefined where there is no leg. */
export function routeChart(assessment: Assessment, coast: Coastline): Drawing | undefined {
  const { passage, stations } = assessment;
  const track = unwrapLine(passage.legs.flatMap((leg) => leg.track));
  if (!track[0]) return undefined;
  const [west = 0, east = 0] = extent(track, ({ lon }) => lon);
  const ports = stations.map(({ port, name }) => ({
    name,
    lat: port.lat,
    lon: longitudeNear(port.lon, (west + east) / 2),
  }));
  const view = viewOf([...track, ...ports]);
  const page = track.map(view.project);
  let drawn = 0;
  const legs = passage.legs.map((leg) => ({ leg, points: page.slice(drawn, (drawn += leg.track.length)) }));
  const turns = [...page.slice(0, 1), ...legs.flatMap(({ points }) => points.slice(-1))];
  const placeName = namePlacer();
  const exposure = known(assessment.shelter.exposure);
  const onPage = (span: Span): Point[] => trackOver(passage, span, track[0]?.lon ?? 0).map(view.project);
  const shapes = [
    rectangle(0, 0, WIDTH, HEIGHT, { fill: 'sea' }),
    ...avoidedAreas(assessment, view),
    land(coast, view),
    ...graticule(view),
    ...bandedStretches(exposure?.runs ?? []).map((stretch) =>
      line(onPage(stretch), { stroke: stretch.band.ink, width: stretch.band.width * BAND_SCALE }),
    ),
    ...(exposure ? [line(onPage(exposure.longest), { width: 3.4 }), ...shelterKey()] : []),
    ...legs.map(({ leg, points }) =>
      line(
        points,
        leg.landStatus === 'over-land' ? { stroke: 'bad', width: 1.8, dash: [4, 3] } : { stroke: 'route', width: 1.4 },
      ),
    ),
    ...turns.map((at) => circle(at, turns.length > 60 ? 1 : 2.2, { fill: 'paper', stroke: 'route', width: 0.9 })),
    ...(exposure?.noReturns ?? []).flatMap(({ alongNm }) =>
      onPage({ fromNm: alongNm, toNm: alongNm }).slice(0, 1).map(noReturnMark),
    ),
    ...ports.flatMap((port) => {
      const at = view.project(port);
      return [
        diamond(at, 4, { fill: 'accent', stroke: 'paper', width: 0.6 }),
        ...placeName(at, shortened(port.name, 26), true),
      ];
    }),
    ...turns.flatMap((at, index) => placeName(at, String(index + 1), false)),
    rectangle(0, 0, WIDTH, HEIGHT, { stroke: 'ink', width: 0.8 }),
  ];
  const overLand = passage.legs.some((leg) => leg.landStatus === 'over-land') ? ' Dashed legs cross land.' : '';
  const caption = `The route on a Mercator chart, with numbered waypoints and ports as diamonds.${overLand}${assessment.plan.route.avoidedAreas.length > 0 ? ' Red areas are to be avoided.' : ''} Not for navigation.`;
  return { caption, width: WIDTH, height: HEIGHT + (exposure ? KEY_HEIGHT : 0), shapes };
}
