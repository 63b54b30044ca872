// Every limit here is worked by hand from the clause.
import { describe, expect, it } from 'vitest';
import { runCalculator } from '../../planning-core/index.ts';
import { bkiLeadDeg } from '../../planning-core/rules/bki/test-load.ts';
import { designLoadsTable, sideBySideTables, stressTable } from '../../planning-core/tables/tug-equipment-tables.ts';
import { monthsAfter } from '../../planning-core/tug/due-dates.ts';
import { assessBarge } from '../support/plans.ts';
import { SAILING, WINCH, WITH_WINCH } from './equipment-support.ts';

const ALL_BIND = { alsoBinding: { BKI: true, LR: true, BV: true, BCS: true } };
const winched = (changes = {}) => assessBarge({ ...WITH_WINCH, ...changes });

/** The check passes at `limit`, and fails one `step` beyond it. */
function expectEdge(base, id, path, limit, step) {
  const statusAt = (value) => assessBarge({ ...base, [path]: value }).check(id).status;
  expect([statusAt(limit), statusAt(limit + step)]).toEqual(['pass', 'fail']);
}

it.each([
  ['lrKN', 'towing', false, { 399: 997.5, 401: 1002.166, 999: 1998.833, 1001: 2002 }],
  ['lrKN', 'towing', true, { 199: 398, 201: 401.8325, 799: 1199.166, 801: 1201.5 }],
  ['lrKN', 'escort', false, { 499: 1497, 501: 1501.998, 999: 1999.998, 1001: 2002 }],
  ['lrKN', 'escort', true, { 499: 1197.6, 501: 1201.598, 999: 1599.998, 1001: 1601.6 }],
  ['bvKN', 'towing', false, { 499: 998, 501: 1001, 999: 1499, 1001: 1501.5 }],
  ['bvKN', 'escort', false, { 499: 1497, 501: 1501, 999: 1999, 1001: 2002 }],
  ['bkiTestLoadKN', 'towing', false, { 499: 998, 501: 1001, 1500: 2000, 1501: 1996.33 }],
])('steps %s for %s (protected: %s) where its table does', (key, service, protectedWaters, loads) => {
  for (const [force, load] of Object.entries(loads))
    expect(runCalculator('design-loads', { service, protectedWaters, referenceForceKN: +force })[key]).toBeCloseTo(
      load,
      2,
    );
});

it('lowers BKI’s lead of the line above a test load of 500 kN', () =>
  expect([500, 501].map(bkiLeadDeg)).toEqual([60, 45]));

describe('a towing winch', () => {
  it('is not asked about until it is described', () => {
    const { verdict, checksByTopic } = assessBarge();
    expect(verdict).toBe('fit');
    expect(checksByTopic.tug.filter(({ role }) => role === 'binding')).toEqual([]);
    expect(assessBarge({ 'tug.equipment.winch.deadTurns': 9 }).verdict).toBe('incomplete');
  });

  it.each([
    ['isc.winch.pull', 'outerPullKN', 1200, -1],
    ['isc.winch.strength', 'structureKN', 2500, -1],
    ['isc.winch.brake', 'brakeHoldingKN', 2750, -1],
    ['isc.winch.emergency-brake', 'emergencyBrakeKN', 2400, -1],
    ['isc.winch.max-release-time', 'releaseTimeS', 10, 0.1],
    ['isc.winch.end-link', 'endLinkKN', 98, -1],
    ['isc.winch.max-end-link', 'endLinkKN', 375, 1],
    ['isc.winch.dead-length', 'deadLengthM', 50, -1],
    ['bki.winch.drum', 'drumDiameterMm', 840, -1],
    ['bki.winch.max-release-time', 'releaseTimeS', 3, 0.1],
    ['bki.winch.release-load', 'releaseLoadKN', 2800, -1],
    ['bki.winch.max-residual', 'residualKN', 49.05, 0.1],
    ['bki.winch.blackout-releases', 'blackoutReleases', 3, -1],
    ['bki.winch.hold-open', 'holdOpenMin', 5, -0.1],
    ['bki.winch.release-trial', 'releaseTrialKN', 840, -1],
    ['lr.winch.strength', 'structureKN', 2800, -1],
    ['lr.winch.max-brake', 'brakeHoldingKN', 2500, 1],
    ['lr.winch.dead-turns', 'deadTurns', 3, -1],
    ['lr.winch.max-release-time', 'releaseTimeS', 3, 0.1],
    ['lr.winch.test-load', 'testLoadKN', 2800, -1],
    ['lr.winch.brake-trial', 'brakeTrialKN', 1200, -1],
    ['bv.winch.brake', 'brakeHoldingKN', 1800, -1],
    ['bv.winch.test-load', 'testLoadKN', 2800, -1],
  ])('meets %s with %s at %d and no further', (id, key, limit, step) =>
    expectEdge(WITH_WINCH, id, `tug.equipment.winch.${key}`, limit, step),
  );

  it('is never fit with a figure left out', () => {
    const unmet = (changes) =>
      winched({ ...ALL_BIND, ...changes }).checksByTopic.tug.filter(
        ({ id, role, status }) =>
          !id.includes('stability') && role === 'binding' && (status === 'missing' || status === 'fail'),
      );
    expect(unmet({})).toEqual([]);
    // The rated pull bears only on a stressed part.
    for (const key of Object.keys(WINCH).filter((name) => name !== 'ratedPullKN'))
      expect(unmet({ [`tug.equipment.winch.${key}`]: undefined }), key).not.toEqual([]);
  });

  it('is matched to the spare towline where that asks more', () => {
    expect(winched({ 'gear.spareTowline.mblKN': 3000 }).check('isc.winch.brake').required).toBeCloseTo(3300);
    expect(winched({ 'gear.spareTowline.mblKN': 2000 }).check('isc.winch.max-end-link').provided).toBeCloseTo(300);
    expect(winched({ 'gear.spareTowline.mblKN': undefined }).check('isc.winch.brake').status).toBe('missing');
  });

  it('is matched to the second line of a double tow, and to a stronger pull astern', () => {
    const formation = { kind: 'double', tows: [{ id: 't1', gear: { mainTowline: { mblKN: 3000 } } }] };
    const { check } = winched({ formation, 'tug.stability.asternPullKN': 1300 });
    expect(check('isc.winch.brake').required).toBeCloseTo(3300);
    expect(check('isc.winch.emergency-brake').required).toBe(2600);
  });

  it('holds its brake open for five minutes, or until the line has run off', () => {
    const asked = (minutes) =>
      winched({ 'tug.equipment.winch.runOffMin': minutes }).check('bki.winch.hold-open').required;
    expect([4.9, 5.1].map(asked)).toEqual([4.9, 5]);
  });

  it('lets 15 % govern the drum-end link of a light line', () => {
    const statusAt = (mblKN) => winched({ 'gear.mainTowline.mblKN': mblKN }).check('isc.winch.end-link').status;
    expect([statusAt(653), statusAt(654)]).toEqual(['not-applicable', 'pass']);
  });

  it('takes the easier of the two limits on the released drum', () => {
    const limit = (changes) =>
      winched({ 'tug.equipment.winch': { ...WINCH, ...changes } }).check('lr.winch.max-residual');
    expect(limit({ brakeHoldingKN: 900 }).provided).toBeCloseTo(45);
    expect(limit({ immersingKN: 100 }).provided).toBeCloseTo(49.05);
    expect(limit({ immersingKN: 800 }).provided).toBeCloseTo(200);
    expect(limit({ immersingKN: 2000 }).provided).toBeCloseTo(420);
  });

  it('is excused from BKI 2.G for ocean work, unless the tug works at close quarters', () => {
    const statusAs = (notation) =>
      winched({ 'tug.equipment.oceanOnly': true, 'tug.notation': notation }).check('bki.winch.max-residual').status;
    expect(['offshore', 'escort', 'harbour'].map(statusAs)).toEqual(['not-applicable', 'pass', 'pass']);
  });

  it('is tabled with each society’s limit, and the strictest named', () => {
    const assessment = winched({ 'tug.equipment.winch.releaseTimeS': 6 });
    const [{ columns, rows }] = sideBySideTables(assessment, 'kN');
    expect(columns.map(({ label }) => label)).toEqual(['Item', 'Fitted', 'ISC', 'BKI', 'LR', 'BV', 'Governs']);
    expect(rows).toContainEqual(['Time to release, s', '6', '≤ 10', '≤ 3 ✗', '≤ 3 ✗', '–', 'BKI, LR']);
    expect(rows[0].slice(1)).toEqual(['2,500.0', '2,400.0', '3,000.0 ✗', '2,400.0', '1,800.0', 'BKI']);
    const [gear] = designLoadsTable(assessment.tug.equipment, 'kN').rows;
    expect(gear).toEqual(['Towing gear', '1,200.0', '1,592.0', '1,700.0', '2,400.0', '1,800.0', 'LR']);
  });
});

describe('escort gear', () => {
  const ESCORT = {
    'tug.equipment.escortTowline': { steadyForceKN: 800, ratedForceKN: 700, mblKN: 3000 },
    'tug.equipment.escortWinch': { mode: 'active', payOutKN: 700, brakeHoldingKN: 1500, structureKN: 2000 },
  };
  const ON_BRAKE = { ...ESCORT, 'tug.equipment.escortWinch.mode': 'brake' };

  it.each([
    ['lr.escort-towline.mbl', 'escortTowline.mblKN', 1920, -1],
    ['bv.escort-towline.mbl', 'escortTowline.mblKN', 1800, -1],
    ['bcs.escort-towline.mbl', 'escortTowline.mblKN', 1760, -1],
    ['lr.escort-winch.strength', 'escortWinch.structureKN', 1920, -1],
    ['lr.escort-winch.max-pay-out', 'escortWinch.payOutKN', 770, 1],
    ['bv.escort-winch.max-pay-out', 'escortWinch.payOutKN', 1500, 1],
    ['bcs.escort-winch.max-pay-out', 'escortWinch.payOutKN', 1500, 1],
  ])('meets %s with %s at %d and no further', (id, key, limit, step) =>
    expectEdge(ESCORT, id, `tug.equipment.${key}`, limit, step),
  );

  it('may rest on the brake only under LR, in sheltered waters', () => {
    const statuses = (restriction) => {
      const { check } = assessBarge({ ...ON_BRAKE, 'tug.restriction': restriction });
      return ['lr', 'bv', 'bcs'].map((name) => check(`${name}.escort-winch.mode`).status);
    };
    expect(statuses('sheltered')).toEqual(['pass', 'fail', 'fail']);
    expect(statuses('unrestricted')).toEqual(['fail', 'fail', 'fail']);
    expectEdge(ON_BRAKE, 'lr.escort-winch.brake', 'tug.equipment.escortWinch.brakeHoldingKN', 1600, -1);
  });

  it('is sized on a rated force above the typed one', () => {
    const { check } = assessBarge({ ...ESCORT, 'tug.equipment.escortTowline.ratedForceKN': 900 });
    expect(check('bcs.escort-towline.mbl').required).toBeCloseTo(1980);
  });

  it('is sized on the records where they show more than was typed', () => {
    const escortRuns = [{ speedKnots: 10, towlineKN: 1000, towlineDeg: 60, heelDeg: 10 }];
    const { check } = assessBarge({ ...ESCORT, 'tug.stability.conditions': [{ id: 'c1', escortRuns }] });
    expect(check('bcs.escort-towline.mbl').required).toBeCloseTo(2200);
  });
});

describe('a towing hook', () => {
  const HOOK = { ...SAILING, 'tug.equipment.hook': { slip: 'mechanical', measuredAtKN: 1700 } };

  it.each([
    ['bki.hook.max-slip-force', 'tug.equipment.hook.releaseForceN', 150, 1],
    ['bki.hook.max-bridge-force', 'tug.equipment.hook.bridgeForceN', 250, 1],
    ['bv.hook.max-slip-force', 'tug.equipment.hook.releaseForceN', 150, 1],
    ['bki.hook.trial', 'tug.equipment.hook.trialKN', 1200, -1],
    ['lr.hook.test-load', 'gear.hookTestLoadKN', 2400, -1],
    ['bv.hook.test-load', 'gear.hookTestLoadKN', 1800, -1],
  ])('meets %s with %s at %d and no further', (...edge) => expectEdge(HOOK, ...edge));

  it('must slip more easily under a lighter load, and no harder under a heavier', () => {
    const limitAt = (loadKN) =>
      assessBarge({ ...HOOK, 'tug.equipment.hook.measuredAtKN': loadKN }).check('bki.hook.max-slip-force').provided;
    expect([limitAt(850), limitAt(3400)]).toEqual([75, 150]);
  });

  it('fails when its repeat test falls due on the way, or is dated after departure', () => {
    const statusOn = (day) =>
      assessBarge({ ...HOOK, 'tug.equipment.hook.testedOn': day }).check('bki.hook.repeat-test').status;
    expect(['2025-03-07', '2025-03-06', '2036-03-07', undefined].map(statusOn)).toEqual([
      'pass',
      'fail',
      'fail',
      'missing',
    ]);
    expect([monthsAfter('2027-01-31', 1), monthsAfter('2024-02-29', 24)]).toEqual(['2027-02-28', '2026-02-28']);
  });
});

describe('a stressed part', () => {
  const PART = {
    id: 'p1',
    yieldMPa: 355,
    loadKN: 1000,
    normalMPa: 50,
    shearMPa: 20,
    equivalentMPa: 55,
    workingLoadKN: 0,
  };
  const withPart = (changes, more) => winched({ 'tug.equipment.parts': [{ ...PART, ...changes }], ...more });

  // LR's design load is 2,400 kN and BV's 1,800 kN. The brake holds 2,800 kN, and 235 / 0.72 is 326.39 MPa.
  it.each([
    ['lr', { kind: 'fitting' }, 140, 244.79],
    ['lr', { kind: 'fitting', unwelded: true }, 140, 266.25],
    ['lr', { kind: 'fitting', workingLoadKN: 1500, shearMPa: 40 }, 120, 153.4],
    ['lr', { kind: 'support', unwelded: true, equivalentMPa: 70 }, 196, 277.43],
    ['lr', { kind: 'hook' }, 132, 284],
    ['lr', { kind: 'winch' }, 99, 142],
    ['lr', { kind: 'fender' }, 90, 244.79],
    ['bv', { kind: 'fitting' }, 99, 277.43],
    ['bv', { kind: 'support', normalMPa: 55 }, 154, 261.11],
    ['bv', { kind: 'shaft', shearMPa: 40 }, 112, 163.19],
    ['bv', { kind: 'winch' }, 154, 355],
    ['bv', { kind: 'fender' }, 66, 277.43],
  ])('under %s as %o bears %d of %d MPa', (ruleSet, part, actualMPa, permissibleMPa) => {
    const { required, provided } = withPart(part).check(`${ruleSet}.part.p1`);
    expect(required).toBeCloseTo(actualMPa, 1);
    expect(provided).toBeCloseTo(permissibleMPa, 1);
  });

  it.each([
    [234, 234],
    [235, 235],
    [314, 235],
    [315, 301.28],
    [354, 301.28],
    [355, 326.39],
    [389, 326.39],
    [390, 345.59],
    [690, 345.59],
  ])('takes a yield of %d MPa as a reference of %d', (yieldMPa, referenceMPa) =>
    expect(withPart({ kind: 'fender', yieldMPa }).check('lr.part.p1').provided / 0.75).toBeCloseTo(referenceMPa, 1),
  );

  it('can fail but cannot pass with a figure left out', () => {
    for (const key of ['yieldMPa', 'loadKN', 'normalMPa', 'shearMPa', 'equivalentMPa', 'workingLoadKN'])
      expect(withPart({ kind: 'fitting', [key]: undefined }).check('lr.part.p1').status, key).toBe('missing');
    expect(withPart({ kind: 'fitting', shearMPa: undefined, normalMPa: 90 }).check('lr.part.p1').status).toBe('fail');
    expect(withPart({ kind: 'fitting' }, { 'tug.notation': 'escort' }).check('lr.part.p1').status).toBe('missing');
  });

  it('names the society that governs', () => {
    expect(stressTable(withPart({ kind: 'fitting' }).tug.equipment, 'kN').rows).toEqual([
      ['Stressed part 1', 'LR', '2,800.0', 'Normal', '140 of 245', '58 %', 'Governs'],
      ['Stressed part 1', 'BV', '1,800.0', 'Von Mises', '99 of 277', '36 %', ''],
    ]);
  });
});
