import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { planFingerprint } from '../../planning-core/plan/fingerprint.ts';
import { planJsonSchema } from '../../planning-core/plan/json-schema.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { readPlan, restorePlan, writePlan } from '../../planning-core/plan/plan-file.ts';

// It is never edited: a later release must still open it.
const FROZEN_PATH = 'test/fixtures/format-1-every-section.towplan.json';
const dataIn = (path) => JSON.parse(readFileSync(path, 'utf8'));
const FROZEN = dataIn(FROZEN_PATH);

function objectPaths(value, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return objectPaths(value[0], [...path, 0]);
  return [path, ...Object.entries(value).flatMap(([key, member]) => objectPaths(member, [...path, key]))];
}

describe('a version 1 file with every section', () => {
  const plan = readPlan(readFileSync(FROZEN_PATH));

  it('opens whole', () => expect(JSON.parse(writePlan(plan))).toMatchObject(FROZEN));

  it('keeps its fingerprint', () => {
    expect(planFingerprint(plan)).toBe('6ceba4ae5fe7d6d239fb052f92e835a6bce4c2bafd2d2f6c9f5a1ebc26eb6205');
  });

  it('has a misspelt key reported at any depth', () => {
    // The one holds paths, and the other is read as a plan when it is compared.
    const paths = objectPaths(FROZEN).filter((path) => !['unreadEntries', 'inputs'].includes(path.at(-1)));
    expect(paths.length).toBeGreaterThan(100);
    for (const path of paths) {
      const spoilt = withValueAt(FROZEN, [...path, 'mispelt'].join('.'), 1);
      expect(() => restorePlan(spoilt), path.join('.')).toThrow(/mispelt is not a known key/);
    }
  });
});

it.each([
  ['tow.draftM', 'draughtM'],
  ['tow.length', 'lengthM'],
  ['tug.bollard_pull_kn', 'bollardPullKN'],
])('says what %s may mean', (path, meant) => {
  expect(() => restorePlan(withValueAt(FROZEN, path, 5))).toThrow(`${path} is not a known key (is "${meant}" meant?)`);
});

it.each([
  '2027-03-28T02:30:00+02:00',
  '2027-03-27T21:00:00-03:30',
  '2027-03-28 02:30+0200',
  '2027-03-28T00:30:00+00:00',
])('keeps the time %s in UTC', (time) => {
  expect(restorePlan(withValueAt(FROZEN, 'route.departureUtc', time)).route.departureUtc).toBe('2027-03-28T00:30:00Z');
});

it.each(['2027-03-28T02:30:00', '2027-02-30T02:30:00+02:00'])('refuses the time %s', (time) => {
  expect(() => restorePlan(withValueAt(FROZEN, 'route.departureUtc', time))).toThrow('must be a UTC time');
});

describe('the JSON Schema', () => {
  const published = dataIn('docs/plan.schema.json');
  const accepts = (
    (schema) => (data) =>
      schema.safeParse(data).error?.issues ?? true
  )(z.fromJSONSchema(published));

  it('is current (else run `npm run schema`)', () => expect(published).toEqual(planJsonSchema()));

  it('accepts the examples and the frozen files', () => {
    const examples = readdirSync('data/examples').map((name) => `data/examples/${name}`);
    for (const path of [...examples, 'test/fixtures/format-1.towplan.json', FROZEN_PATH])
      expect(accepts(dataIn(path)), path).toBe(true);
  });

  it.each([
    ['tow.draftM', 5],
    ['tow.lengthM', 5000],
    ['basis', undefined],
  ])('refuses %s of %j', (path, value) => expect(accepts(withValueAt(FROZEN, path, value))).not.toBe(true));
});
