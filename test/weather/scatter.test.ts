import { expect, it } from 'vitest';
import { blendByTime, meanSea, normalised } from '../../planning-core/weather/scatter.ts';
import { zoneScatter } from '../../planning-core/weather/wave-zone.ts';
import { beaufortForce } from '../../planning-core/weather/wind.ts';

const state = (heightM, periodS, weight) => ({ heightM, periodS, weight });
const share = (scatter) => scatter.reduce((sum, { weight }) => sum + weight, 0);

it('turns counts into shares and means', () => {
  const counts = [state(1, 5, 30), state(3, 9, 10), state(5, 9, 0)];
  expect(normalised(counts)).toEqual([state(1, 5, 0.75), state(3, 9, 0.25)]);
  expect(meanSea(counts)).toEqual({ meanHeightM: 1.5, meanPeriodS: 6 });
});

it('blends diagrams by the time under each, and leaves them as they were', () => {
  const calm = [state(1, 5, 1)];
  const mixed = [state(1, 5, 0.5), state(4, 8, 0.5)];
  const blend = blendByTime([
    { scatter: calm, hours: 30 },
    { scatter: mixed, hours: 10 },
  ]);
  expect(blend).toEqual([state(1, 5, 0.875), state(4, 8, 0.125)]);
  expect(calm).toEqual([state(1, 5, 1)]);
});

it('builds a zone’s diagram to its Weibull and log-normal laws', () => {
  const parameters = { alpha: 3, beta: 2, a1: 1.2, a2: 0.13, b1: 0.09, b2: -0.05 };
  const scatter = zoneScatter(parameters);
  const { meanHeightM } = meanSea(scatter);
  expect(share(scatter)).toBeCloseTo(1, 8);
  // With a shape of 2 the mean is 3 √π / 2, and the share above 6 m is e⁻⁴.
  expect(meanHeightM).toBeCloseTo(2.6587, 3);
  expect(share(scatter.filter(({ heightM }) => heightM > 6))).toBeCloseTo(0.0183156, 6);
  // At 3.25 m, μ = 2.09871 and σ = 0.14650, so the mean period is exp(μ + σ²/2).
  expect(meanSea(scatter.filter(({ heightM }) => heightM === 3.25)).meanPeriodS).toBeCloseTo(8.2436, 2);
});

it('gives the Beaufort force on the WMO scale', () => {
  expect([0.2, 0.3, 10.7, 10.8, 17.1, 17.2, 20, 32.6, 32.7, 60].map(beaufortForce)).toEqual([
    0, 1, 5, 6, 7, 8, 8, 11, 12, 12,
  ]);
});
