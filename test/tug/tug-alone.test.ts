import { describe, expect, it } from 'vitest';
import { blankRecord, recordFrom } from '../../planning-core/fleet/fleet-records.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { assessed, changed, example } from '../support/plans.ts';

const ESCORT = example('escort-tug-valletta-augusta');
const ALONE = changed(recordFrom(ESCORT, 'tug'), { 'tug.service.assessedOn': '2027-09-30' });
const alone = (changes = {}) => assessed(changed(ALONE, changes));

describe.each(['ISC', 'BKI'])('a tug alone under %s', (basis) => {
  it('is fit on her own record, with no check of a voyage', () => {
    const { verdict, checks, checksByTopic } = alone({ basis });
    expect([verdict, checks.length]).toEqual(['fit', checksByTopic.tug.length]);
  });

  it.each([
    'tug.stability',
    'tug.equipment.winch',
    'tug.service.certificates',
    'tug.service.assessedOn',
    'tug.restriction',
    'gear.connection',
    'gear.mainTowline.lengthM',
    'tug.escort.maxSpeedKnots',
  ])('is incomplete without %s', (path) => expect(alone({ basis, [path]: undefined }).verdict).toBe('incomplete'));

  it.each([
    ['plan.tug.certificate.safety-radio', { 'tug.service.assessedOn': '2027-10-01' }],
    [`${basis.toLowerCase()}.towline.mbl`, { 'gear.mainTowline.mblKN': 1600 }],
    ['plan.escort.any-society', { 'tug.stability.conditions.c1.escortMomentKNm': 5000 }],
    ['plan.inputs.consistent', { 'tug.powerKW': 1000 }],
  ])('fails %s', (id, changes) => expect(alone({ basis, ...changes }).failed).toContain(id));
});

describe('a tug alone', () => {
  it('is incomplete when new, or with an entry that cannot be read', () => {
    expect(assessed(blankRecord('tug')).verdict).toBe('incomplete');
    expect(alone({ unreadEntries: { 'tug.grossTonnage': '?' } }).waiting).toEqual(['plan.inputs.readable']);
  });

  it('is fit to escort by one society, and warned of another', () => {
    const { verdict, check } = alone({ 'tug.stability.conditions.c1.deckImmersionDeg': 9 });
    expect([verdict, check('plan.escort.warning').status]).toEqual(['fit', 'fail']);
  });

  it('has her towline sized for her widest service', () => {
    const asked = (restriction) => alone({ 'tug.restriction': restriction }).check('isc.towline.mbl').required;
    // (3.8 − 687 / 491) × 687, and 2 × 687.
    expect(['four-hours', 'sheltered'].map(asked)).toEqual([expect.closeTo(1649.4, 1), 1374]);
  });

  it('has her hook’s test held to the day', () => {
    const status = (testedOn) => alone({ 'tug.equipment.hook': { testedOn } }).check('bki.hook.repeat-test').status;
    expect(['2025-09-29', '2025-09-30', '2027-10-01'].map(status)).toEqual(['fail', 'pass', 'fail']);
  });

  it('is no way to have a plan found fit with its voyage unchecked', () => {
    const marked = changed(ESCORT, { fleetRecord: 'tug', 'tug.service.assessedOn': '2027-06-01' });
    expect(assessed(marked).failed).toEqual(['plan.tug.alone']);
  });
});

describe('what is remembered of a tug', () => {
  const HOOKED = changed(ESCORT, { 'tug.equipment.hook.testedOn': '2025-06-09' });
  const before = assessed(HOOKED).tug;

  it('outlasts an edit elsewhere', () => {
    const after = assessed(withValueAt(HOOKED, 'gear.bridle.mblKN', 2700)).tug;
    for (const topic of ['equipment', 'stability', 'escort', 'pullTest', 'outfit'])
      expect(after[topic]).toBe(before[topic]);
  });

  it.each([
    ['gear.mainTowline.mblKN', 2400],
    ['gear.hookTestLoadKN', 1500],
    ['gear.spareTowline.mblKN', 2400],
    ['route.departureUtc', '2027-06-09T04:00:00Z'],
    ['route.contingencyHours', 40],
    ['route.speedKnots', 3],
    ['fleetRecord', 'tug'],
    ['tug.bollardPullKN', 700],
    ['tug.lengthM', 20],
    ['tug.grossTonnage', 120],
    ['tug.pullTest.toMin', 11],
    ['tug.equipment.escortTowline.ratedForceKN', 800],
  ])('is not stale after an edit of %s', (path, value) => {
    const edited = withValueAt(HOOKED, path, value);
    const { findings } = assessed(edited).tug;
    expect(findings).not.toEqual(before.findings);
    expect(assessed(edited).tug).toEqual(assessed(structuredClone(edited)).tug);
  });
});
