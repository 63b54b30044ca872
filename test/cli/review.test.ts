// Runs the built command, as a user would.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { barge } from '../support/plans.ts';

const root = mkdtempSync(join(tmpdir(), 'towplan-'));
afterAll(() => rmSync(root, { recursive: true }));

const towplan = (...args) => spawnSync(process.execPath, [manifest.bin.towplan, ...args], { encoding: 'utf8' });

function folderOf(name, files) {
  mkdirSync(join(root, name));
  for (const [file, content] of Object.entries(files)) writeFileSync(join(root, name, file), content);
  return join(root, name);
}

const FIT = JSON.stringify(barge());
const LIGHT = JSON.stringify(barge({ 'gear.mainTowline.mblKN': 2300, 'review.queries': [{ id: 'q1' }] }));
const pair = folderOf('pair', { 'a.towplan.json': FIT, 'b.towplan.json': LIGHT });
const [OLD, NEW] = [join(pair, 'a.towplan.json'), join(pair, 'b.towplan.json')];

describe('assess, on a folder', () => {
  it('writes a row for each plan, a bad one included', () => {
    const folder = folderOf('book', {
      'tow-10.json': FIT,
      'tow-2.towplan (1).json': LIGHT,
      'tow-1.towplan.json': FIT.slice(0, 200),
      '._tow-1.towplan.json': 'x',
      'settings.json': '{}',
    });
    const csv = join(root, 'book.csv');
    const { status, stdout, stderr } = towplan('assess', folder, folderOf('empty', {}), '--csv', csv);
    const rows = Papa.parse(readFileSync(csv, 'utf8'), { header: true, skipEmptyLines: true }).data;
    expect(rows.map((row) => [basename(row.file), row.verdict, row.failedCheckIds, row.openQueries])).toEqual([
      ['tow-1.towplan.json', 'error', '', ''],
      ['tow-2.towplan (1).json', 'not-fit', 'isc.towline.mbl', '1'],
      ['tow-10.json', 'fit', '', '0'],
      ['empty', 'error', '', ''],
    ]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/tow-1\.towplan\.json: [^]*empty: the folder holds no plan/);
    expect(stdout).toContain('OPEN    Query 1: The plan as a whole');
  });

  it('names each file in its JSON', () => {
    const { status, stdout } = towplan('assess', pair, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: OLD, verdict: 'fit' },
      { file: NEW, verdict: 'not-fit' },
    ]);
  });

  it('does not write over a plan when the CSV’s name is forgotten', () => {
    expect(towplan('assess', '--csv', OLD, NEW).status).toBe(2);
    expect(readFileSync(OLD, 'utf8')).toBe(FIT);
  });
});

describe('diff', () => {
  it('says what changed and what moved', () => {
    const { status, stdout } = towplan('diff', OLD, NEW);
    expect(status).toBe(0);
    expect(stdout).toMatch(/FIT[^]*NOT FIT[^]*Inputs changed: 1\n {2}Main towline: breaking load: 2500 kN -> 2300 kN/);
    expect(stdout).toContain('new Fail, 5 % short: required 2,400.0 kN, provided 2,300.0 kN');
  });

  it('prints the same as JSON', () => {
    const { inputs, checks, ...plans } = JSON.parse(towplan('diff', OLD, NEW, '--json').stdout);
    expect(plans).toMatchObject({ old: { verdict: 'fit' }, new: { verdict: 'not-fit' } });
    expect(inputs).toMatchObject([{ path: 'gear.mainTowline.mblKN', kind: 'changed' }]);
    expect(checks[0]).toMatchObject({ id: 'isc.towline.mbl', old: { provided: 2500 }, new: { status: 'fail' } });
  });

  it('exits 2 for a file that is not there', () => {
    expect(towplan('diff', OLD, 'none.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('none.json'),
    });
  });
});

it('shows in a diff the towline that only the log condemns', () => {
  const condemned = JSON.stringify(barge({ 'log.inspections': [{ id: 'i1', isDistorted: true }] }));
  const { stdout } = towplan('diff', OLD, join(folderOf('worn', { 'c.json': condemned }), 'c.json'));
  expect(stdout).toMatch(/Inputs changed: 0\n+Checks moved: 1\n {2}No towline awaits renewal/);
});
