import { describe, expect, it } from 'vitest';
import { formationDrawing } from '../../planning-core/drawings/formation-drawing.ts';
import { assessPlan } from '../../planning-core/index.ts';
import { findField } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { outfitTable } from '../../planning-core/tables/outfit-table.ts';
import { sailingModel } from '../../planning-core/towing/sailing.ts';
import { assessBarge, assessed, atlas, barge, changed, example, SHORT_BENIGN } from '../support/plans.ts';

const DEPTH = 'route.waypoints.w2.legChartedDepthM';
const SINGLE = {
  ...SHORT_BENIGN,
  [DEPTH]: 400,
  'gear.bridle.legLengthM': 24,
  'gear.mainTowline.paidOutM': 600,
  'gear.mainTowline.mblKN': 2640,
  'gear.spareTowline.mblKN': 2640,
};
const { tow, tug, gear, fuel } = barge(SINGLE);
const without = (all, ...keys) => Object.fromEntries(Object.entries(all).filter(([key]) => !keys.includes(key)));
const STATED = { towlineFactor: 1.1, riskAssessment: 'RA-1', submittedTo: 'A surveyor' };
const TWIN = {
  ...tow,
  id: 't1',
  deckCargo: 'none',
  madeFastKN: 4000,
  gear: {
    ...without(gear, 'connection', 'drums', 'spareTowline', 'emergencyRope'),
    mainTowline: { mblKN: 2640, lengthM: 1000, paidOutM: 900 },
  },
};
const SISTER = {
  ...without(tug, 'midshipAreaM2', 'service', 'equipment', 'stability', 'escort', 'pullTest', 'outfit'),
  id: 't1',
  fuel,
  gear: without(gear, 'towingPoints', 'emergencyTowline', 'leadLine'),
};
const [T, G] = ['formation.tows.t1', 'formation.tugs.t1'];
const tows = (kind, changes) => assessBarge({ ...SINGLE, formation: { kind, ...STATED, tows: [TWIN] }, ...changes });
const tugs = (changes) =>
  assessBarge({
    ...SINGLE,
    'gear.towingPoints.count': 4,
    formation: { kind: 'several-tugs', ...STATED, spreadDeg: 0, tugs: [SISTER] },
    ...changes,
  });
const single = assessBarge(SINGLE);

describe('two like tows', () => {
  const double = tows('double');

  it('are fit, and ask twice the pull of one by every criterion', () => {
    expect([double.failed, double.waiting]).toEqual([[], []]);
    for (const id of ['isc.pull.resistance', 'isc.pull.holding-benign', 'bki.pull.holding', 'plan.speed.headway'])
      expect(double.check(id).required).toBeCloseTo(2 * single.check(id).required, 6);
  });

  it('sail as one tow does behind half the pull', () => {
    const half = assessBarge({ ...SINGLE, 'tug.bollardPullKN': 600 });
    expect(double.check('isc.speed.calm-water').provided).toBeCloseTo(half.check('isc.speed.calm-water').provided, 6);
    const [one, two] = [single, double].map(({ pull }) => sailingModel(pull.convoy));
    expect([two.waterKN[100], two.windKNPerMps2, two.wavesKNPerM2]).toEqual(
      [one.waterKN[100], one.windKNPerMps2, one.wavesKNPerM2].map((force) => 2 * force),
    );
    expect(double.pull.goingAstern.windMps).toBeLessThan(single.pull.goingAstern.windMps);
  });

  it('take longer and burn more when the tug is at its limit', () => {
    const fast = { 'route.speedKnots': 12 };
    const [one, two] = [assessBarge({ ...SINGLE, ...fast }), tows('double', fast)];
    expect(two.duration.value).toBeGreaterThan(1.1 * one.duration.value);
    expect(two.fuel.stages[0].burnT).toBeGreaterThan(1.1 * one.fuel.stages[0].burnT);
  });

  it('hang each line on its own tow’s resistance, and in tandem the first on both', () => {
    const lowKN = ({ catenary }) => catenary.tightest.lowTension.value;
    expect(lowKN(double)).toBe(lowKN(single));
    expect(lowKN(tows('tandem'))).toBeCloseTo(2 * lowKN(single), 6);
  });

  it.each([
    ['double', 1000 + 44 + 91.5],
    ['tandem', 2 * (1000 + 44 + 91.5)],
    ['parallel', 2000 + 44 + 91.5],
  ])('show the lights of a %s tow of %d m, and are drawn within the frame', (kind, lengthM) => {
    const { plan } = tows(kind);
    expect(outfitTable(plan).rows[1][0]).toContain(`${Math.round(lengthM).toLocaleString('en')} m long`);
    const { shapes, width, height } = formationDrawing(plan);
    const points = shapes.flatMap((shape) => shape.lines?.flat() ?? [shape.at]);
    expect(points.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
  });
});

it('takes the deepest draught, the fastest drift and the highest least speed of any tow', () => {
  expect(tows('double', { [`${T}.depthM`]: 12, [`${T}.draughtM`]: 10 }).check('plan.depth.charted').required).toBe(11);
  const light = { 'tow.windage.w1.areaM2': 900 };
  expect(tows('double', { [`${T}.windage.w1.areaM2`]: 900 }).seaRoom.parted.drift.value).toBe(
    assessBarge({ ...SINGLE, ...light }).seaRoom.parted.drift.value,
  );
  expect(tows('double', { 'tow.kind': 'other' }).check('isc.speed.calm-water').required).toBe(6);
});

it.each([
  ['double', 'isc.formation.drums', 'gear.drums', 2, 1],
  ['double', 'isc.formation.third-towline.count', 'gear.spareTowline.count', 1, 0],
  // 1.1 × 2 × 1,200 kN.
  ['double', 'isc.formation.third-towline.mbl', 'gear.spareTowline.mblKN', 2640, 2639],
  ['double', 'isc.formation.third-towline.length', 'gear.spareTowline.lengthM', 600, 599],
  ['double', 'isc.formation.towline.factor', 'gear.mainTowline.mblKN', 2640, 2639],
  ['double', `isc.${T}.towline.factor`, `${T}.gear.mainTowline.mblKN`, 2640, 2639],
  ['double', `isc.${T}.shackles.mbl`, `${T}.gear.shackles.mblKN`, 3960, 3959],
  ['double', 'isc.formation.area', 'weather.benignArea', true, false],
  // 60.1 NM at 5 kn.
  ['double', 'isc.formation.duration', 'route.contingencyHours', 59.9, 60],
  // The first tow's stern is at 735.5 m. As 12,000 elastic links, 740 m of line spans 737.5 m with its tail.
  ['double', 'plan.formation.gap', `${T}.gear.mainTowline.paidOutM`, 740, 737],
  ['double', `isc.${T}.rig.factor`, `${T}.gear.bridle.mblKN`, 2640, 2639],
  ['double', 'isc.formation.depth', DEPTH, 400, 30],
  ['double', `isc.${T}.trim.not-by-the-bow`, `${T}.outfit.trimM`, 0, -0.1],
  ['tandem', 'isc.formation.area', 'weather.serviceArea', 'sheltered', 'coastal'],
  ['tandem', `isc.${T}.made-fast`, `${T}.madeFastKN`, 3432, 3431],
  ['parallel', `isc.${T}.made-fast`, `${T}.madeFastKN`, 3960, 3959],
])('%s: %s turns on %s', (kind, id, path, enough, tooLittle) => {
  expect(tows(kind, { [path]: enough }).check(id)).toMatchObject({ status: 'pass', role: 'binding' });
  expect(tows(kind, { [path]: tooLittle }).failed).toContain(id);
});

it.each([
  'formation.kind',
  'formation.towlineFactor',
  'formation.riskAssessment',
  `${T}.breadthM`,
  `${T}.windage.w1.areaM2`,
  `${T}.deckCargo`,
  `${T}.gear.towingPoints.strengthKN`,
  `${T}.gear.bridle.legLengthM`,
  DEPTH,
])('waits for %s, and names real fields only', (path) => {
  const { verdict, checks } = tows('double', { [path]: undefined });
  expect(verdict).toBe('incomplete');
  expect(checks.flatMap(({ missingInputs }) => missingInputs)).toContain(path);
  const paths = checks.flatMap(({ field, missingInputs }) => [field, ...missingInputs]);
  expect(paths.filter((one) => !findField(planSchema, one))).toEqual([]);
  expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
});

it('refuses a third tow in a double tow, and a drilling unit on the BKI basis alone', () => {
  expect(tows('double', { 'formation.tows': [TWIN, { ...TWIN, id: 't2' }] }).failed).toContain('isc.formation.make-up');
  expect(tows('double', { basis: 'BKI', [`${T}.kind`]: 'jack-up' }).failed).toContain('isc.formation.basis');
});

it('takes the sag of the line astern off the gap between the tows', () => {
  expect(tows('double').check('plan.formation.gap').provided).toBeCloseTo(134.01, 1);
});

it('holds the whole rig to the extra factor on the BKI basis too', () => {
  // 1.1 × 2.5 × 1,200 kN is 3,300 kN, and the chain has 3,100.
  const strong = { 'gear.mainTowline.mblKN': 3300, 'gear.pennant.mblKN': 3300 };
  expect(tows('double', { basis: 'BKI', ...strong }).failed).toContain('isc.formation.rig.factor');
});

it('does not let a tandem tow into open water by a claim of ice', () => {
  const inIce = { 'formation.inIce': true, 'weather.benignArea': undefined };
  expect(tows('tandem', inIce).failed).toContain('isc.formation.area');
  expect(tows('tandem', { ...inIce, 'weather.ice': 'expected' }).check('isc.formation.area').status).toBe('pass');
});

it('assesses a further tow afresh when a program changes it in place', () => {
  const { plan } = tows('double');
  const speedStatus = () => assessPlan(plan, atlas).checks.find(({ id }) => id === 'isc.speed.calm-water').status;
  expect(speedStatus()).toBe('pass');
  plan.formation.tows[0].breadthM = 150;
  expect(speedStatus()).toBe('fail');
});

it('keeps a tandem tow’s line out of the ice', () => {
  const { check } = tows('tandem', {
    'formation.inIce': true,
    'formation.lineHeightM': 0.5,
    'gear.pennant.kind': 'none',
    'gear.bridle.kind': 'none',
    'gear.mainTowline': { mblKN: 2640, lengthM: 1000, paidOutM: 80, massKgPerM: 16, lowTensionKN: 200 },
  });
  // w L² / 8 H = 0.157 × 6,400 / 1,600.
  expect(check('isc.formation.ice').required).toBeCloseTo(0.628, 2);
  expect(check('isc.formation.ice').status).toBe('fail');
});

describe('two tugs', () => {
  it('add their pulls along the course, and size each line on its own tug', () => {
    expect(tugs().verdict).toBe('fit');
    const { check, catenary } = tugs({ 'formation.spreadDeg': 60, [`${G}.bollardPullKN`]: 800 });
    expect(check('isc.pull.resistance').provided).toBeCloseTo(1000, 6);
    expect([check('isc.towline.mbl').required, check(`isc.${G}.towline.mbl`).required]).toEqual([2400, 1600]);
    expect(catenary.tightest.lowTension.value).toBeCloseTo(0.6 * single.catenary.tightest.lowTension.value, 6);
  });

  it('are no more efficient than one of them', () => {
    const small = { 'tug.bollardPullKN': 300 };
    expect(tugs({ ...small, [`${G}.bollardPullKN`]: 300 }).check('imo.pull.holding').required).toBeCloseTo(
      assessBarge({ ...SINGLE, ...small }).check('imo.pull.holding').required,
      6,
    );
  });

  it('keep one tug’s own low efficiency above the design sea', () => {
    const { criteria } = tugs({ [`${G}.efficiencyPercent`]: 20 }).pull;
    const { holding } = criteria.find(({ criterion }) => criterion.id === 'imo.pull.holding');
    // The first tug keeps 80 − (18 − 0.0417 × 44 × √80) × 4 = 73.64 %.
    expect(holding.efficiencyPercent).toBeCloseTo((73.64 + 20) / 2, 2);
  });

  it('go no faster than the slower, and each need fuel and towing points', () => {
    expect(tugs({ [`${G}.freeSpeedKnots`]: 5 }).failed).toContain('isc.speed.calm-water');
    expect(tugs({ [`${G}.fuel.departureT`]: 10 }).failed).toEqual([`plan.${G}.fuel.departure`]);
    expect(tugs({ 'gear.towingPoints.count': 3 }).failed).toEqual(['isc.formation.towing-points']);
    for (const path of ['formation.spreadDeg', `${G}.bollardPullKN`, `${G}.lengthM`, `${G}.freeSpeedKnots`])
      expect(tugs({ [path]: undefined }).verdict).toBe('incomplete');
  });
});

it('finds the example fit, but not outside a benign area', () => {
  const plan = example('double-tow-naples-palermo');
  expect(assessed(plan)).toMatchObject({ failed: [], waiting: [] });
  expect(assessed(changed(plan, { 'weather.benignArea': undefined })).failed).toContain('isc.formation.area');
});
