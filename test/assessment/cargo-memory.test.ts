import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { range } from 'd3-array';
import { beforeAll, expect, it, vi } from 'vitest';
import { assess } from '../../planning-core/assessment/assess.ts';
import { assessPlan } from '../../planning-core/index.ts';
import { BOXES, tablesOf } from '../motions/support.ts';
import { atlas, barge, changed, CRATE, SHORT_BENIGN } from '../support/plans.ts';

/** Nothing that is remembered under one prefix is found under another. */
const keys = vi.hoisted(() => ({ prefix: '' }));
vi.mock('../../planning-core/remembered.ts', async (importOriginal) => {
  const original = await importOriginal();
  function memory(mostKept) {
    const remembered = original.memory(mostKept);
    return (owner, key, work) => remembered(owner, keys.prefix + key, work);
  }
  return { ...original, memory };
});

const ITEM = { ...CRATE, supportLengthM: 8, bearingLoadKN: 2000 };
const PLAN = barge({
  ...SHORT_BENIGN,
  basis: 'BKI',
  'weather.weatherRestricted': true,
  'lashing.bkiMethod': 'forecast-limit',
  stability: { source: 'box', hullKgM: 3, freeSurfaceTM: 0 },
  cargo: [ITEM, { ...ITEM, id: 'c2', xM: -20 }],
});
/** A line that is worked twice shows twice, and a sum in another order differs in its last bit. */
function plain(key, value) {
  if (typeof value === 'number') return Number(value.toPrecision(9));
  const isLines = key === 'working' || key === 'assumptions';
  return isLines ? [...new Set(value.map((line) => JSON.stringify(line, plain)))] : value;
}
const outcome = ({ checksByTopic, cargo, limits }) =>
  JSON.stringify(
    [checksByTopic.cargo, checksByTopic.motions, cargo.items.map(({ methods }) => methods), limits],
    plain,
  );

let before;
beforeAll(() => {
  before = outcome(assess(PLAN, atlas));
});

it('works nothing of the motions or the cargo again after an unrelated edit', () => {
  const [first, second] = [PLAN, changed(PLAN, { title: 'Another' })].map((plan) => assess(plan, atlas));
  expect(second.motions.design).toBe(first.motions.design);
  expect(second.cargo.items[1].methods).toBe(first.cargo.items[1].methods);
  expect(outcome(second)).toBe(before);
});

const EDITS = [
  { 'cargo.c2.massT': 130 },
  { 'cargo.c2.xM': 18 },
  { 'cargo.c1.lashings.l1.count': 1 },
  { 'tow.draughtM': 3 },
  { 'stability.hullKgM': 5 },
  { 'lashing.windMps': 40 },
  { 'motions.spectrum': 'jonswap' },
  { 'motions.rollDampingPercent': 8 },
  tablesOf(BOXES[2]),
  { ...tablesOf(BOXES[2]), 'motions.originForwardM': -30 },
  {
    'weather.ownScatter': [
      { heightM: 1, periodS: 5, weight: 1 },
      { heightM: 1.5, periodS: 5, weight: 1e-3 },
    ],
  },
  { 'weather.limits.waveHeightM': 1 },
  { 'weather.serviceArea': 'coastal' },
  { 'weather.weatherRestricted': undefined },
  { 'route.speedKnots': 4 },
  { 'tug.freeSpeedKnots': undefined },
  { 'alsoBinding.ISC': true },
];

it.each(EDITS)('gives after edit %# what it gives with nothing remembered', (edit) => {
  const plan = changed(PLAN, edit);
  keys.prefix = '';
  assess(PLAN, atlas);
  const after = outcome(assess(plan, atlas));
  keys.prefix = `edit ${EDITS.indexOf(edit)} `;
  expect(after === before).toBe(false);
  expect(after === outcome(assess(plan, atlas))).toBe(true);
});

it('sees a response table that a program changes in place', () => {
  const plan = changed(PLAN, tablesOf(BOXES[2]));
  const rollDeg = () => assessPlan(plan, atlas).checks.find(({ id }) => id === 'plan.motions.roll').required;
  const firstDeg = rollDeg();
  for (const row of plan.motions.beamResponses) row.angleDeg *= 2;
  expect(rollDeg() / firstDeg).toBeCloseTo(2, 1);
});

it('does not keep each plan alive with what it remembers of an item', async () => {
  setFlagsFromString('--expose-gc');
  const surveys = range(20).map((serial) => {
    const plan = changed(PLAN, { 'cargo.c2.bearingLoadKN': 3000 + serial });
    assess(plan, atlas);
    return new WeakRef(plan.survey);
  });
  // A weak reference holds until the task that made it ends.
  await setImmediate();
  runInNewContext('gc')();
  expect(surveys.filter((survey) => survey.deref()).length).toBeLessThan(5);
});
