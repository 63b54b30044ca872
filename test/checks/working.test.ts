// A formula is shown beside its arithmetic, so this test does the sums that a reader would.
import { expect, it } from 'vitest';
import { CALCULATORS } from '../../planning-core/calculators/catalogue.ts';
import { step, stepText } from '../../planning-core/checks/working.ts';
import { assessBarge, assessed, CRATE, example, EXAMPLE_NAMES, SHORT_BENIGN } from '../support/plans.ts';

const FUNCTIONS = {
  ...Object.fromEntries(['min', 'max', 'exp', 'log10', 'sqrt', 'ceil', 'floor'].map((name) => [name, Math[name]])),
  sin: (deg) => Math.sin((deg * Math.PI) / 180),
  cos: (deg) => Math.cos((deg * Math.PI) / 180),
  tan: (deg) => Math.tan((deg * Math.PI) / 180),
  atan: (ratio) => (Math.atan(ratio) * 180) / Math.PI,
  π: Math.PI,
};

function evaluate({ formula, values }) {
  const code = formula
    .replaceAll('×', '*')
    .replaceAll('−', '-')
    .replaceAll('^', '**')
    .replaceAll('²', '**2')
    .replaceAll('³', '**3')
    .replaceAll('√', 'sqrt');
  const scope = { ...FUNCTIONS, ...values };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const loaded = { cargo: [CRATE], 'gear.connection': 'hook', 'tow.gmM': 12 };
const assessments = [
  ...EXAMPLE_NAMES.map((name) => assessed(example(name))),
  assessBarge({
    ...loaded,
    'tow.sternFirst': true,
    'tow.dragCoefficient': 1,
    'gear.pennant.kind': 'fibre',
    'tug.bollardPullKN': 300,
    'passage.underKeelClearanceM': 2,
  }),
  assessBarge({
    ...loaded,
    'tug.bollardPullKN': undefined,
    'tug.powerKW': 7000,
    'tug.nameplateAgeYears': 8,
    'tug.propulsion': 'nozzles',
  }),
  assessBarge({
    ...loaded,
    ...SHORT_BENIGN,
    'weather.serviceArea': 'sheltered',
    'lashing.staticInclinationDeg': 9,
    'lashing.method': 'default-motions',
  }),
];
const explained = [
  ...assessments.flatMap(({ checks, seaway, duration, pull, shelter }) => [
    ...checks,
    seaway.whole.timing?.designWave ?? duration,
    duration,
    shelter.exposure.exposed ?? duration,
    ...pull.estimates.map((one) => one.pull),
  ]),
  ...[...CALCULATORS.values()].map(({ calculate, example }) => calculate(example)),
];
const worked = explained.flatMap(({ working }) => working).filter(({ formula }) => formula !== null);

it('gives each result from the formula and values that it prints', () => {
  expect(new Set(worked.map(({ formula }) => formula)).size).toBeGreaterThan(70);
  const agrees = (line) => Math.abs(evaluate(line) - line.result) <= Math.abs(line.result) * 1e-5;
  expect(worked.filter((line) => !agrees(line)).map(stepText)).toEqual([]);
});

it('puts the values into the formula', () => {
  expect(stepText(step('Force', 'F = M × a + A1', { M: 1200, a: -2.5, A1: 1 / 3 }, -2999.667, 'kN'))).toBe(
    'F = M × a + A1 = 1,200 × (−2.5) + 0.33333 = −2,999.7 kN',
  );
});
