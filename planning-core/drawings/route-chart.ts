import { extent, tickStep } from 'd3-array';
import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import { areaOutline } from '../route/avoided-areas.ts';
import type { Coastline } from '../route/coastline.ts';
import { longitudeNear, unwrapLine } from '../route/geodesy.ts';
import type { Span } from '../route/leg-survey.ts';
import { trackOver } from '../route/passage.ts';
import { clippedToFrame, graticule, HEIGHT, land, viewOf, WIDTH, type View } from './base-chart.ts';
import { ChartNames } from './chart-names.ts';
import { circle, diamond, label, line, rectangle, shortened, type Drawing, type Point, type Shape } from './drawing.ts';
import { bandedStretches, SHELTER_BANDS } from './shelter-bands.ts';

const BAND_SCALE = 0.6;
const KEY_HEIGHT = 16;
/** Of a route with many more waypoints, only every second, fifth or tenth is numbered. */
const NUMBERS_AIMED_AT = 30;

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
  const numberStep = Math.max(1, tickStep(0, turns.length, NUMBERS_AIMED_AT));
  const names = new ChartNames(WIDTH, HEIGHT);
  names.avoidLine(page, 2);
  for (const port of ports) names.avoidMark(...view.project(port), 3);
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
        ...names.place(at, shortened(port.name, 26), { size: 9, bold: true }),
      ];
    }),
    ...turns.flatMap((at, index) =>
      index === 0 || (index + 1) % numberStep === 0
        ? names.place(at, String(index + 1), { size: 8, ink: 'route' })
        : [],
    ),
    rectangle(0, 0, WIDTH, HEIGHT, { stroke: 'ink', width: 0.8 }),
  ];
  const overLand = passage.legs.some((leg) => leg.landStatus === 'over-land') ? ' Dashed legs cross land.' : '';
  const caption = `The route on a Mercator chart, with numbered waypoints and ports as diamonds.${overLand}${assessment.plan.route.avoidedAreas.length > 0 ? ' Red areas are to be avoided.' : ''} Not for navigation.`;
  return { caption, width: WIDTH, height: HEIGHT + (exposure ? KEY_HEIGHT : 0), shapes };
}
