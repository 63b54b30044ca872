import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRouteFile, routeDistanceNm } from '../../planning-core/formats/route-file.ts';
import { ROUTE_FORMATS, writeRoute } from '../../planning-core/formats/route-writers.ts';
import { anyWaypoints, firstRoute, waypoint } from './route-helpers.ts';

const routeOf = (...waypoints) => ({ name: 'Tow "7" & back', waypoints });

describe.each(ROUTE_FORMATS)('%s', (format) => {
  const roundTrip = (route) => readRouteFile(writeRoute(route, format).content);

  it('keeps points, order and awkward names', () => {
    const route = routeOf(waypoint(60, 4, 'A & B'), waypoint(62.5, 6, 'Ålesund <pilot>'), waypoint(63, 5));
    expect(roundTrip(route)).toEqual({ routes: [{ ...route, name: format === 'csv' ? '' : route.name }], notices: [] });
    expect(writeRoute(route, format).notices).toEqual([]);
  });

  it('keeps any route', () => {
    fc.assert(
      fc.property(anyWaypoints, (waypoints) => {
        expect(roundTrip(routeOf(...waypoints)).routes.map((route) => route.waypoints)).toEqual([waypoints]);
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  it.each([
    ['across 180°', waypoint(-17, 178.5), waypoint(-17.5, -179), 146.6],
    ['in west longitudes', waypoint(48, -125), waypoint(21.5, -157.5), 2238.5],
    ['across Greenwich', waypoint(50, -0.5), waypoint(50, 0.5), 38.7],
    ['by great circle across 180°', waypoint(-34, 152), waypoint(33, -119, '', 'great-circle'), 6418.9],
  ])('keeps a leg %s', (_, from, to, distanceNm) => {
    const [route] = roundTrip(routeOf(from, to)).routes;
    expect(route.waypoints).toEqual([from, to]);
    expect(routeDistanceNm(route)).toBeCloseTo(distanceNm, 1);
  });

  it('writes longitudes from -180 to under 180', () => {
    const { content } = writeRoute(routeOf(waypoint(1e-7, 179.99999999), waypoint(-1e-9, -219)), format);
    expect(content).not.toContain('-219');
    expect(firstRoute(content).waypoints).toEqual([waypoint(1e-7, -180), waypoint(0, 141)]);
  });

  it('refuses what could not be read back', () => {
    expect(() => writeRoute(routeOf(waypoint(1, 1)), format)).toThrow(/at least two waypoints/);
    expect(() => writeRoute(routeOf(waypoint(1, 1), waypoint(1, NaN)), format)).toThrow(/longitude NaN/);
  });
});

describe.each(['rtz-1.2', 'gpx'])('%s as XML', (format) => {
  it('writes plain decimals', () => {
    const { content } = writeRoute(routeOf(waypoint(1e-7, 179.99999999), waypoint(-1e-9, -219)), format);
    expect(content.match(/lat="[^>]*"/g)).toEqual([
      'lat="0.0000001" lon="-180.0000000"',
      'lat="0.0000000" lon="141.0000000"',
    ]);
  });

  it('drops characters that XML cannot hold', () => {
    const { content } = writeRoute(routeOf(waypoint(1, 1, 'a\x01\ud800b'), waypoint(2, 2)), format);
    expect(firstRoute(content).waypoints[0].name).toBe('ab');
  });
});

it('gives RTZ 1.2 a route name, a revision on each waypoint and no leg on the first', () => {
  const { content } = writeRoute({ name: '', waypoints: [waypoint(1, 1), waypoint(2, 2)] }, 'rtz-1.2');
  expect(content).toContain('<route xmlns="http://www.cirm.org/RTZ/1/2" version="1.2">');
  expect(content).toContain('routeName="Route"');
  expect(content.match(/revision=|<leg/g)).toEqual(['revision=', 'revision=', '<leg']);
});

describe('a great circle in GPX', () => {
  const { content, notices } = writeRoute(routeOf(waypoint(-34, 152), waypoint(33, -119, '', 'great-circle')), 'gpx');

  it('keeps its track for a plotter that knows only rhumb lines, with a notice', () => {
    const [plain] = readRouteFile(content.replace(/<type>.*<\/type>/g, '')).routes;
    expect(plain.waypoints.every(({ legType }) => legType === 'rhumb')).toBe(true);
    expect(routeDistanceNm(plain)).toBeCloseTo(6418.9, 1);
    expect(notices).toEqual([expect.stringContaining('no great-circle legs')]);
  });

  it('stays a chain once one of its points has been moved', () => {
    const moved = content.replace(/lat="-32\.\d+"/, 'lat="-31"');
    expect(readRouteFile(moved).routes[0].waypoints).toHaveLength(content.match(/<rtept/g).length);
  });
});

describe('the line in GeoJSON', () => {
  const partsOf = (...waypoints) => {
    const { type, coordinates } = JSON.parse(writeRoute(routeOf(...waypoints), 'geojson').content).features[0].geometry;
    return type === 'LineString' ? [coordinates] : coordinates;
  };

  it('is cut at 180°, and alone still follows a great circle', () => {
    const coordinates = partsOf(waypoint(-34, 152), waypoint(33, -119, '', 'great-circle'));
    expect([coordinates[0].at(-1)[0], coordinates[1][0][0]]).toEqual([180, -180]);
    expect(routeDistanceNm(firstRoute(JSON.stringify({ type: 'MultiLineString', coordinates })))).toBeCloseTo(
      6418.9,
      1,
    );
  });

  it('never steps more than 180° of longitude, nor beyond it', () => {
    fc.assert(
      fc.property(anyWaypoints, (waypoints) =>
        partsOf(...waypoints).every((part) =>
          part.every(
            ([lon, lat], index) =>
              Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && Math.abs(lon - (part[index - 1]?.[0] ?? lon)) <= 180,
          ),
        ),
      ),
      { seed: 3, numRuns: 80 },
    );
  });

  it('keeps west longitudes negative', () => {
    const longitudes = partsOf(waypoint(48, -125), waypoint(21.5, -157.5))
      .flat()
      .map(([lon]) => lon);
    expect([Math.min(...longitudes), Math.max(...longitudes)]).toEqual([-157.5, -125]);
  });
});

it('offers both the waypoints and the line of a KML file in which a waypoint has been moved', () => {
  const { content } = writeRoute(routeOf(waypoint(50, -8), waypoint(45, -30, '', 'great-circle')), 'kml');
  const { routes, notices } = readRouteFile(content.replace('<coordinates>-30.0000000', '<coordinates>-31'));
  expect(routes.map(({ waypoints }) => waypoints.at(-1).lon)).toEqual([-31, -30]);
  expect(notices).toEqual([expect.stringContaining('do not agree')]);
});

it('writes no CSV cell that a spreadsheet would run, and reads such names back', () => {
  const names = ['=1+1', '+44', '-x', '@SUM(A1)', "'=kept", 'a;=1+1'];
  const { content } = writeRoute(routeOf(...names.map((name, index) => waypoint(index, -1, name))), 'csv');
  expect(content.match(/^"[^"]*"(?=,\d)/gm)).toEqual([
    `"'=1+1"`,
    `"'+44"`,
    `"'-x"`,
    `"'@SUM(A1)"`,
    `"''=kept"`,
    `"a;'=1+1"`,
  ]);
  expect(firstRoute(content).waypoints.map(({ name }) => name)).toEqual(names);
});
