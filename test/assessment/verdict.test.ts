import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { atLeast } from '../../planning-core/checks/finding.ts';
import { figure, given } from '../../planning-core/checks/working.ts';
import { assessPlan, InputError } from '../../planning-core/index.ts';
import { findField } from '../../planning-core/plan/fields.ts';
import { newPlan } from '../../planning-core/plan/new-plan.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { assessBarge, assessed, atlas, barge, changed, CRATE, example, EXAMPLE_NAMES } from '../support/plans.ts';

function numberPaths(value, path = '') {
  if (typeof value === 'number') return findField(planSchema, path)?.kind === 'number' ? [path] : [];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, child]) =>
    numberPaths(child, `${path}${path && '.'}${Array.isArray(value) ? child.id : key}`),
  );
}

it.each(EXAMPLE_NAMES.map((name, index) => [name, ['fit', 'fit', 'not-fit', 'fit', 'fit', 'fit'][index]]))(
  'finds example %s %s, on water all the way',
  (name, verdict) => {
    const result = assessed(example(name));
    expect(result.verdict).toBe(verdict);
    expect(result.passage.legs.filter(({ landStatus }) => landStatus !== 'clear')).toEqual([]);
    expect([result.plan.tow.name, result.plan.tug.name]).toEqual([
      expect.stringMatching(/^Example /),
      expect.stringMatching(/^Example /),
    ]);
  },
);

it('fails the jack-up on its tug alone', () => {
  expect(assessed(example('jack-up-small-tug')).failed).toEqual(['isc.pull.holding', 'isc.pull.reserve']);
});

it('calls a new plan incomplete, and names what it needs', () => {
  const { verdict, check } = assessed(newPlan());
  expect(verdict).toBe('incomplete');
  expect(check('isc.pull.holding').message).toContain('Tow: waterline length');
});

it('is fit without an input only where that input is a refinement', () => {
  const plan = barge({ cargo: [CRATE] });
  const dispensable = numberPaths(plan).filter(
    (path) => assessed(changed(plan, { [path]: undefined })).verdict === 'fit',
  );
  expect(dispensable.sort()).toEqual(['gear.pennant.lengthM', 'tug.midshipAreaM2']);
});

it.each([
  ['no route', { 'route.waypoints': [] }, 'incomplete'],
  ['a route of no length', { 'route.waypoints.w2.lon': -140 }, 'incomplete'],
  ['no windage', { 'tow.windage': [] }, 'incomplete'],
  ['an entry that cannot be read', { unreadEntries: { 'tow.foulingPercent': '3o' } }, 'incomplete'],
  ['a leg across America', { 'route.waypoints.w2.lon': -30 }, 'not-fit'],
  [
    'a destination that the route never reaches',
    { 'route.ports': [{ id: 'p1', lat: 21, lon: -158, roles: ['destination'] }] },
    'not-fit',
  ],
  ['no freeboard', { 'tow.depthM': 2.5 }, 'not-fit'],
  ['a pull that the engines cannot give', { 'tug.powerKW': 500 }, 'not-fit'],
  ['a windage far below its own bow', { 'tow.windage.w1.areaM2': 8 }, 'not-fit'],
  ['a wetted area far below its own bottom', { 'tow.wettedAreaM2': 270 }, 'not-fit'],
  ['more cargo than displacement', { cargo: [CRATE], 'tow.displacementT': 90 }, 'not-fit'],
  ['a jack-up short of GM', { 'tow.kind': 'jack-up', 'tow.gmM': 0.2 }, 'not-fit'],
  ['no shackle at all', { 'gear.bridle.kind': 'none', 'gear.shackles.count': 0 }, 'not-fit'],
  ['a dead ship whose fouling is not stated', { 'tow.kind': 'ship' }, 'incomplete'],
  ['a tipping lever longer than the cargo', { cargo: [CRATE], 'cargo.c1.lashings.l1.tippingLeverM': 30 }, 'not-fit'],
  ['a test load above the breaking load', { 'gear.shackles.testLoadKN': 17000 }, 'not-fit'],
])('is never fit with %s', (_, changes, verdict) => {
  expect(assessBarge(changes).verdict).toBe(verdict);
});

it('accepts a canal on the user’s word, and shows that word', () => {
  const { check } = assessBarge({
    'route.waypoints.w2.lon': -30,
    'route.waypoints.w2.legOverLandReason': 'By the canal',
  });
  expect(check('plan.route.on-water').status).toBe('pass');
  expect(check('plan.route.on-water').assumptions).toContainEqual({
    kind: 'override',
    text: expect.stringContaining('By the canal'),
  });
});

it.each([
  [NaN, 5],
  [5, NaN],
  [5, Infinity],
  [-Infinity, 5],
])('does not pass %d against %d', (required, provided) => {
  const comparison = { id: 'x', title: 'x', clause: 'x', field: 'title', unit: 'kN', provided };
  expect(atLeast({ ...comparison, required: figure(given('x', 'x', required, 'kN')) }).status).toBe('missing');
});

it('refuses a plan that a program has spoilt', () => {
  const plan = barge();
  expect(() => assessPlan({ ...plan, tow: { ...plan.tow, draughtM: -2 } }, atlas)).toThrow(InputError);
});

describe('with any values in range', () => {
  const plan = barge({ cargo: [CRATE] });
  const change = fc.constantFrom(...numberPaths(plan)).chain((path) => {
    const { minValue, maxValue, isInt } = findField(planSchema, path).schema;
    const inRange = isInt
      ? fc.nat(maxValue)
      : fc.oneof(fc.constantFrom(minValue, maxValue), fc.double({ min: minValue, max: maxValue, noNaN: true }));
    return fc.tuple(fc.constant(path), fc.option(inRange, { nil: undefined }));
  });

  it('a pass always has enough provided, and a failure always says what to do', () => {
    const holds = (changes) => {
      const { checks } = assessed(changed(plan, Object.fromEntries(changes)));
      expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
      for (const { id, status, required, provided, message, field } of checks) {
        if (status === 'pass' && required !== null) expect(provided, id).toBeGreaterThanOrEqual(required * (1 - 1e-9));
        if (status !== 'pass') expect(message, id).not.toBe('');
        expect(message, id).not.toMatch(/NaN|undefined|Infinity|∞/);
        expect(findField(planSchema, field), id).toBeDefined();
      }
    };
    fc.assert(fc.property(fc.array(change, { maxLength: 6 }), holds), { seed: 11, numRuns: 120 });
  });
});
