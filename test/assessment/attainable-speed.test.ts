import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attainableSpeeds } from '../../planning-core/assessment/attainable-speed.ts';
import { assessPull } from '../../planning-core/assessment/pull.ts';
import { balanceSpeed } from '../../planning-core/towing/speed.ts';
import { barge, example, EXAMPLE_NAMES } from '../support/plans.ts';

const upTo = (most) => fc.integer({ min: 0, max: 100 * most }).map((hundredths) => hundredths / 100);

it('gives the speed of the full working to 0.0001 kn', () => {
  const curve = [
    { speedKnots: 3.1, forceKN: 90 },
    { speedKnots: 5.3, forceKN: 400 },
  ];
  const plans = [
    ...EXAMPLE_NAMES.map(example),
    barge({ 'tow.resistanceCurve': curve }),
    barge({ 'tow.sternFirst': true, 'tow.dragCoefficient': 1 }),
  ];
  const convoys = plans.map((plan) => assessPull(plan, undefined).convoy).filter(({ line }) => line);
  expect(convoys.length).toBeGreaterThan(4);
  const weathers = fc.record({ windMps: upTo(25), waveHeightM: upTo(6), currentMps: upTo(1) });
  fc.assert(
    fc.property(fc.constantFrom(...convoys), weathers, (convoy, weather) => {
      const exactKnots = balanceSpeed(convoy, convoy.line, weather).value;
      const shortKnots = exactKnots - attainableSpeeds(convoy, convoy.line, weather.currentMps)(weather);
      expect(Math.abs(shortKnots)).toBeLessThan(0.0001);
    }),
    { seed: 8, numRuns: 300 },
  );
});
