import { expect, it } from 'vitest';
import { assessBarge, assessed, example } from '../support/plans.ts';

const ONE_SEA = { 'weather.ownScatter': [{ heightM: 3, periodS: 8, weight: 7 }] };

it('works the safe period at the speed where pull equals resistance', () => {
  // Calculated apart from the product: 601.077 NM, and one sea state, so Hd = h √(ln(Ts/t) / 2).
  const noHeavySea = { ...ONE_SEA, 'route.speedKnots': 9, 'weather.heavySeaFromM': 3 };
  const { balanceSpeed, timing } = assessBarge(noHeavySea).seaway.whole;
  expect(balanceSpeed.value).toBeCloseTo(6.3704, 3);
  expect(timing.steaming.value).toBeCloseTo(94.354, 2);
  expect(timing.safePeriod.value).toBeCloseTo(273.878, 2);
  expect(timing.designWave.value).toBeCloseTo(7.2628, 3);
});

it('goes no faster than planned, and warns where the plan is faster than the tug', () => {
  expect(assessBarge(ONE_SEA).seaway.whole.timing.steaming.value).toBeCloseTo(601.077 / 5, 2);
  const { check, verdict } = assessBarge({ ...ONE_SEA, 'route.speedKnots': 9 });
  expect(check('plan.speed.attainable')).toMatchObject({
    status: 'fail',
    role: 'advice',
    message: expect.stringContaining('6.3 kn'),
  });
  expect(verdict).toBe('fit');
});

it('weights the zones by time, not by distance', () => {
  const waypoints = [
    { id: 'w1', lat: 55, lon: -25 },
    { id: 'w2', lat: 35, lon: -25 },
    { id: 'w3', lat: 15, lon: -25 },
  ];
  const meanHeightM = (slowLeg) =>
    assessBarge({ tug: {}, 'route.waypoints': waypoints, [`route.waypoints.${slowLeg}.legSpeedKnots`]: 1 }).seaway.whole
      .meanHeight.value;
  expect(meanHeightM('w2')).toBeGreaterThan(meanHeightM('w3') + 0.3);
});

it('cuts the route at each refuge into parts that add up to it', () => {
  const { seaway, passage } = assessed(example('barge-batam-balikpapan'));
  expect(seaway.parts.map(({ name }) => name)).toEqual([
    'Batam – Pontianak',
    'Pontianak – Banjarmasin',
    'Banjarmasin – Balikpapan',
  ]);
  expect(seaway.parts.reduce((sum, { distanceNm }) => sum + distanceNm, 0)).toBeCloseTo(passage.distanceNm, 6);
  for (const part of seaway.parts)
    expect(part.timing.safePeriod.value).toBeLessThan(seaway.whole.timing.safePeriod.value);
});

it('never takes water outside every zone for calm', () => {
  const blackSea = [
    { id: 'w1', lat: 43, lon: 30 },
    { id: 'w2', lat: 43, lon: 38 },
  ];
  const { whole } = assessBarge({ 'route.waypoints': blackSea }).seaway;
  // ERA5 gives 1.26 m there in February.
  expect(whole.meanHeight.value).toBeGreaterThan(1);
  expect(whole.assumptions.map(({ kind }) => kind)).toContain('estimate');
});

it('fails a tow that makes no headway, and gives it no safe period', () => {
  const { seaway, failed } = assessBarge({ 'weather.ownScatter': [{ heightM: 8, periodS: 11, weight: 1 }] });
  expect(seaway.whole.timing).toBeUndefined();
  expect(failed).toEqual(['plan.speed.headway', 'plan.fuel.departure']);
});
