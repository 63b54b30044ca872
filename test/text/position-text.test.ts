import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  formatCoordinate,
  formatPosition,
  parseCoordinate,
  parsePosition,
} from '../../planning-core/text/position-text.ts';

it.each([
  '54 12.3 N',
  'N54°12\'18"',
  "54°12'18''n",
  '54-12,3N',
  '5412.3N',
  "5412.3'N",
  "54°12'.3 N",
  '54:12:18',
  '54,205°',
])('reads the latitude %s', (text) => expect(parseCoordinate(text, 'latitude')).toBeCloseTo(54.205, 10));

it.each([
  ['-0 30', -0.5],
  ['0 30', 0.5],
  ['−10 30', -10.5],
  ['00430.0W', -4.5],
  ['W 000 00', 0],
  ['180 E', 180],
])('reads the longitude %s, its sign covering the whole angle', (text, lon) => {
  expect(parseCoordinate(text, 'longitude')).toBe(lon);
});

it.each([
  ['54 60 N', /60 or more minutes/],
  ['54 10 60 N', /60 or more seconds/],
  ['90 00.1 N', /beyond 90°/],
  ['54 12 E', /use N or S/],
  ['-54 12 S', /both a minus sign and a letter/],
  ['54.5 12', /is not a latitude/],
  ['N 54 S', /is not a latitude/],
  ['', /is not a latitude/],
  ['30′ N', /degrees, minutes, seconds/],
  ['54°18″ N', /degrees, minutes, seconds/],
  ['54° 12°', /degrees, minutes, seconds/],
])('refuses the latitude %j', (text, message) => {
  expect(() => parseCoordinate(text, 'latitude')).toThrow(message);
});

it.each([
  '50 15 / -0 30',
  '50 15 -0 30',
  '50°15.0′N 000°30.0′W',
  'N50 15, W0 30',
  'N 50 15 W 0 30',
  '5015N00030W',
  '50.25,-0.5',
  '50,25; -0,5',
  '50.25\t-0.5',
  '000 30 W 50 15 N',
  'W0 30, N50 15',
  '(50.25, −0.5)',
  'Lat: 50.25 Long: -0.5',
  '50 deg 15 min North, 0 deg 30 min West',
  '５０°１５′Ｎ ０°３０′Ｗ',
])('reads the position %j', (text) => {
  expect(parsePosition(text)).toEqual({ lat: 50.25, lon: -0.5 });
});

it.each(['50,25', '50 15 N', '50° 15′', '50 15 30'])('refuses the position %j', (text) => {
  expect(() => parsePosition(text)).toThrow(/latitude|degrees/);
});

it('suggests a swap where the latitude could only be a longitude', () => {
  expect(() => parsePosition('104.1, 1.2')).toThrow('latitude and longitude may be swapped');
});

it('carries rounded minutes into the degree, and never writes a western zero', () => {
  expect(formatCoordinate(53 + 59.9996 / 60, 'latitude', 3)).toBe('54°00.000′N');
  expect(formatCoordinate(-4.05, 'longitude', 0)).toBe('004°03′W');
  expect(formatCoordinate(-0.0001, 'longitude')).toBe('000°00.0′E');
});

it('reads back what it writes, to the tenth of a minute', () => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e5, max: limit * 1e5 }).map((steps) => steps / 1e5);
  fc.assert(
    fc.property(degrees(90), degrees(180), (lat, lon) => {
      const read = parsePosition(formatPosition({ lat, lon }));
      expect(60 * Math.max(Math.abs(read.lat - lat), Math.abs(read.lon - lon))).toBeLessThan(0.0501);
    }),
    { seed: 3 },
  );
});
