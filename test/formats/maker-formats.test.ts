import { describe, expect, it } from 'vitest';
import { readRouteFile } from '../../planning-core/formats/route-file.ts';
import { DEPARTURE_MS, MAKERS_FILES as FILES } from './makers-files.ts';
import { eachOf, expectRefusal, firstRoute, near, positionsOf } from './route-helpers.ts';

const TRACK = near([45, -10], [30, -60], [30, -90]);
const LEGS = ['rhumb', 'great-circle', 'rhumb'];
const { s421, transas, sperry, eglobe, rou } = FILES;

describe.each(Object.keys(FILES))('%s', (format) => {
  it('gives the positions in degrees, and each leg to the waypoint that it arrives at', () => {
    const route = firstRoute(FILES[format]);
    expect(positionsOf(route)).toEqual(TRACK);
    expect(eachOf(route, 'name')).toEqual(['N1', 'N2', 'N3']);
    expect(eachOf(route, 'legType')).toEqual(LEGS);
  });

  it('never gives another track when it is cut short', () => {
    const text = FILES[format];
    for (let length = 1; length < text.length; length += 3) {
      let outcome;
      try {
        outcome = positionsOf(firstRoute(text.slice(0, length)));
      } catch (error) {
        outcome = error.name;
      }
      expect(outcome, `${length} characters`).toEqual(typeof outcome === 'string' ? 'InputError' : TRACK);
    }
  });
});

it.each(['s421', 's421Draft', 'transas', 'sperry', 'rou'])('reads the schedule of %s', (format) => {
  const route = firstRoute(FILES[format]);
  expect(route.departureMs).toBe(format === 'rou' ? undefined : DEPARTURE_MS);
  expect(eachOf(route, 'legSpeedKnots')).toEqual([undefined, expect.closeTo(9, 6), undefined]);
});

it.each([
  ['s421', 'href="P2"', 'href="P9"', /points at "P9", which is not in the file/],
  ['s421', 'href="#A"', 'href="#Z"', /waypoint 2 "N2": .*"Z"/],
  ['s421', '30 -60', '30,5 -60', /waypoint 2 "N2": latitude: "30,5"/],
  ['s421', 'orthodrome', 'spline', /waypoint 2 "N2": .*"spline"/],
  ['s421', 'EPSG:4326', 'EPSG:3857', /waypoint 3 "N3": .*not EPSG 4326/],
  ['transas', 'WPCount="3"', 'WPCount="4"', /WPCount is "4", but the file holds 3/],
  ['transas', 'Lat="2700"', 'Lat="5460"', /waypoint 1 "N1": latitude 91 is not between/],
  ['sperry', '>10<', '>12<', /route 1 "S": waypoint 10 is missing/],
  ['sperry', '>10<', '>9<', /waypoint 9 is given twice/],
  ['sperry', 'RhumbLine', 'Arc', /waypoint 2 "N2": .*"Arc"/],
  ['eglobe', 'longitude="-60"', '', /waypoint 2 "N2": the longitude is missing/],
  ['rou', '-6e+001', '-6e+0O1', /waypoint 2 "N2": longitude: "-6e\+0O1"/],
  ['rou', 'WAYPOINT: 1\n', '', /waypoint 1 "N1": "Latitude" is given 2 times/],
])('refuses %s with %s changed to %s', (format, from, to, message) => {
  expectRefusal(FILES[format].replace(from, to), message);
});

it.each([
  ['a great circle in RT3', transas, /other than 0 is read as a great circle/],
  ['a great circle in eGlobe', eglobe, /great circle is read as the leg that arrives/],
  ['a great circle in .rou', rou, /other than 1 is read as a great circle/],
  ['an empty Sperry route', sperry.replace('<Summaries>', '<Summaries><Name>E</Name></Summaries>$&'), /Left out "E"/],
  ['a speed that overflows', sperry.replace('4.63', '1e308'), /Left out the schedule: .*endless/],
  ['a time zone in RT3', transas.replace('TimeZone="0"', 'TimeZone="60"'), /Left out the schedule: .*time zone/],
  ['a stated length that differs', rou.replace('Route name', 'Route length: 1.0e+003;N/A\n$&'), /length of 1,000.0 NM/],
  ['an S-421 list of dead links', s421.replace(/href="#?P/g, 'href="#Q'), /joined in file order/],
  [
    'an S-421 waypoint that is not listed',
    s421.replace('<routeWaypoint xlink:href="#P3"/>', ''),
    /Left out the waypoint "N3"/,
  ],
])('warns of %s', (_, content, notice) => {
  expect(readRouteFile(content).notices).toContainEqual(expect.stringMatching(notice));
});
