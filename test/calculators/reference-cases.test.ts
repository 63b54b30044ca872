// The cases were worked out apart from the product, from the rule texts.
import { describe, expect, it } from 'vitest';
import { calculatorNamed, CALCULATORS } from '../../planning-core/calculators/catalogue.ts';
import { InputError, runCalculator } from '../../planning-core/index.ts';
import cases from '../fixtures/calculator-cases.json' with { type: 'json' };

describe.each([...CALCULATORS])('%s', (name, { example }) => {
  it.each(cases[name].map((one, index) => [index + 1, one]))(
    'agrees with case %i to 0.1 %%',
    (_, { input, expected }) => {
      const result = runCalculator(name, input);
      for (const [key, value] of Object.entries(expected)) {
        expect(Math.abs(result[key] - value), key).toBeLessThanOrEqual(Math.abs(value) * 0.001);
      }
    },
  );

  it('names a missing or misspelt key', () => {
    const [first] = Object.keys(example);
    expect(() => runCalculator(name, { ...example, [first]: undefined })).toThrow(`${first} is missing`);
    expect(() => runCalculator(name, { ...example, speedKnot: 5 })).toThrow('speedKnot is not a known key');
  });
});

it('refuses a negative, textual or infinite number', () => {
  for (const bollardPullKN of [-5, '600', Infinity, NaN, null]) {
    expect(() => runCalculator('isc-towline', { bollardPullKN, durationHours: 100 })).toThrow(InputError);
  }
});

it('never says that cargo holds where nothing resists', () => {
  const input = {
    transverseKN: 100,
    longitudinalKN: 50,
    verticalMinKN: 500,
    friction: 0,
    forceLeverM: 1,
    weightLeverM: 1,
    lashings: [],
  };
  expect(runCalculator('isc-lashing', input)).toEqual({
    transverseUtilisation: null,
    longitudinalUtilisation: null,
    tippingUtilisation: 0.2,
    holds: false,
  });
});

it.each([
  ['isc-towline', { bollardPullKN: '1200,5' }, 'not "1200,5" (write it with a decimal point, and no quotes or unit)'],
  ['isc-cargo-forces', { serviceArea: ' UNRESTRICTED.' }, '(is "unrestricted" meant?)'],
])('says how to mend an input of %s', (name, slip, advice) => {
  expect(() => runCalculator(name, { ...calculatorNamed(name).example, ...slip })).toThrow(advice);
});

it('shows a step once where several results rest on it', () => {
  const { calculate, example } = calculatorNamed('isc-towline');
  expect(calculate(example).working.filter(({ label }) => label.startsWith('Wire’s breaking load'))).toHaveLength(1);
});
