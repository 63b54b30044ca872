import { describe, expect, it } from 'vitest';
import { assessed, changed, example, SHORT_BENIGN } from '../support/plans.ts';
import { BOXES, density, planOf, tablesOf, trueAmplitude } from './support.ts';

const BARGE = BOXES[2];
const POINT = { xM: 20, yM: -6, aboveWaterlineM: 9 };
const SEAS = [
  { heightM: 1, periodS: 5.5, weight: 0.7 },
  { heightM: 1.9, periodS: 6.5, weight: 0.25 },
  { heightM: 3, periodS: 11, weight: 0.05 },
];
const withTables = (changes = {}) =>
  assessed(planOf(BARGE, { ...tablesOf(BARGE), 'weather.ownScatter': SEAS, ...changes }));

/** By trapezia over the panel method's rows, and bisection. It shares no code with the product. */
function exceededOnce(heading, quantity, leverM, seas, seconds, speedMps = 0) {
  const responses = seas.map(({ heightM, periodS, weight }) => {
    const points = BARGE[heading].map((row) => {
      const ω = (2 * Math.PI) / row[0];
      const ωe = ω + (ω ** 2 * speedMps) / 9.81;
      const met = [(2 * Math.PI) / ωe, ...row.slice(1)];
      return { ω, ωe, y: trueAmplitude(heading, quantity, leverM, met) ** 2 * density(heightM, periodS, ω) };
    });
    const [m0, m2] = [0, 2].map((n) =>
      points.slice(1).reduce((sum, b, index) => {
        const a = points[index];
        return sum + ((a.y * a.ωe ** n + b.y * b.ωe ** n) * (a.ω - b.ω)) / 2;
      }, 0),
    );
    return { m0, cycles: (weight * seconds * Math.sqrt(m2 / m0)) / (2 * Math.PI) };
  });
  let [low, high] = [0, 200];
  while (high - low > 1e-6) {
    const x = (low + high) / 2;
    const count = responses.reduce((sum, { m0, cycles }) => sum + cycles * Math.exp(-(x ** 2) / (2 * m0)), 0);
    [low, high] = count > 1 ? [x, high] : [low, x];
  }
  return low;
}

/** The product also counts the waves shorter than the table's, which the check leaves out. */
function expectNear({ value }, expected) {
  expect(value / expected).toBeGreaterThan(0.99);
  expect(value / expected).toBeLessThan(1.03);
}

// 601.077 NM at 5 kn, with tm = 6.025 s.
const SECONDS = 6.025 * ((120.2154 * 3600) / 6.025) ** 1.1;
const valuesOf = (motions) => Object.values(motions).flatMap((each) => Object.values(each).map(({ value }) => value));

it('gives the values exceeded once in the safe period, as an independent calculation does', () => {
  const { beam, head } = withTables().motions.design.at(POINT);
  const worst = (heading, quantity, leversM, speedsMps) =>
    Math.max(...leversM.flatMap((r) => speedsMps.map((v) => exceededOnce(heading, quantity, r, SEAS, SECONDS, v))));
  expectNear(beam.angle, worst('beam', 'angle', [0], [0]));
  expectNear(beam.alongDeck, worst('beam', 'alongDeck', [9], [0]));
  expectNear(beam.vertical, worst('beam', 'vertical', [6, -6], [0]));
  expectNear(head.angle, worst('head', 'angle', [0], [0, 2.572]));
  expectNear(head.alongDeck, worst('head', 'alongDeck', [9], [0, 2.572]));
  expectNear(head.vertical, worst('head', 'vertical', [20, -20], [0, 2.572]));
});

it('measures a point from the tables’ own origin', () => {
  const moved = withTables({ 'motions.originForwardM': -5, 'motions.originAboveWaterlineM': 2 });
  expect(valuesOf(moved.motions.design.at({ xM: 15, yM: -6, aboveWaterlineM: 11 }))).toEqual(
    // Only the closed form, which fills in beyond the tables, knows where their origin is.
    valuesOf(withTables().motions.design.at(POINT)).map((value) => expect.closeTo(value, 2)),
  );
});

it('gives no figure for a point or a height that is not a number', () => {
  const { at } = withTables().motions.design;
  for (const result of [at({ ...POINT, yM: NaN }), at(POINT, NaN), at(POINT, -1)])
    expect(result.missing).toHaveLength(1);
});

it('gives the whole route no less than its roughest part alone', () => {
  const plan = example('barge-batam-balikpapan');
  const { motions, seaway } = assessed(plan);
  const whole = motions.design.at(POINT).beam.alongDeck;
  const hours = whole.working.find(({ symbol }) => symbol === 'Td').result;
  const hoursIn = ({ paces }) => paces.reduce((sum, pace) => sum + pace.hours, 0);
  for (const part of seaway.parts)
    expect((hours * hoursIn(part)) / hoursIn(seaway.whole)).toBeGreaterThanOrEqual(part.timing.safePeriod.value - 1e-9);
  expect(assessed(changed(plan, { 'tug.freeSpeedKnots': undefined })).motions.design.missing).toEqual([
    'tug.freeSpeedKnots',
  ]);
});

describe('under a weather limit', () => {
  it('takes the worst period that a sea of that height can have', () => {
    const { at } = withTables().motions.design;
    // Hs 7 m is at the limit of steepness with Tz 6.7 s, which is past the roll's worst.
    for (const [heightM, shortestS] of [
      [2, 3.6],
      [7, 6.7],
    ]) {
      const rolls = Array.from({ length: 60 }, (_, index) =>
        exceededOnce('beam', 'angle', 0, [{ heightM, periodS: shortestS + index / 10, weight: 1 }], SECONDS),
      );
      const ratio = at(POINT, heightM).beam.angle.value / Math.max(...rolls);
      expect(ratio).toBeGreaterThan(0.98);
      expect(ratio).toBeLessThan(1.07);
    }
  });

  it('starts from nothing and never falls as the height rises', () => {
    const { at } = assessed(planOf(BARGE)).motions.design;
    let before = valuesOf(at(POINT, 0));
    expect(before).toEqual([0, 0, 0, 0, 0, 0]);
    for (let heightM = 0.05; heightM < 20; heightM += 0.05) {
      const now = valuesOf(at(POINT, heightM));
      expect(now.every((value, index) => value >= before[index])).toBe(true);
      before = now;
    }
  });

  const RESTRICTED = { ...SHORT_BENIGN, 'weather.weatherRestricted': true };
  // 12.02 h at 5 kn, and 30.05 h at 2 kn.
  const HEAVY = { 'weather.ownScatter': [{ heightM: 2.5, periodS: 6.5, weight: 1 }] };
  it.each([
    [{ 'passage.forecastHours': 12.1 }, true],
    [{ 'passage.forecastHours': 12 }, false],
    [{ 'weather.weatherRestricted': undefined }, false],
    [{ 'route.contingencyHours': undefined }, false],
    [{ 'route.contingencyHours': 60 }, false],
    [{ ...HEAVY, 'passage.forecastHours': 30.1 }, true],
    [{ ...HEAVY, 'passage.forecastHours': 30 }, false],
  ])('may stand for the statistics only on a declared, short tow, case %#', (changes, expected) => {
    expect(assessed(planOf(BARGE, { ...RESTRICTED, ...changes })).motions.design.sailsOnForecast).toBe(expected);
  });
});

it('advises against a roll past flooding or linear theory, once the motions are asked for', () => {
  const roll = (changes) => withTables(changes).check('plan.motions.roll');
  expect(roll({})).toMatchObject({ role: 'advice', status: 'pass', provided: 30 });
  expect(roll({ 'stability.floodingDeg': 10 })).toMatchObject({ status: 'fail', provided: 10 });
  expect(roll({ 'weather.ownScatter': [{ heightM: 5, periodS: 6.5, weight: 1 }] }).status).toBe('fail');
  expect(roll({ motions: {} }).status).toBe('not-applicable');
});
