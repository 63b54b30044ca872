/** Whatever it is given, a reader gives finite figures or an InputError. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { ALL_CALCULATORS, runCalculator } from '../../planning-core/calculators/catalogue.ts';
import { seaRouteRequest } from '../../planning-core/calculators/route-calculators.ts';
import { readJson } from '../../planning-core/formats/json.ts';
import { readRouteFile } from '../../planning-core/formats/route-file.ts';
import { ROUTE_FORMATS, writeRoute } from '../../planning-core/formats/route-writers.ts';
import { readWeatherFile } from '../../planning-core/formats/weather-file.ts';
import { writeRecordFile } from '../../planning-core/formats/weather/record-file.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { parsePosition } from '../../planning-core/text/position-text.ts';
import { atlas } from '../support/plans.ts';
import { MAKERS_FILES } from './makers-files.ts';
import { READERS, typedInto } from './readers.ts';
import { workbookOf } from './workbook-of.ts';

const RUNS = { seed: 8, numRuns: Number(process.env.TOWPLAN_PROPERTY_RUNS ?? 60) };
const SLIPS = [...',;\t"\n\r .-#|<>/&{}[]:0°−\0\uFEFFé'];
const FIGURES = ['', '0', '-0', '-1', '1e999', '1e308', '1e-320', '99999999999999999999', 'NaN', '1,250', '91', 'null'];

/** A history's own samples are Float32Arrays, where NaN marks a gap. */
function unrealFigures(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (value instanceof Float32Array) return value.some((sample) => Math.abs(sample) === Infinity) ? [path] : [];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => unrealFigures(member, `${path}.${key}`));
}

const holds = (inputs, read) =>
  fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      try {
        expect(unrealFigures(await read(input))).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/\w/);
        expect(error.message.replace(/"[^"]*"/g, '')).not.toMatch(/undefined|\[object/);
      }
    }),
    RUNS,
  );

const place = fc.noBias(fc.nat(1e6));

function replacing(pattern, replacements) {
  return fc.tuple(place, replacements).map(([at, replacement]) => (text) => {
    const found = [...text.matchAll(pattern)];
    const match = found[at % found.length];
    return match
      ? text.slice(0, match.index) + replacement(match[0]) + text.slice(match.index + match[0].length)
      : text;
  });
}

const oneOf = (texts) => fc.constantFrom(...texts).map((text) => () => text);
const droppedOrTwice = fc.constantFrom(
  () => '',
  (text) => text + text,
);
const change = fc.oneof(
  replacing(/[^]/g, oneOf(['', ...SLIPS])),
  { weight: 3, arbitrary: replacing(/-?\d[\d.]*/g, oneOf(FIGURES)) },
  replacing(/.*\n|<[^<>]*\/>/g, droppedOrTwice),
  replacing(/[a-z]+/gi, oneOf(['', 'constructor', '__proto__', 'toString'])),
  place.map((at) => (text) => text.slice(0, at % (text.length + 1))),
);

const spoiltText = (text) =>
  fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => changes.reduce((now, apply) => apply(now), text));

const spoiltBytes = (bytes) =>
  fc.tuple(place, fc.nat(255)).map(([at, byte]) => Uint8Array.from(bytes).with(at % bytes.length, byte));

const spoiltFile = (text) =>
  fc.oneof(
    { weight: 8, arbitrary: spoiltText(text).map((spoilt) => strToU8(spoilt)) },
    spoiltBytes(strToU8(text)),
    fc.uint8Array({ maxLength: 200 }),
  );

/** Spoilt as a zip, or in one part behind a sound checksum. */
function spoiltZip(zip, names) {
  const parts = unzipSync(zip);
  const inPart = (name) =>
    spoiltText(new TextDecoder().decode(parts[name])).map((text) => zipSync({ ...parts, [name]: strToU8(text) }));
  return fc.oneof(spoiltBytes(zip), ...names.map(inPart));
}

const table = (kind) => readFileSync(`test/fixtures/tables/${kind}.csv`, 'utf8');
const [route] = readRouteFile(table('waypoints')).routes;

it.each(Object.keys(READERS))('the %s table', (kind) => holds(spoiltFile(table(kind)), READERS[kind]));

it.each(ROUTE_FORMATS)('a route as %s', (format) =>
  holds(spoiltFile(writeRoute(route, format).content), readRouteFile),
);

it.each(Object.keys(MAKERS_FILES))('a route as %s', (format) => {
  expect(readRouteFile(MAKERS_FILES[format]).routes).toHaveLength(1);
  return holds(spoiltFile(MAKERS_FILES[format]), readRouteFile);
});

it('a zipped route', () =>
  holds(spoiltZip(zipSync({ 'a.kml': strToU8(writeRoute(route, 'kml').content) }), ['a.kml']), readRouteFile));

it('a workbook', () => {
  const rows = table('escort')
    .split('\n')
    .map((line) => line.split(',').map((cell) => Number(cell) || cell));
  const parts = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels', 'xl/worksheets/sheet1.xml'];
  return holds(spoiltZip(workbookOf({ Runs: rows }), parts), READERS.escort);
});

it.each([
  ['NDBC', '#YY  MM DD hh mm WDIR WSPD WVHT DPD\n2019 08 01 00 00 340 5.0 1.5 8.3\n2019 08 01 01 00 350 6.0 1.6 9.1\n'],
  [
    'Open-Meteo',
    'latitude,longitude,utc_offset_seconds\n54.5,3.5,3600\n\ntime,wave_height (m)\n2024-01-01T00:00,1.5\n2024-01-01T01:00,1.6\n',
  ],
])('a series from %s', async (_, text) => {
  expect(await READERS.series(strToU8(text))).toHaveLength(1);
  await holds(spoiltFile(text), READERS.series);
});

it('a saved history', async () => {
  const { record } = await readWeatherFile(strToU8(table('series')));
  await holds(spoiltZip(writeRecordFile(record), ['towhist.json']), READERS.series);
});

it('a plan, which also opens again once saved', () =>
  holds(spoiltFile(readFileSync('test/fixtures/format-1-every-section.towplan.json', 'utf8')), (content) => {
    const plan = readPlan(content);
    expect(() => readPlan(writePlan(plan))).not.toThrow();
    return plan;
  }));

it.each([...ALL_CALCULATORS].filter(([, { readsAtlas }]) => !readsAtlas))(
  'the input of %s',
  (_, { example, calculate }) =>
    holds(spoiltText(JSON.stringify(example, null, 1)), (text) => calculate(readJson(text)).result),
);

it.each([
  ['tug.bollardPullKN', '1 250,5 kN'],
  ['route.departureUtc', '28 Mar 2027 06:00 +02:00'],
  ['survey.date', '28/03/2027'],
  ['route.waypoints.w1.lat', '54°12′18.5″N'],
  ['weather.ownScatter', '1.5 6.5 120\n2.5 7.5 40\n'],
])('text typed into %s', (path, text) =>
  holds(fc.oneof(spoiltText(text), fc.string({ unit: 'binary' })), (typed) => typedInto(path, typed)),
);

it('the input of sea-climate and of sea-route', async () => {
  const spoiltInput = (name) => spoiltText(JSON.stringify(ALL_CALCULATORS.get(name).example, null, 1));
  await holds(spoiltInput('sea-climate'), (text) => runCalculator('sea-climate', readJson(text), atlas));
  await holds(spoiltInput('sea-route'), (text) => seaRouteRequest(readJson(text)));
});

it('a typed position', () => holds(fc.oneof(spoiltText('51 54.0 N 004 29.0 E'), fc.string()), parsePosition));
