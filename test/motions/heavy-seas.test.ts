import { describe, expect, it } from 'vitest';
import { seawaySpeeds } from '../../planning-core/motions/seaway-speeds.ts';
import { isHeavySea } from '../../planning-core/rules/bki/heavy-seaway.ts';
import { seawaySpeedTable } from '../../planning-core/tables/motion-tables.ts';
import { assessBarge } from '../support/plans.ts';

const seas = (...cells) => ({
  'weather.ownScatter': cells.map(([heightM, periodS, weight]) => ({ heightM, periodS, weight })),
});
const CONTROLLED = { basis: 'BKI', 'motions.controlledTransport': true };
const QUARTER_HEAVY = seas([1, 5, 3], [2.5, 7, 1]);
const STORMY = seas([1, 5, 97], [3, 7, 2], [9, 12, 1]);

it.each([
  // Waves of 10 s are 150 m long, which is 1.1 of 136.4 m and 0.7 of 214.3 m. 0.07 of it is 10.5 m.
  [3, 136, 2, false],
  [3, 137, 2, true],
  [3, 214, 2, true],
  [3, 215, 2, false],
  [10.49, 50, 2, false],
  [10.51, 50, 2, true],
  [2, 150, 2, false],
  [2.01, 150, 2, true],
  [0.1, 150, 0, true],
])('Hs %f m at 10 s, on %f m with a threshold of %f m, is heavy: %s', (heightM, towLengthM, fromHeightM, expected) => {
  expect(isHeavySea({ heightM, periodS: 10 }, { towLengthsM: [10, towLengthM], fromHeightM })).toBe(expected);
});

describe('slowing to 2 kn', () => {
  it('lengthens the safe period of every plan', () => {
    // 601.077 NM at 0.75 × 5 + 0.25 × 2 = 4.25 kn, with tm = 5.5 s.
    const { slowed, safePeriod } = assessBarge(QUARTER_HEAVY).seaway.whole.timing;
    expect(slowed.value).toBeCloseTo(141.43, 2);
    expect(safePeriod.value).toBeCloseTo((5.5 * ((141.4299 * 3600) / 5.5) ** 1.1) / 3600, 1);
  });

  it('must be within a controlled transport’s contingency', () => {
    const check = (changes) => assessBarge({ ...QUARTER_HEAVY, ...changes }).check('bki.motions.heavy-seaway');
    // 141.43 − 120.22 h.
    expect(check({ ...CONTROLLED, 'route.contingencyHours': 21.2 })).toMatchObject({ status: 'fail', role: 'binding' });
    expect(check({ ...CONTROLLED, 'route.contingencyHours': 21.3 }).status).toBe('pass');
    expect(check(CONTROLLED).missingInputs).toEqual(['route.contingencyHours']);
    expect(check({ ...CONTROLLED, 'route.speedKnots': 2 }).status).toBe('not-applicable');
    expect(check({ basis: 'BKI', 'tow.kind': 'floating-dock' }).role).toBe('advice');
    expect(check({ basis: 'BKI' }).status).toBe('not-applicable');
  });
});

it('asks a controlled transport to hold at the edge of extreme weather, as a dock is asked', () => {
  const check = (changes) => assessBarge({ ...CONTROLLED, ...changes }).check('bki.motions.headway');
  const { required } = check({});
  // Waves 1025 × 9.81 × 24.5 × 7.5² / 8 = 1732.2 kN and wind 19.5 kN, with some tens of kN of current.
  expect(required).toBeGreaterThan(1751.7);
  expect(required).toBeLessThan(1800);
  // The tug keeps 73.64 % of its pull.
  expect(check({ 'tug.bollardPullKN': required / 0.736 })).toMatchObject({ status: 'pass', role: 'binding' });
  expect(check({ 'tug.bollardPullKN': required / 0.737 }).status).toBe('fail');
  expect(check({ 'tug.lengthM': undefined }).status).toBe('missing');
  const dock = assessBarge({ ...CONTROLLED, 'tow.kind': 'floating-dock' });
  expect([dock.check('bki.motions.headway').status, dock.check('bki.pull.controlled').status]).toEqual([
    'not-applicable',
    'fail',
  ]);
});

it('holds the drift in extreme weather to the sternway at which the tug steers', () => {
  const check = (changes) => assessBarge({ ...CONTROLLED, ...STORMY, ...changes }).check('bki.motions.drifting');
  const { required, missingInputs } = check({});
  expect(missingInputs).toEqual(['motions.mostSternwayKnots']);
  expect(check({ 'motions.mostSternwayKnots': required + 0.01 }).status).toBe('pass');
  expect(check({ 'motions.mostSternwayKnots': required - 0.01 })).toMatchObject({ status: 'fail', role: 'binding' });
  expect(check({ 'tug.bollardPullKN': 4000 }).status).toBe('pass');
  // Above Hs 5 m the wind is over 20 m/s.
  expect(check(seas([1, 5, 9], [5, 9, 1])).status).toBe('not-applicable');
  expect(check(seas([1, 5, 9], [5.1, 9, 1])).status).not.toBe('not-applicable');
});

it('balances pull and resistance in each seaway, and shows where the tow slows or drifts', () => {
  const { plan, motions } = assessBarge(STORMY);
  const speeds = seawaySpeeds(plan, motions.underWay);
  expect(speeds.map(({ share, heavyShare }) => [share, heavyShare].map((part) => Math.round(100 * part)))).toEqual([
    [97, 0],
    [2, 2],
    [1, 0],
  ]);
  for (const { pullKN, resistanceKN } of speeds.slice(0, 2)) expect(pullKN).toBeCloseTo(resistanceKN, 3);
  expect(speeds[2].speedKnots).toBeLessThan(0);
  expect(seawaySpeedTable(speeds, 't').rows.map((row) => row.at(-1))).toEqual(['', 'Slow if heavy', 'Drifts']);
});
