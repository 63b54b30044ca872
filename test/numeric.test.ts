import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { findZero, quickExp } from '../planning-core/numeric.ts';

it.each([
  ['a curve', (x) => 2 - x * x, Math.SQRT2],
  ['a steep tail', (x) => 1e6 * Math.exp(-x * x) - 1, Math.sqrt(Math.log(1e6))],
  ['a step', (x) => (x < 7 ? 1e-3 : -1e9), 7],
])('finds the zero of %s', (_, falling, zero) => {
  expect(findZero(falling, 0, 200)).toBeCloseTo(zero, 7);
});

it('gives the exponential to 3 parts in 10⁹, within its table and beyond it', () => {
  const errors = range(-22, 2, 0.00137).map((x) => Math.abs(quickExp(x) / Math.exp(x) - 1));
  expect(Math.max(...errors)).toBeLessThan(3e-9);
  expect([-Infinity, 0, Infinity, NaN].map(quickExp)).toEqual([0, 1, Infinity, NaN]);
});
