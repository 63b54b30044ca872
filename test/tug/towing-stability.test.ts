import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCalculator } from '../../planning-core/index.ts';
import { lrThrustShare, towTrippingArmAt } from '../../planning-core/rules/lr/tripping.ts';
import { greatestPullTable, trippingTable } from '../../planning-core/tables/tug-stability-tables.ts';
import { assessTugStability } from '../../planning-core/tug/stability.ts';
import { bollardPullOf } from '../../planning-core/towing/bollard-pull.ts';
import { ESCORT_TUG_STABILITY } from '../support/escort-tug.ts';
import { assessBarge, barge } from '../support/plans.ts';
import { C1, levers, tugChanges } from './stability-support.ts';

const P1 = 'tug.stability.towingPoints.p1';

function stability(changes = {}) {
  const { tug, gear } = barge(tugChanges(changes));
  const found = assessTugStability({ tug, gear, bollardPull: bollardPullOf(tug), voyage: undefined });
  const one = (id) => found.findings.find((finding) => finding.id === id);
  return { ...found, one, situation: found.conditions[0]?.situations[0] };
}

const gzUpTo = (heelDeg) => ESCORT_TUG_STABILITY.conditions[0].gzTable.filter((point) => point.heelDeg <= heelDeg);

describe('self-tripping', () => {
  it.each([
    ['conventional', 'stern', false, 0, 0.5],
    ['asd', 'stern', false, 8.4, 0.9 / 1.28],
    ['asd', 'stern', false, 8.7, 0.7],
    ['asd', 'bow', false, 23.7, 0.9 / 1.79],
    ['asd', 'bow', false, 24.3, 0.5],
    ['tractor', 'bow', false, 24.3, 0.7],
    ['tractor', 'stern', false, 24.3, 0.5],
    ['asd', 'stern', true, 6, 1 / 1.2],
  ])('takes c for %s over the %s (single: %s) at %d m', (arrangement, over, isSingle, toThrustersM, c) => {
    expect(lrThrustShare({ arrangement, over, isSingle, toThrustersM, loadLineLengthM: 30 }).value).toBeCloseTo(c, 9);
  });

  it('finds the greatest pull, and passes and fails on either side of it', () => {
    // With θD at flooding, A = B where BP = g Δ ∫GZ / (c h sin θD).
    const { situation } = stability();
    expect(situation.lr.greatestPullKN).toBeCloseTo(1926.8, 0);
    expect(situation.bv.greatestPullKN).toBeCloseTo(1419.6, 0);
    const status = (id, pullKN) => stability({ 'tug.stability.asternPullKN': pullKN }).one(id).status;
    expect([1926, 1928].map((pullKN) => status('lr.self-tripping.c1.p1', pullKN))).toEqual(['pass', 'fail']);
    expect([1419, 1421].map((pullKN) => status('bv.self-tripping.c1.p1', pullKN))).toEqual(['pass', 'fail']);
  });

  it('sets the societies side by side, and names the one that governs', () => {
    const found = stability();
    expect(greatestPullTable(found, 'kN').rows[0].slice(3)).toEqual(['BV', 'Met']);
    expect(trippingTable(found.conditions[0], found.situation, 'kN').note).toMatch(
      /BV governs.*a proposal, not a rule/,
    );
  });

  it('credits a shift to the low side under LR alone, and charges one to the high side', () => {
    const [centred, low, high] = [0, 1, -1].map((shiftM) => stability({ [`${P1}.shiftM`]: shiftM }).situation);
    expect(low.lr.greatestPullKN).toBeGreaterThan(centred.lr.greatestPullKN);
    expect(high.lr.greatestPullKN).toBeLessThan(centred.lr.greatestPullKN);
    expect(low.bv.greatestPullKN).toBe(centred.bv.greatestPullKN);
  });

  it('heels an uncertified tug by the highest estimate', () => {
    const { one } = stability({ 'tug.bollardPullKN': undefined, 'tug.powerKW': 4000 });
    const { working, assumptions } = one('lr.self-tripping.c1.p2').explanation;
    expect(working.find(({ symbol }) => symbol === 'bH').values.BP).toBeGreaterThanOrEqual(0.176 * 4000);
    expect(assumptions.some(({ kind, text }) => kind === 'estimate' && text.includes('highest'))).toBe(true);
  });

  it('never passes on a table that ends too soon', () => {
    const { one, situation } = stability({ [`${C1}.gzTable`]: gzUpTo(35) });
    for (const id of ['lr.self-tripping.c1.p1', 'bv.self-tripping.c1.p1', 'plan.tug-stability.c1.area-40']) {
      expect(one(id)).toMatchObject({ status: 'missing', missingInputs: [`${C1}.gzTable`] });
      expect(one(id).message).toContain('ends too soon, at 35°');
    }
    expect(situation.lr.greatestPullKN).toBeUndefined();
    expect(stability({ [`${C1}.gzTable`]: gzUpTo(55) }).one('lr.self-tripping.c1.p1').status).toBe('pass');
  });

  it('fails where the curves never meet, or meet only after flooding', () => {
    const tender = stability({ [`${C1}.gzTable`]: levers(0, 0.05, 0.1, 0.1, 0.05, 0, -0.1, -0.3) });
    const flooded = stability({ [`${C1}.floodingDeg`]: 5 });
    for (const id of ['lr.self-tripping.c1.p1', 'bv.self-tripping.c1.p1', 'lr.tow-tripping.c1.p1'])
      expect([tender.one(id).status, flooded.one(id).status]).toEqual(['fail', 'fail']);
    expect(tender.one('lr.self-tripping.c1.p1').message).toContain('capsizes');
  });

  it.each([
    [{ 'tug.arrangement': 'conventional' }, 'lr.self-tripping.c1.p1', 'both conventional and azimuth'],
    [{ [`${P1}.shiftM`]: 7 }, 'lr.self-tripping.c1.p1', 'beyond the tug’s side'],
    [{ [`${P1}.toThrustersM`]: 33 }, 'lr.self-tripping.c1.p1', 'than the tug is long'],
    [{ [`${P1}.aboveThrustersM`]: 3.7 }, 'lr.self-tripping.c1.p1', 'axis above water'],
    [{ 'tug.stability.asternPullKN': 66 }, 'lr.self-tripping.c1.p1', 'under a quarter'],
    [{ [`${C1}.lateralAreaM2`]: 60 }, 'lr.tow-tripping.c1.p1', 'under half of length'],
    [{ [`${C1}.draughtM`]: 5.6 }, 'lr.tow-tripping.c1.p1', 'no freeboard'],
    [{ [`${P1}.aboveKeelM`]: 3.8 }, 'lr.tow-tripping.c1.p1', 'under water'],
  ])('waits on inputs that contradict each other: %j', (changes, id, why) => {
    expect(stability(changes).one(id)).toMatchObject({ status: 'missing', message: expect.stringContaining(why) });
  });

  it('agrees with the greatest pull for any curve and flooding angle', () => {
    const curves = fc.array(fc.double({ min: -0.3, max: 1.2, noNaN: true }), { minLength: 8, maxLength: 8 });
    const property = fc.property(curves, fc.integer({ min: 10, max: 80 }), (leversM, downfloodingDeg) => {
      const result = runCalculator('self-tripping', {
        arrangement: 'conventional',
        bollardPullKN: 600,
        displacementT: 700,
        loadLineLengthM: 30,
        towingPointAboveThrustersM: 6,
        towingPointToThrustersM: 10,
        downfloodingDeg,
        gz: [0, ...leversM.toSorted((a, b) => b - a)].map((leverM, index) => [10 * index, leverM]),
      });
      expect(result.lrHolds).toBe(result.lrGreatestPullKN >= 600);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

describe('tow-tripping', () => {
  // θd = 10°.
  const tug = {
    perpendicularsM: 30,
    breadthM: 2 / Math.tan(Math.PI / 18),
    depthM: 5,
    draughtM: 4,
    displacementT: 800,
    lateralAreaM2: 100,
    aboveKeelM: 7,
    fromAftM: 9,
    shiftM: 0,
  };

  it.each([
    ['C1', 4, 0, 0.1],
    ['C1', 4.2, 0, 0.112],
    ['C1', 13.5, 0, 0.98],
    ['C1', 13.8, 0, 1],
    ['C2', 9, 14, 1],
    ['C2', 9, 18, 1.1],
    ['C3', 9, 7, 0.5],
    ['C3', 9, 8, 0.508],
    ['C3', 9, 20, 0.82],
    ['C3', 9, 21, 0.83],
  ])('bounds %s, with the towing point at %d m and a heel of %d°', (symbol, fromAftM, heelDeg, expected) => {
    const { working } = towTrippingArmAt({ ...tug, fromAftM }, heelDeg);
    expect(working.find((line) => line.symbol === symbol).result).toBeCloseTo(expected, 9);
  });

  it('comes to rest where a fine search of the formula does, which must be before flooding', () => {
    expect(stability().one('lr.tow-tripping.c1.p1').required).toBeCloseTo(6.4875, 2);
    const status = (floodingDeg) =>
      stability({ [`${C1}.floodingDeg`]: floodingDeg }).one('lr.tow-tripping.c1.p1').status;
    expect([6.4, 6.6].map(status)).toEqual(['fail', 'pass']);
  });
});

describe('the general criteria', () => {
  const early = { [`${C1}.gzTable`]: levers(0, 0.35, 0.5, 0.45, 0.3, 0.2, 0.1, 0) };

  // A straight curve of slope s m per 10° has 45 s m·deg to 30°, 80 s to 40°, and 35 s between.
  const straight = (s) => levers(0, s, 2 * s, 3 * s, 4 * s, 0, -1);
  it.each([
    ['area-30', straight(0.0701), straight(0.07)],
    ['area-40', straight(0.0645), straight(0.0644)],
    ['area-30-40', straight(0.0492), straight(0.049)],
    ['lever', straight(0.05), straight(0.0499)],
    [
      'peak',
      ...[25, 24.9].map((peakDeg) =>
        [0, peakDeg, 40, 60].map((heelDeg, index) => ({ heelDeg, leverM: [0, 0.6, 0.4, 0][index] })),
      ),
    ],
  ])('holds %s to the IS Code’s figure', (key, ...tables) => {
    const status = (gzTable) => stability({ [`${C1}.gzTable`]: gzTable }).one(`plan.tug-stability.c1.${key}`).status;
    expect(tables.map(status)).toEqual(['pass', 'fail']);
  });

  it('finds a crest that lies before the highest row of a coarse table', () => {
    // GZ = 0.6 (1 − ((θ − 24) / 24)²) peaks at 24°, though its highest row is at 30°.
    const gzTable = [0, 15, 30, 45].map((heelDeg) => ({ heelDeg, leverM: 0.6 * (1 - ((heelDeg - 24) / 24) ** 2) }));
    const peak = stability({ [`${C1}.gzTable`]: gzTable }).one('plan.tug-stability.c1.peak');
    expect(peak).toMatchObject({ status: 'fail', provided: expect.closeTo(24, 9) });
  });

  it('lets only a supply form peak before 25°, for more area before the peak', () => {
    expect(stability(early).one('plan.tug-stability.c1.peak').status).toBe('fail');
    const { one } = stability({ ...early, 'tug.stability.supplyForm': true });
    expect(one('plan.tug-stability.c1.peak')).toMatchObject({ status: 'pass', required: 15, provided: 20 });
    expect(one('plan.tug-stability.c1.area-to-peak').required).toBeCloseTo(0.065, 9);
    expect(one('plan.tug-stability.c1.area-to-peak').provided).toBeCloseTo((6 * Math.PI) / 180, 9);
  });

  it.each([
    [levers(0, 0.5, 0.4, 0.3, 0.2, 0.1, 0), 0.07],
    [levers(0, 0.2, 0.4, 0.5, 0.6, 0.3, 0), 0.055],
  ])('holds the area of a supply form to its bounds', (gzTable, leastMRad) => {
    const { one } = stability({ [`${C1}.gzTable`]: gzTable, 'tug.stability.supplyForm': true });
    expect(one('plan.tug-stability.c1.area-to-peak').required).toBeCloseTo(leastMRad, 9);
  });
});

describe('a loading condition that the hull cannot have', () => {
  // 32 × 12.8 × 4.1 × 1.025 is 1,721.3 t. atan(2 × 1.5 / 12.8) is 13.19°. At 10°, 1.5 × sin θ (2.6 + 6.4 tan²θ) + 0.02 is 0.749 m.
  it.each([
    ['gzTable', levers(0, 0.74, 1, 1, 1, 1, 1), levers(0, 0.76, 1, 1, 1, 1, 1)],
    ['gzTable', levers(0, 0.4, 1, 2, 3.2, 2, 1), levers(0, 0.4, 1, 2, 3.21, 2, 1)],
    ['displacementT', 1721, 1722],
    ['deckImmersionDeg', 19.7, 19.9],
  ])('is waited for by its %s', (key, credible, incredible) => {
    const doubt = (value) => stability({ [`${C1}.${key}`]: value }).one('plan.tug-stability.c1.credible');
    expect(doubt(credible)).toBeUndefined();
    expect(doubt(incredible)).toMatchObject({ status: 'missing', missingInputs: [`${C1}.${key}`] });
  });

  it('passes nothing and bears no pull on a table of KN', () => {
    const { one, situation } = stability({ [`${C1}.gzTable`]: levers(0, 1.3, 2.5, 3.4, 4, 4.4, 4.6) });
    for (const id of ['lr.self-tripping.c1.p1', 'lr.tow-tripping.c1.p1', 'plan.tug-stability.c1.area-30'])
      expect(one(id).status).toBe('missing');
    expect(situation.lr.greatestPullKN).toBeUndefined();
  });
});

describe('in an ISC plan', () => {
  const onPlan = (changes = {}) => assessBarge({ 'tug.stability': ESCORT_TUG_STABILITY, ...SAFE, ...changes });
  const SAFE = { 'tug.arrangement': 'asd', 'tug.perpendicularsM': 40, 'tug.depthM': 5.6 };
  const CAPSIZES = { 'tug.stability.towingPoints.p2.aboveThrustersM': 9 };

  it('raises nothing until it is begun, unless LR is made to bind', () => {
    expect(assessBarge().tug.stability.findings).toEqual([]);
    expect(assessBarge({ 'alsoBinding.LR': true }).waiting).toContain('lr.tug-stability.given');
  });

  it('is not fit where the tug capsizes under her own pull, or fails the IS Code', () => {
    expect(onPlan().verdict).toBe('fit');
    expect(onPlan(CAPSIZES).failed).toContain('lr.self-tripping.c1.p2');
    expect(onPlan({ [`${C1}.gmM`]: 0.14 }).failed).toEqual(['plan.tug-stability.c1.gm']);
    expect(onPlan({ [`${C1}.gmM`]: 0.15 }).failed).toEqual([]);
  });

  it('warns where only a comparison is not met', () => {
    const { verdict, check } = onPlan({ [`${C1}.lateralAreaM2`]: 900 });
    expect([verdict, check('lr.tow-tripping.c1.p1').role]).toEqual(['fit', 'comparison']);
    expect(check('plan.tug-stability.warning')).toMatchObject({ role: 'advice', status: 'fail' });
  });

  it.each([
    ...['gzTable', 'displacementT', 'floodingDeg'].map((key) => `${C1}.${key}`),
    ...['over', 'aboveThrustersM', 'toThrustersM', 'shiftM'].map((key) => `tug.stability.towingPoints.p2.${key}`),
    'tug.arrangement',
    'tug.stability.loadLineLengthM',
    'tug.stability.towingPoints',
    'tug.stability.conditions',
  ])('is incomplete without %s', (path) => {
    const { verdict, checks } = onPlan({ [path]: undefined });
    expect(verdict).toBe('incomplete');
    expect(checks.some(({ role, missingInputs }) => role === 'binding' && missingInputs.includes(path))).toBe(true);
  });

  it('needs a condition that is used for towing', () => {
    const idle = { [`${C1}.duty`]: 'free', 'tug.stability.conditions.c2.duty': 'escort' };
    expect(onPlan({ ...CAPSIZES, ...idle }).waiting).toEqual(['lr.tug-stability.given']);
  });
});
