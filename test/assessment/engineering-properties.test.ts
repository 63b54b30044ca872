import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../planning-core/input-error.ts';
import { findField } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { valuePaths } from '../support/input-paths.ts';
import { assessed, barge, changed, CRATE, example, EXAMPLE_NAMES } from '../support/plans.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const holds = (property, numRuns) => fc.assert(property, { seed: 8, numRuns });

describe('on any barge', () => {
  const barges = fc.record({
    'tow.lengthM': between(60, 140),
    'tow.breadthM': between(16, 36),
    'tow.draughtM': between(1.5, 4),
    'tow.hullForm': fc.constantFrom('box', 'raked-barge'),
    'tow.windage.w1.areaM2': between(80, 900),
    'tug.bollardPullKN': between(300, 2000),
    'route.speedKnots': between(3, 7),
  });
  const PULLS = ['isc.pull.resistance', 'isc.pull.holding', 'bki.pull.holding'];
  const TOWLINES = ['isc.towline.mbl', 'bki.towline.mbl'];

  it.each([
    ['tow.windage.w1.areaM2', PULLS],
    ['tow.draughtM', PULLS],
    ['tow.breadthM', PULLS],
    ['route.speedKnots', ['isc.pull.resistance']],
    ['tug.bollardPullKN', TOWLINES],
  ])('more of %s never asks less of %j', (path, ids) => {
    const property = fc.property(barges, between(1.001, 1.3), (inputs, factor) => {
      const [before, after] = [1, factor].map((by) => assessed(barge({ ...inputs, [path]: inputs[path] * by })));
      for (const id of ids) expect(after.check(id).required, id).toBeGreaterThanOrEqual(before.check(id).required);
    });
    holds(property, 25);
  });

  it('a weaker lashing or a higher load never eases a cargo check', () => {
    const worse = fc.constantFrom(
      { 'cargo.c1.lashings.l1.breakingLoadKN': 200 },
      { 'cargo.c1.lashings.l1.count': 1 },
      { 'cargo.c1.cogAboveDeckM': 3 },
    );
    const property = fc.property(barges, worse, (inputs, change) => {
      const plan = barge({ ...inputs, cargo: [CRATE] });
      const after = assessed(changed(plan, change));
      const worked = assessed(plan).checksByTopic.cargo.filter(({ utilisation }) => utilisation !== null);
      expect(worked.length).toBeGreaterThan(2);
      for (const { id, utilisation } of worked)
        expect(after.check(id).utilisation ?? Infinity, id).toBeGreaterThanOrEqual(utilisation - 1e-9);
    });
    holds(property, 30);
  });
});

describe('an input taken away', () => {
  /** Their blank has a meaning of its own, which docs/checks.md gives. */
  const OPTIONAL = [
    /^alsoBinding\./,
    /\.(contingencyHours|stayHours|legCurrentKnots|legChartedDepthM)$/,
    /\.(lengthOverallM|foulingPercent|hullForm|cogForwardM|fittingBreakingLoadKN|bkiMethod)$/,
    /outfit\.(trimM|anchor)$/,
    /^weather\.benignArea$/,
    /\.(refuels|controlledTransport)$/,
    /^tug\.pullTest\.enginePowerKW$/,
  ];
  const isOptional = (path) => OPTIONAL.some((pattern) => pattern.test(path));
  const binding = ({ checks }) =>
    checks.filter(({ role, status }) => role === 'binding' && status !== 'not-applicable');

  /** Undefined where the file format refuses the change. */
  function tried(plan, changes) {
    try {
      return assessed(changed(plan, changes));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  const seenFields = new Set();
  it.each(EXAMPLE_NAMES)('from %s leaves it incomplete, or eases no check', (name) => {
    const plan = example(name);
    const before = binding(assessed(plan));
    const isFirstOfItsField = (path) => {
      const schema = findField(planSchema, path)?.schema;
      return !seenFields.has(schema) && seenFields.add(schema);
    };
    const easing = valuePaths(plan)
      .filter((path) => !isOptional(path) && isFirstOfItsField(path))
      .filter((path) => {
        const after = tried(plan, { [path]: undefined });
        if (!after || after.waiting.length > 0) return false;
        const left = new Map(binding(after).map(({ id, utilisation }) => [id, utilisation]));
        return before.some(({ id, utilisation }) => !left.has(id) || left.get(id) < utilisation - 1e-6);
      });
    expect(easing).toEqual([]);
  });

  it('never turns a failure into fit', () => {
    const plans = EXAMPLE_NAMES.map(example);
    const cases = fc.constantFrom(...plans).chain((plan) => {
      const paths = valuePaths(plan).filter((path) => !isOptional(path));
      const forces = paths.filter((path) => /^(gear|tug|cargo|formation)\..*(mbl|Load|strength|Pull)KN$/.test(path));
      return fc.tuple(
        fc.constant(plan),
        fc.constantFrom(...forces),
        fc.subarray(paths, { maxLength: 3 }),
        fc.boolean(),
      );
    });
    const property = fc.property(cases, ([plan, weakened, others, isItselfRemoved]) => {
      const failing = tried(plan, { [weakened]: Math.max(findField(planSchema, weakened).schema.minValue, 10) });
      fc.pre(failing?.verdict === 'not-fit');
      const removed = isItselfRemoved ? [weakened, ...others] : others;
      const after = tried(failing.plan, Object.fromEntries(removed.map((path) => [path, undefined])));
      expect(after?.verdict, `${weakened} without ${removed}`).not.toBe('fit');
    });
    holds(property, 120);
  });
});
