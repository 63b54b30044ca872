import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { assess } from '../../planning-core/assessment/assess.ts';
import { findField } from '../../planning-core/plan/fields.ts';
import { valueAt, withValueAt } from '../../planning-core/plan/paths.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { memory } from '../../planning-core/remembered.ts';
import { buildCoastline } from '../../planning-core/route/coastline.ts';
import { atlas, changed, example } from '../support/plans.ts';

it('works a result once, keeps no more than it may, and keeps what is in use', () => {
  const [remembered, owner, worked] = [memory(4), {}, []];
  const ask = (key, of = owner) => remembered(of, key, () => void worked.push(key));
  for (const key of ['a', 'b', 'c', 'd', 'a', 'e', 'a', 'b']) ask(key);
  ask('a', {});
  expect(worked).toEqual(['a', 'b', 'c', 'd', 'e', 'b', 'a']);
});

/** Those smaller than a continent around the route, which are quick to index anew. */
function islandsNear({ route: { waypoints } }) {
  const isNear = ({ west, east, south, north }) =>
    waypoints.some(({ lat, lon }) => lon > west - 1 && lon < east + 1 && lat > south - 1 && lat < north + 1);
  return atlas.coast.rings
    .filter((ring) => ring.east - ring.west < 20 && isNear(ring))
    .map(({ coordinates }) =>
      Array.from({ length: coordinates.length / 2 }, (_, index) => [...coordinates.subarray(2 * index, 2 * index + 2)]),
    );
}

/** A second copy of every module, whose memories are emptied before each assessment. */
let forgettings = 0;
vi.resetModules();
vi.doMock('../../planning-core/remembered.ts', async (original) => {
  const real = await original();
  const forgetful = (mostKept) => {
    let [madeAt, kept] = [-1, undefined];
    return (...args) => {
      if (madeAt !== forgettings) [madeAt, kept] = [forgettings, real.memory(mostKept)];
      return kept(...args);
    };
  };
  return { ...real, memory: forgetful };
});
const second = await import('../../planning-core/assessment/assess.ts');

/** On copies of the plan and the coast, so that nothing is known by its identity either. */
function assessedAfresh(plan, coast) {
  forgettings++;
  return second.assess(structuredClone(plan), { ...atlas, coast: { ...coast } });
}

const leafPaths = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, child]) => leafPaths(child, [...path, key]))
    : [path.join('.')];

/** Another value that the field accepts. It is the same one where there is none. */
function otherValue(path, value, share) {
  const field = findField(planSchema, path);
  if (!field) return value;
  const options = field.schema.options ?? [];
  const wished =
    typeof value === 'number'
      ? /\.(lat|lon)$/.test(path)
        ? [value + (share - 0.5) / 5]
        : [value * (0.9 + share / 5), value + 1]
      : typeof value === 'boolean'
        ? [!value]
        : [options[Math.floor(share * options.length)], value.replace(/^2027-\d\d/, '2027-08'), `${value} 2`];
  return (
    wished.find((other) => other !== undefined && other !== value && field.schema.safeParse(other).success) ?? value
  );
}

/** All of it, bar the plan and the atlas, to nine digits: a search that is taken up again may round otherwise. */
const contentOf = (assessment) =>
  JSON.stringify(
    assessment,
    (key, value) => {
      if (key === 'atlas' || key === 'plan' || key === 'sea') return value?.meanHeightM;
      return typeof value === 'number' ? value.toPrecision(9) : value;
    },
    1,
  ).split('\n');

function expectSame(warm, fresh, path) {
  const [found, expected] = [warm, fresh].map(contentOf);
  const at = expected.findIndex((line, index) => line !== found[index]);
  const around = (lines) => (at < 0 ? lines.length : lines.slice(Math.max(0, at - 12), at + 4));
  expect(around(found), `after an edit of ${path}`).toEqual(around(expected));
}

const PLANS = {
  'barge-batam-balikpapan': { 'weather.meanHeadCurrentKnots': 0.2, 'weather.heavySeaFromM': 2 },
  'controlled-transport-jakarta-makassar': { 'gear.mainTowline.paidOutM': 200, 'weather.meanWindMps': 6 },
  'double-tow-naples-palermo': {},
  'escort-tug-valletta-augusta': {},
  'jack-up-small-tug': {},
};
/** Set TOWPLAN_TEST_EDITS to 1000 to edit every input in turn. */
const EDITS = Number(process.env.TOWPLAN_TEST_EDITS ?? 5);

it.each(Object.keys(PLANS))('assesses %s after each of many edits as it does afresh', (name) => {
  let plan = changed(example(name), PLANS[name]);
  const warmAtlas = { ...atlas, coast: buildCoastline(islandsNear(plan)) };
  const paths = leafPaths(plan).filter(
    (path) => !path.startsWith('narrative') && otherValue(path, valueAt(plan, path), 0.9) !== valueAt(plan, path),
  );
  const count = Math.min(EDITS, paths.length);
  const [[edited, thousandths]] = fc.sample(
    fc.tuple(
      fc.shuffledSubarray(paths, { minLength: count, maxLength: count }),
      fc.array(fc.nat(999), { minLength: count }),
    ),
    { seed: 8, numRuns: 1, unbiased: true },
  );
  expect(paths.length).toBeGreaterThan(50);
  assess(plan, warmAtlas);
  for (const [index, path] of edited.entries()) {
    const next = withValueAt(plan, path, otherValue(path, valueAt(plan, path), thousandths[index] / 1000));
    expectSame(assess(next, warmAtlas), assessedAfresh(next, warmAtlas.coast), path);
    // Another choice may switch whole parts off, so only other figures are carried on.
    if (typeof valueAt(plan, path) === 'number') plan = next;
  }
});
