import { expect, it } from 'vitest';
import { assessPull } from '../../planning-core/assessment/pull.ts';
import { assessStability } from '../../planning-core/assessment/stability.ts';
import { valueAt, withValueAt } from '../../planning-core/plan/paths.ts';
import { valuePaths } from '../support/input-paths.ts';
import { assessBarge, assessed, changed, example, GENTLE_SEA } from '../support/plans.ts';

const altered = (value) => (typeof value === 'number' ? 0.8 * value + 0.01 : undefined);

it.each([
  ['pull', assessPull, undefined],
  ['stability', assessStability, { value: 100 }],
])('works the %s from nothing but what it is remembered by', (_, work, argument) => {
  for (const name of ['barge-batam-balikpapan', 'double-tow-naples-palermo', 'escort-tug-valletta-augusta']) {
    const plan = example(name);
    const key = work.keyOf(plan, argument);
    const alter = (one, path) => withValueAt(one, path, altered(valueAt(one, path)));
    const unkeyed = valuePaths(plan).filter((path) => work.keyOf(alter(plan, path), argument) === key);
    expect(unkeyed.length).toBeGreaterThan(20);
    const printed = (one) => JSON.stringify(work.afresh(one, argument));
    expect(printed(unkeyed.reduce(alter, plan))).toBe(printed(plan));
  }
});

it('repeats none of the work after an edit elsewhere', () => {
  const plan = example('double-tow-naples-palermo');
  const [before, after] = [plan, changed(plan, { title: 'Another' })].map(assessed);
  for (const part of [
    ({ pull }) => pull,
    ({ gear }) => gear.findings,
    ({ stability }) => stability,
    ({ catenary }) => catenary.tightest.meanTension,
    ({ formation }) => formation.lines[1].stability,
  ])
    expect(part(after)).toBe(part(before));
});

it.each([
  ['route.waypoints.w2.legChartedDepthM', 30, 'clearM'],
  ['route.speedKnots', 3, 'clearM'],
  ['tow.draughtM', 2, 'clearM'],
  ['gear.bridle.massT', 16, 'clearM'],
  ['gear.mainTowline.seabedClearanceM', 20, 'clearM'],
  ['gear.mainTowline.lowTensionKN', 20, 'clearM'],
  ['gear.mainTowline.lengthM', 300, 'outM'],
  ['tug.bollardPullKN', 900, 'peakKN'],
  ['weather.ownScatter.0.heightM', 0.5, 'waveHeightM'],
])('hangs the line again when %s changes to %d', (path, value, result) => {
  const rigged = { ...GENTLE_SEA, 'gear.bridle.legLengthM': 24, 'route.waypoints.w2.legChartedDepthM': 80 };
  const [before, after] = [rigged, { ...rigged, [path]: value }].map((plan) => assessBarge(plan).catenary.tightest);
  expect(after[result]).toBeLessThan(before[result]);
});
