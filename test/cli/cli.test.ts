// Runs the built command, as a user would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { pdfPages } from '../support/pdf-text.ts';
import { barge, examplePath } from '../support/plans.ts';

const folder = mkdtempSync(join(tmpdir(), 'towplan-'));
afterAll(() => rmSync(folder, { recursive: true }));

const towplan = (args, input = '') =>
  spawnSync(process.execPath, [manifest.bin.towplan, ...args], { input, encoding: 'utf8' });

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const [FIT, NOT_FIT] = [examplePath('barge-batam-balikpapan'), examplePath('jack-up-small-tug')];
const ROUTE = 'test/fixtures/atlantic-crossing.rtz';

describe('assess', () => {
  it('exits 0 for a fit plan, and prints its checks as JSON', () => {
    const { status, stdout } = towplan(['assess', file('a.towplan.json', JSON.stringify(barge())), '--json']);
    const result = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(result).toEqual({
      verdict: 'fit',
      distanceNm: expect.closeTo(601.077, 3),
      fingerprint: expect.stringMatching(/^[0-9a-f]{64}$/),
      checks: expect.any(Array),
    });
    expect(Object.keys(result.checks[0]).sort().join(' ')).toBe(
      'assumptions clause field id message missingInputs mustExceed provided required role status title unit utilisation working',
    );
  });

  it('exits 1 if any plan is not fit, with an array for several', () => {
    const { status, stdout } = towplan(['assess', FIT, NOT_FIT, '--json']);
    expect([status, JSON.parse(stdout).map(({ verdict }) => verdict)]).toEqual([1, ['fit', 'not-fit']]);
  });

  it('lists failures and missing inputs in words', () => {
    const { status, stdout } = towplan([
      'assess',
      NOT_FIT,
      file('b.towplan.json', JSON.stringify(barge({ 'tow.draughtM': undefined }))),
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /NOT FIT[^]*FAIL +Bollard pull to hold the tow \(ISC 1\.4\.15\)[^]*INCOMPLETE[^]*MISSING Tow: draught/,
    );
  });

  it('counts the comparisons that are not met, which leave a plan fit', () => {
    const { checks } = JSON.parse(towplan(['assess', FIT, '--json']).stdout);
    const unmet = checks.filter(({ role, status }) => role === 'comparison' && status === 'fail');
    expect(towplan(['assess', FIT]).stdout).toMatch(
      new RegExp(`: FIT[^]*Not met, for comparison only: ${unmet.length} checks? of [A-Z]+`),
    );
  });
});

it('writes the certificate of a plan that is not fit', async () => {
  const output = join(folder, 'certificate.pdf');
  expect(towplan(['report', NOT_FIT, '--document', 'certificate', '-o', output]).status).toBe(0);
  expect((await pdfPages(readFileSync(output)))[0]).toContain('DRAFT · Verdict: NOT FIT');
});

it('reads a route, and converts it without changing its length', () => {
  const converted = join(folder, 'out.gpx');
  expect(towplan(['route', ROUTE, '--to', 'gpx', '-o', converted]).status).toBe(0);
  for (const path of [ROUTE, converted]) {
    const [route] = JSON.parse(towplan(['route', path, '--json']).stdout).routes;
    expect(route).toMatchObject({ name: 'atlantic-crossing', distanceNm: expect.closeTo(2537.205, 2) });
    expect(route.waypoints[0]).toEqual({ name: 'Off Halifax', lat: 44.45, lon: -63.4 });
  }
});

it('lists the calculators, and answers an object with an object and an array with an array', () => {
  expect(towplan(['calc']).stdout.match(/^\S+/gm)).toEqual([
    'isc-resistance',
    'isc-towline',
    'safe-period',
    'isc-cargo-forces',
    'isc-lashing',
    'isc-default-motions',
    'catenary',
    'bki-cargo-forces',
    'design-loads',
    'self-tripping',
    'escort-stability',
    'sea-route',
    'sea-climate',
  ]);
  const input = { bollardPullKN: 300, durationHours: 100, benignArea: false };
  expect(JSON.parse(towplan(['calc', 'isc-towline', '-'], JSON.stringify(input)).stdout)).toMatchObject({ mblKN: 900 });
  expect(JSON.parse(towplan(['calc', 'isc-towline', file('c.json', JSON.stringify([input]))]).stdout)).toMatchObject([
    { mblKN: 900 },
  ]);
});

it.each([
  [() => ['assess', 'nowhere.json'], /nowhere\.json: cannot be read: there is no such file/],
  [() => ['assess', FIT, file('cut.json', '{\n"format":'), '--json'], /cut\.json: .*line 2/],
  [() => ['report', FIT, '-o', join(folder, 'no', 'plan.pdf')], /plan\.pdf: cannot be written/],
  [() => ['report', file('d.json', JSON.stringify(barge())), '-o', join(folder, 'd.json')], /this is the input file/],
  [() => ['report', FIT, '--document', 'invoice', '-o', join(folder, 'x.pdf')], /plan, certificate/],
  [
    () => ['route', file('e.rtz', readFileSync(ROUTE, 'utf8').replace('43.9000', '43,9'))],
    /e\.rtz: .*waypoint 2.*"43,9"/,
  ],
  [() => ['route', ROUTE, '--to', 'gpx'], /both --to and -o/],
  [
    () => ['calc', 'isc-towline', file('f.json', '[{"bollardPullKN":1,"durationHours":1},{"bollardPullKN":-1}]')],
    /f\.json: item 2: bollardPullKN must be from/,
  ],
  [() => ['calc', 'constructor', '-'], /no calculator "constructor"/],
  [() => ['sail'], /unknown command/],
])('exits 2 on bad input %#, with place and cause and no stack', (args, message) => {
  const { status, stdout, stderr } = towplan(args());
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

it('serves the built app on loopback and nothing else, and says when its port is taken', async () => {
  const server = spawn(process.execPath, [manifest.bin.towplan, 'serve', '--port', '0']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    expect(await (await fetch(address)).text()).toContain('<title>Towplan</title>');
    expect((await fetch(`${address}package.json`)).status).toBe(404);
    expect(towplan(['serve', '--port', port])).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
  } finally {
    server.kill();
  }
});
