import { describe, expect, it } from 'vitest';
import { withAcceptance } from '../../planning-core/certificate/acceptances.ts';
import { resultDifferences } from '../../planning-core/certificate/approval.ts';
import { withCondition } from '../../planning-core/certificate/conditions.ts';
import { standingOf } from '../../planning-core/certificate/standing.ts';
import { verifyFingerprint } from '../../planning-core/certificate/verify.ts';
import { certificateFingerprint, planFingerprint } from '../../planning-core/plan/fingerprint.ts';
import { assessed, atlas, barge, changed, CRATE, example, portsAt } from '../support/plans.ts';
import { approved, JPEG, surveyed } from '../support/surveyed.ts';

const standing = (plan, changes = {}) => standingOf(assessed(changed(plan, changes)));
const ready = surveyed(barge());
const LENGTH = 'gear.mainTowline.lengthM';

function accepting(plan) {
  const { failed, check } = assessed(plan);
  const { certificate } = failed.reduce((held, id) => withAcceptance(held, check(id)), plan);
  const acceptances = certificate.acceptances.map((one) => ({ ...one, reason: 'Shallow route' }));
  return changed(plan, { 'certificate.acceptances': acceptances });
}

describe('readiness for signature', () => {
  it('needs a fit plan and a complete survey', () => {
    expect(standing(ready)).toMatchObject({ state: 'ready', obstacles: [] });
  });

  it.each([
    [LENGTH, 700],
    ['gear.leadLine.mblKN', undefined],
    ['survey.answers.lights', undefined],
    ['survey.documents.shackles', undefined],
    ['survey.surveyor', ' '],
    ['certificate.number', undefined],
    ['unreadEntries', { 'survey.answers.lights.closedOn': 'soon' }],
  ])('is lost with %s as %j', (path, value) => {
    expect(standing(ready, { [path]: value }).state).toBe('not-ready');
  });
});

describe('an accepted failure', () => {
  const short = accepting(changed(ready, { [LENGTH]: 700 }));
  const states = (plan, changes) => standing(plan, changes).failures.map(({ state }) => state);

  it('makes the certificate ready, and leaves the verdict', () => {
    expect(standing(short).state).toBe('ready');
    expect(assessed(short).verdict).toBe('not-fit');
  });

  it.each([
    [{ [LENGTH]: 750 }, 'accepted'],
    [{ [LENGTH]: 699.9 }, 'lapsed'],
    [{ 'certificate.acceptances.a1.reason': ' ' }, 'reason-needed'],
  ])('with %j is %s', (changes, state) => {
    expect(states(short, changes)).toEqual([state]);
  });

  it('lapses when more is required', () => {
    const weak = accepting(changed(ready, { 'gear.mainTowline.mblKN': 2300 }));
    const towline = (changes) => standing(weak, changes).failures.find(({ check }) => check.provided === 2300).state;
    expect([towline({}), towline({ 'tug.bollardPullKN': 1201 })]).toEqual(['accepted', 'lapsed']);
  });

  it('does not cover the check once its input is blank', () => {
    expect(standing(short, { [LENGTH]: undefined }).state).toBe('not-ready');
  });

  it('with no figures, lapses on any change of input', () => {
    const hooked = accepting(changed(ready, { 'gear.connection': 'hook', 'gear.hookTestLoadKN': 2000 }));
    expect(states(hooked, { title: 'Renamed' })).toEqual(['accepted']);
    expect(states(hooked, { 'route.waypoints.w2.lon': -129 })).toEqual(['lapsed']);
  });

  it('cannot be one whose requirement a blank input may yet raise', () => {
    const weak = changed(ready, { 'gear.recoveryLine.mblKN': 100 });
    expect(states(accepting(weak))).toEqual(['accepted']);
    expect(states(accepting(changed(weak, { 'gear.bridle.massT': undefined })))).toEqual(['barred']);
  });

  it('cannot be a contradiction in the inputs', () => {
    expect(states(accepting(changed(ready, { 'tow.lengthOverallM': 80 })))).toContain('barred');
  });
});

describe('the conditions', () => {
  const condition = (plan, id) => standing(plan).conditions.find((one) => one.id === id);

  it('are drafted from the assessment', () => {
    const texts = standing(example('barge-batam-balikpapan')).conditions.map(({ id }) => id);
    expect(texts).toEqual(
      expect.arrayContaining(['route', 'season', 'weather', 'speed', 'towline', 'forecasts', 'refuges', 'reporting']),
    );
    expect(condition(ready, 'towline').text).toContain('1,000 m long and breaks at no less than 2,500.0 kN');
    expect(condition(changed(ready, { 'gear.mainTowline.paidOutM': 900 }), 'towline').text).toContain('900 m paid out');
  });

  it('once reworded, have to be confirmed when their draft changes', () => {
    const reworded = withCondition(ready, condition(ready, 'towline'), { text: 'Stream all 1,000 m.' });
    expect(standing(reworded).state).toBe('ready');
    const longer = changed(reworded, { [LENGTH]: 1100 });
    expect(standing(longer).obstacles).toEqual([expect.objectContaining({ path: 'certificate.conditions.towline' })]);
    const confirmed = withCondition(longer, condition(longer, 'towline'), {});
    expect(condition(confirmed, 'towline')).toMatchObject({ text: 'Stream all 1,000 m.', isStale: false });
  });
});

describe('an approval', () => {
  const plan = approved(surveyed(barge({ 'route.ports': portsAt(['Start', 0, -140, 'departure']) })));

  it.each([
    ['route.waypoints.w2.lon', -130.001],
    ['tow.draughtM', 2.51],
    ['tug.name', 'Another'],
    [LENGTH, 1100],
    ['cargo', [CRATE]],
    ['weather.limits.waveHeightM', 4],
    ['narrative.heavyWeather', 'Press on.'],
    ['certificate.conditions', [{ id: 'own1', text: 'Daylight departure.' }]],
    ['certificate.approval.inputs.tow.draughtM', 3],
    ['certificate.approval.inputs.tow', 'unreadable'],
  ])('is needed again after a change of %s', (path, value) => {
    expect(standing(plan, { [path]: value })).toMatchObject({ state: 'reapproval-needed', changes: { length: 1 } });
  });

  it('says what changed', () => {
    expect(standing(plan, { [LENGTH]: 1100 }).changes).toMatchObject([
      { name: 'Main towline: length', old: expect.stringMatching(/1,?000 m/) },
    ]);
  });

  it.each([
    ['title', 'Renamed'],
    ['route.ports.p1.remarks', 'Pilot on channel 12'],
    ['survey.answers.lights.remark', 'New lamps'],
    ['survey.remarks', 'Fine weather'],
  ])('stands after a change of %s', (path, value) => {
    expect(standing(plan, { [path]: value }).state).toBe('approved');
  });

  it('stands after a new forecast or log entry', () => {
    const later = {
      ...plan,
      weather: { ...plan.weather, forecast: { places: [1] } },
      log: { ...plan.log, entries: [{ id: 'e1' }] },
    };
    expect(standingOf({ ...assessed(plan), plan: later }).state).toBe('approved');
  });

  it('does not hide a later deficiency', () => {
    expect(standing(plan, { 'survey.answers.lights.result': 'deficient' })).toMatchObject({
      state: 'reapproval-needed',
      obstacles: { length: 1 },
    });
  });

  it('can be given again, and keeps the one that it replaces', () => {
    const again = approved(changed(plan, { [LENGTH]: 1100 }));
    expect(standing(again).state).toBe('approved');
    expect(verifyFingerprint(again, planFingerprint(plan))).toMatchObject({
      matched: 'earlier-approval',
      holds: false,
    });
  });

  it('says which results a later version gives differently, whatever has been edited since', () => {
    const differences = (changes) => resultDifferences(changed(plan, changes).certificate.approval, atlas);
    expect(differences({ [LENGTH]: 700 })).toEqual([]);
    const results = plan.certificate.approval.results.map((one) =>
      one.title === 'Main towline: length' && one.role === 'binding' ? { ...one, required: 850 } : one,
    );
    expect(differences({ 'certificate.approval.results': results })).toMatchObject([
      { approved: { required: 850 }, now: { required: 900 } },
    ]);
    const scaled = (factor) =>
      plan.certificate.approval.results.map((one) => ({ ...one, required: one.required && one.required * factor }));
    expect(differences({ 'certificate.approval.results': scaled(1 + 1e-6) })).toEqual([]);
    expect(differences({ 'certificate.approval.results': scaled(1 + 1e-4) })).not.toEqual([]);
  });
});

describe('a printed fingerprint', () => {
  const [ofPlan, ofCertificate] = [planFingerprint(ready), certificateFingerprint(ready)];
  const plan = approved(ready);

  it.each([
    ['survey.answers.lights.result', 'deficient'],
    ['survey.photographs', [{ id: 'f1', item: 'lights', jpeg: JPEG }]],
    ['certificate.number', 'FMS-002'],
    ['certificate.conditions', [{ id: 'speed', struck: true }]],
    ['certificate.acceptances', [{ id: 'a1', check: 'isc.x', title: 'X', required: 2, provided: 1, unit: '' }]],
  ])('of the certificate, and not that of the plan, shows a change of %s', (path, value) => {
    const edited = changed(ready, { [path]: value });
    expect([ofPlan, ofCertificate].map((one) => verifyFingerprint(edited, one).matched)).toEqual(['plan', 'none']);
  });

  it.each([
    [{}, ofPlan.toUpperCase().replace(/.{4}/g, '$& '), 'plan', true],
    [{}, ofCertificate, 'certificate', true],
    [{ title: 'Renamed' }, ofPlan, 'approved-plan', true],
    [{ title: 'Renamed' }, ofCertificate, 'approved-certificate', true],
    [{ [LENGTH]: 1100 }, ofPlan, 'approved-plan', false],
    [{ [LENGTH]: 1100 }, ofCertificate, 'approved-certificate', false],
    [{ 'survey.place': 'Elsewhere' }, ofCertificate, 'approved-certificate', false],
    [{ [LENGTH]: 1100, [`certificate.approval.inputs.${LENGTH}`]: 1100 }, ofPlan, 'none', false],
    [{}, '0'.repeat(64), 'none', false],
  ])('after %j, typed as %s, matches %s', (changes, text, matched, holds) => {
    expect(verifyFingerprint(changed(plan, changes), text)).toMatchObject({ matched, holds });
  });

  it('is refused in part, or with a letter that none holds', () => {
    expect(() => verifyFingerprint(plan, ofPlan.slice(0, 16))).toThrow('has 64 characters, not 16');
    expect(() => verifyFingerprint(plan, `O${ofPlan.slice(1)}`)).toThrow('holds only 0 to 9 and a to f');
  });
});
