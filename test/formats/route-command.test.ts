// Runs the built command, as a user would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { newPlan } from '../../planning-core/plan/new-plan.ts';
import { workbookOf } from './workbook-of.ts';

const folder = mkdtempSync(join(tmpdir(), 'towplan-routes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const route = (...args) =>
  spawnSync(process.execPath, [manifest.bin.towplan, 'route', ...args], {
    encoding: 'utf8',
    env: { ...process.env, TZ: 'Europe/Oslo' },
  });
const routesOf = (...args) => JSON.parse(route(...args, '--json').stdout).routes;

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it.each(['rtz-1.0', 'kml', 'geojson', 'csv'])('converts to %s, and knows the result by its content', (format) => {
  const output = join(folder, 'converted');
  expect(route('test/fixtures/atlantic-crossing.rtz', '--to', format, '-o', output).status).toBe(0);
  expect(routesOf(output)[0].distanceNm).toBeCloseTo(2537.205, 2);
});

it('writes a plan’s schedule in UTC on a night when the clocks change', () => {
  const waypoints = [
    { id: 'w1', lat: 0, lon: -140 },
    { id: 'w2', lat: 0, lon: -138.003584 },
  ];
  const plan = { ...newPlan(), route: { departureUtc: '2027-03-28T00:30:00Z', speedKnots: 5, waypoints } };
  const output = join(folder, 'night.rtz');
  route(file('night.towplan.json', JSON.stringify(plan)), '--to', 'rtz', '-o', output);
  expect(readFileSync(output, 'utf8')).toMatch(/version="1.2".*routeName="night".*eta="2027-03-29T00:30:00Z"/s);
  expect(route(output).stdout).toContain('Departs 2027-03-28 00:30 UTC');
});

it('says when it guesses the columns of a workbook, and takes them from --columns', () => {
  const path = file(
    'marks.xlsx',
    workbookOf({
      Marks: [
        [4.5, 52.5],
        [3.5, 51.5],
      ],
    }),
  );
  expect(route(path).stderr).toMatch(/marks\.xlsx: No title or letter tells latitude from longitude/);
  expect(routesOf(path, '--columns', 'lon,lat')[0].waypoints[0]).toEqual({ name: '', lat: 52.5, lon: 4.5 });
  expect(route(path, '--columns', 'lon,height')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"height"'),
  });
});

it('questions a route that reaches a coast only with latitude and longitude swapped', () => {
  const path = file('swapped.csv', 'Name,Lat,Lon\nAberdeen,-2,57.14\nEsbjerg,8.2,55.4\n');
  expect(route(path)).toMatchObject({ status: 0, stderr: expect.stringContaining('latitude and longitude swapped?') });
});
