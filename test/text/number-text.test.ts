import { expect, it } from 'vitest';
import { InputError } from '../../planning-core/input-error.ts';
import { parsePlainNumber, parseTypedNumber, parseTypedQuantity } from '../../planning-core/text/number-text.ts';

it.each(['', ' ', '0x10', '1,5', '5.02\u05b014', 'Infinity', '1e999', '12 m'])('refuses %j in a file', (text) => {
  expect(() => parsePlainNumber(text)).toThrow(InputError);
});

it.each([
  ['12,5', 12.5],
  ['0,125', 0.125],
  ['−3', -3],
  [' .5 ', 0.5],
  ['1 250', 1250],
  ["1'250'000", 1_250_000],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1,250,000', 1_250_000],
])('reads the typed number %j', (text, value) => {
  expect(parseTypedNumber(text)).toBe(value);
});

it.each(['1,250', '1,2,3', '1.5 250', '1250 300', '12 34', '1.2.3', '--1', ''])(
  'refuses the typed number %j',
  (text) => {
    expect(() => parseTypedNumber(text)).toThrow(InputError);
  },
);

it.each([
  ['40', 'kN', 't', 392.4],
  ['40 t', 'kN', 'kN', 392.4],
  ['400kN', 'kN', 't', 400],
  ['1000 hp', 'kW', 'kW', 735.49875],
  ['6,5 kts', 'kn', 'kn', 6.5],
  ['120 m2', 'm²', 'm²', 120],
  ['300 ft', 'm', 'm', 91.44],
  ['１２，５ｍ', 'm', 'm', 12.5],
  ['2 days', 'h', 'h', 48],
  ['100 t·m', 'kN·m', 'kN·m', 981],
  ['12500 kg', 't', 't', 12.5],
  ['15 %', '%', '%', 15],
  ['30°', '°', '°', 30],
  ['1e2', 'm', 'm', 100],
  ['0.8', '', '', 0.8],
])('reads %j stored in %s and shown in %s', (text, stored, shown, value) => {
  expect(parseTypedQuantity(text, stored, shown)).toBe(value);
});

it('refuses a unit that it cannot convert', () => {
  expect(() => parseTypedQuantity('300 yd', 'm', 'm')).toThrow('"300 yd" is not a number in m');
});

it('takes no rate for the unit that its letters spell', () => {
  for (const [text, unit] of [
    ['5 m/s', 's'],
    ['5 kN/m', 'kN·m'],
    ['5 t/m', 't·m'],
  ])
    expect(() => parseTypedQuantity(text, unit, unit)).toThrow(`is not a number in ${unit}`);
  expect([parseTypedQuantity('5 M/T', 't', 't'), parseTypedQuantity('5 m/s', 'm/s', 'kn')]).toEqual([5, 5]);
});
