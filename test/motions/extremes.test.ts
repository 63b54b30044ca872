import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exceededOnce, exposureOf } from '../../planning-core/motions/extremes.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const PERIODS_S = [4, 7, 11];
const sea = fc.record({
  heightM: between(0.1, 15),
  periodS: fc.constantFrom(...PERIODS_S),
  weight: between(-12, 0).map((power) => 10 ** power),
});
/** A variance for each period, in a sea of 1 m, of a response that keeps the sea's period. */
const candidate = fc.array(between(1e-4, 50), { minLength: 3, maxLength: 3 });
const varianceIn = (variances, periodS) => variances[PERIODS_S.indexOf(periodS)];
const momentsOf = (variances) => (periodS) => ({
  m0: [varianceIn(variances, periodS), 0, 0],
  m2: [varianceIn(variances, periodS) * ((2 * Math.PI) / periodS) ** 2, 0, 0],
});

function byHalving(variances, seas, seconds) {
  const count = (x) =>
    seas.reduce(
      (sum, { heightM, periodS, weight }) =>
        sum +
        ((weight * seconds) / periodS) * Math.exp(-(x ** 2) / (2 * varianceIn(variances, periodS) * heightM ** 2)),
      0,
    );
  let [low, high] = [0, 1e4];
  while (high - low > 1e-11)
    [low, high] = count((low + high) / 2) > 1 ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}

it('finds what plain halving finds, by the worst candidate, however lopsided the diagram', () => {
  const [seas, candidates] = [
    fc.array(sea, { minLength: 1, maxLength: 30 }),
    fc.array(candidate, { minLength: 1, maxLength: 3 }),
  ];
  const agrees = fc.property(seas, candidates, between(1e4, 1e8), (cells, tried, seconds) => {
    const total = cells.reduce((sum, { weight }) => sum + weight, 0);
    const scatter = cells.map((cell) => ({ ...cell, weight: cell.weight / total }));
    const expected = Math.max(...tried.map((variances) => byHalving(variances, scatter, seconds)));
    expect(exceededOnce(tried.map(momentsOf), exposureOf(scatter, seconds))(0).value / expected).toBeCloseTo(1, 5);
  });
  fc.assert(agrees, { seed: 8, numRuns: Number(process.env.TOWPLAN_PROPERTY_RUNS ?? 500) });
});

it.each([0, 1])('gives no figure where candidate %i has none', (index) => {
  const tried = [
    [1, 1, 1],
    [2, 2, 2],
  ]
    .with(index, [1, NaN, 1])
    .map(momentsOf);
  const scatter = PERIODS_S.map((periodS) => ({ heightM: 2, periodS, weight: 1 / 3 }));
  expect(exceededOnce(tried, exposureOf(scatter, 1e5))(0).value).toBeNaN();
});
