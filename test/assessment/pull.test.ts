// Expected figures were calculated apart from the product, from the clauses and the stated methods.
import { describe, expect, it } from 'vitest';
import { criteriaTable, leastPullText } from '../../planning-core/tables/pull-tables.ts';
import { GENTLE_SEA, assessBarge, assessed, CRATE, example } from '../support/plans.ts';

const required = (id, changes = {}) => assessBarge(changes).check(id).required;

it('shows every criterion, and names the one that governs', () => {
  const { pull, verdict } = assessBarge();
  expect(pull.criteria.slice(0, 5).map(({ required }) => required.value)).toEqual(
    [211.483, 1077.659, 176.519, 43.176, 1077.659].map((kN) => expect.closeTo(kN, 2)),
  );
  expect(pull.governing.criterion.clause).toBe('ISC 1.4.15');
  expect(assessBarge({ basis: 'BKI' }).pull.governing.criterion.clause).toBe('BKI 3.B.3.2');
  expect(assessBarge({ 'weather.benignArea': true }).pull.governing.criterion.id).toBe('isc.pull.resistance');
  expect(verdict).toBe('fit');
});

it('adds 20 % stern first, and takes the stern for a square face', () => {
  expect(required('isc.pull.resistance', { 'tow.sternFirst': true })).toBeCloseTo(211.483 * 1.2, 2);
  const { pull } = assessBarge({ 'tow.sternFirst': true, 'tow.hullForm': 'raked-barge' });
  expect(pull.criteria[1].holding.forces.waves.value).toBeCloseTo(769.855, 2);
  expect(required('isc.pull.holding', { 'tow.sternFirst': true })).toBeCloseTo(1077.659 * 1.2, 2);
});

it.each([
  ['ship', 6],
  ['barge', 6],
  ['floating-dock', 5],
  ['semi-submersible', 5],
  ['jack-up', 4],
  ['other', 4],
])('tows a %s at %i kn', (kind, knots) => {
  expect(assessBarge({ 'tow.kind': kind }).pull.resistance.speedKnots).toBe(knots);
});

it('takes the wind branch where it is the greater, with deck cargo in the windage', () => {
  const airKN = (0.61 * 20.6 ** 2 * (1000 * 1.25 + 5 * 4)) / 1000;
  const changes = { 'tow.windage.w1.areaM2': 1000, 'tow.windage.w1.shape': 'derrick', cargo: [CRATE] };
  expect(required('isc.pull.resistance', changes)).toBeCloseTo(0.7 * (35.459 + 102.446) + airKN, 1);
});

it('adds fouling and a locked propeller', () => {
  const propellerKN = (0.5 * 1025 * 0.5 * 20 * 3.08667 ** 2) / 1000;
  const changes = { 'tow.foulingPercent': 50, 'tow.propellerDiscAreaM2': 20, 'tow.propellerDragCoefficient': 0.5 };
  expect(required('isc.pull.resistance', changes)).toBeCloseTo(211.483 + 1.15 * (35.459 / 2 + propellerKN), 1);
  expect(assessBarge({ 'tow.propellerDiscAreaM2': 20 }).verdict).toBe('incomplete');
});

it('lets the tow’s own curve raise App. 2 but never lower it', () => {
  const curve = (forceKN) => ({
    'tow.resistanceCurve': [
      { speedKnots: 0, forceKN: 0 },
      { speedKnots: 6, forceKN },
    ],
  });
  expect(required('isc.pull.resistance', curve(50))).toBeCloseTo(211.483, 2);
  expect(required('isc.pull.resistance', curve(400))).toBeCloseTo(400 + 8.504 + 37.49, 2);
});

it('finds the still-water speed and the weather in which the tow goes astern', () => {
  const { pull, check } = assessBarge();
  expect(check('isc.speed.calm-water').provided).toBeCloseTo(8.5, 3);
  expect(pull.goingAstern.windMps).toBeCloseTo(20.5545, 3);
});

it('fails a tug whose own curve cannot make the least speed', () => {
  const pullCurve = [
    { speedKnots: 0, forceKN: 1200 },
    { speedKnots: 6, forceKN: 100 },
  ];
  expect(assessBarge({ 'tug.pullCurve': pullCurve }).failed).toEqual(['isc.speed.calm-water']);
});

it('fails a tug that is too slow, however hard it pulls', () => {
  expect(assessBarge({ 'tug.freeSpeedKnots': 6 }).failed).toEqual(['isc.speed.calm-water']);
  // 158.59 kN of water and 0.46 kN of air at 6 kn, with half the pull left at half the free speed.
  expect(assessBarge({ ...GENTLE_SEA, 'weather.benignArea': true, 'tug.freeSpeedKnots': 12 }).pull.least).toMatchObject(
    {
      pullKN: expect.closeTo(318.1, 1),
      clause: 'ISC 4.1.5',
    },
  );
});

it('holds on the tug’s own curve where that starts below the certificate', () => {
  const pullCurve = [
    { speedKnots: 0, forceKN: 900 },
    { speedKnots: 13, forceKN: 0 },
  ];
  expect(assessBarge({ 'tug.pullCurve': pullCurve }).check('isc.pull.holding')).toMatchObject({
    provided: 900,
    status: 'fail',
  });
});

it('does not let the BKI basis pass a drilling unit or a dock without waves', () => {
  const weakTug = { basis: 'BKI', 'tug.bollardPullKN': 600 };
  expect(assessBarge(weakTug).verdict).toBe('fit');
  expect(assessBarge({ ...weakTug, 'tow.kind': 'jack-up' }).failed).toEqual(['isc.pull.holding']);
  expect(assessBarge({ ...weakTug, 'tow.kind': 'floating-dock' }).failed).toEqual(['bki.pull.controlled']);
});

it('keeps an efficiency given for a benign sea out of the 5 m sea', () => {
  const changes = { 'weather.benignArea': true, 'tug.efficiencyPercent': 90 };
  expect(required('isc.pull.holding-benign', changes)).toBeCloseTo(138.41 / 0.9, 1);
  expect(required('imo.pull.holding', changes)).toBeCloseTo(1077.659, 2);
});

describe('without a certificate', () => {
  const uncertified = { 'tug.bollardPullKN': undefined, 'tug.powerKW': 7354.9875, 'tug.nameplateAgeYears': 10 };

  it.each([
    ['nozzles', [882.9, 1801.97, 1500.42]],
    ['azimuth-nozzles', [882.9, 1801.97, 1294.48]],
    ['open-propellers', [882.9, 1176.8]],
  ])('estimates 10,000 hp with %s by each rule', (propulsion, expected) => {
    const { pull } = assessBarge({ ...uncertified, 'tug.propulsion': propulsion });
    expect(pull.estimates.map((estimate) => estimate.pull.value)).toEqual(expected.map((kN) => expect.closeTo(kN, 1)));
  });

  it('tows on the lowest estimate, sizes gear on the highest, and marks both', () => {
    const { check } = assessBarge(uncertified);
    expect(check('isc.pull.holding').provided).toBeCloseTo(882.9, 1);
    expect(check('isc.towline.mbl').required).toBeCloseTo(2 * 1801.97, 1);
    for (const id of ['isc.pull.holding', 'isc.towline.mbl'])
      expect(check(id).assumptions.map(({ kind }) => kind)).toContain('estimate');
  });
});

describe('advice that passes when followed', () => {
  it('charters the least tug of each length, with its gear', () => {
    const { gear, verdict } = assessBarge({ tug: {}, gear: {} });
    expect(verdict).toBe('incomplete');
    expect(gear.charter('kN').map(({ tugLengthM }) => tugLengthM)).toEqual([45, 40, 35, 30]);
    // 793.63 kN at the greatest efficiency, 75.14 %.
    expect(gear.charter('kN')[0]).toMatchObject({
      bollardPullKN: 1057,
      towlineMblKN: 2114,
      towlineLengthM: 900,
      shackleMblKN: 3171,
    });
    for (const tug of gear.charter('kN')) {
      const status = (bollardPullKN) =>
        assessBarge({ 'tug.lengthM': tug.tugLengthM, 'tug.bollardPullKN': bollardPullKN }).check('isc.pull.holding')
          .status;
      expect([status(tug.bollardPullKN), status(tug.bollardPullKN - 1)]).toEqual(['pass', 'fail']);
    }
  });

  it.each([
    ['kN', { 'alsoBinding.BKI': true, 'alsoBinding.IMO': true }],
    ['t', { 'alsoBinding.BKI': true }],
    ['t', { basis: 'BKI' }],
    ['kN', { 'tow.leadingEnd': 'spoon' }],
  ])('orders gear in %s that passes with %j', (unit, rules) => {
    const [order] = assessBarge({ ...rules, tug: {}, gear: {} }).gear.charter(unit);
    const { checks } = assessBarge({
      ...rules,
      tug: {
        bollardPullKN: order.bollardPullKN,
        lengthM: 45,
        breadthM: 10.4,
        draughtM: 4.8,
        blockCoefficient: 0.63,
        midshipAreaM2: 33.8,
        freeSpeedKnots: 12,
      },
      gear: {
        mainTowline: { mblKN: order.towlineMblKN, lengthM: order.towlineLengthM },
        shackles: { mblKN: order.shackleMblKN },
        towingPoints: { strengthKN: order.towingPointKN },
      },
    });
    expect(checks.filter(({ role, status }) => role === 'binding' && status === 'fail').map(({ id }) => id)).toEqual(
      [],
    );
  });

  it('gives a strong tug the least pull that passes, not the one at its own efficiency', () => {
    const raked = { 'tow.leadingEnd': 'raked' };
    const { least, governing } = assessBarge(raked).pull;
    const status = (bollardPullKN) =>
      assessBarge({ ...raked, 'tug.bollardPullKN': bollardPullKN }).check('isc.pull.holding').status;
    expect([status(Math.ceil(least.pullKN)), status(least.pullKN - 0.1), status(governing.required.value)]).toEqual([
      'pass',
      'fail',
      'fail',
    ]);
  });

  it.each([
    ['kN', 1],
    ['t', 9.81],
  ])('prints one least pull in %s throughout, and never one that would fall short', (unit, toKN) => {
    const assessment = assessed(example('jack-up-small-tug'));
    const { pull } = assessment;
    const inKN = (cell) => Number(cell.replaceAll(',', '')) * toKN;
    const [, , least] = criteriaTable(pull, unit).rows.find((row) => row.at(-1) === 'Governs');
    expect(inKN(least)).toBeGreaterThanOrEqual(pull.least.pullKN);
    for (const text of [leastPullText(pull.least), assessment.check('isc.pull.holding').message])
      expect(text).toContain(`${least} ${unit}`);
  });

  it('tells a weak tug the least pull that passes', () => {
    const { message } = assessBarge({ 'tug.bollardPullKN': 400 }).check('isc.pull.holding');
    expect(message).toContain('at least 1,078 kN');
  });
});

it('can fail, but cannot pass, before the tug’s size is known', () => {
  expect(assessBarge({ tug: { bollardPullKN: 300 } }).check('isc.pull.holding').status).toBe('fail');
  expect(assessBarge({ tug: { bollardPullKN: 1200 } }).check('isc.pull.holding')).toMatchObject({
    status: 'missing',
    missingInputs: ['tug.lengthM'],
  });
});
