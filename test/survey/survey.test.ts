import { describe, expect, it } from 'vitest';
import { TOW_KINDS } from '../../planning-core/rules/isc/least-speed.ts';
import { CHECKLIST, surveyLines } from '../../planning-core/survey/checklist.ts';
import { missingDocuments } from '../../planning-core/survey/documents.ts';
import { surveyProgress } from '../../planning-core/survey/progress.ts';
import { assessed, barge, changed, CRATE, SHORT_BENIGN } from '../support/plans.ts';
import { surveyed } from '../support/surveyed.ts';

const asked = (changes) => surveyLines(barge(changes)).map(({ id }) => id);
const obstacles = (plan) => surveyProgress(assessed(plan)).obstacles.map(({ text }) => text);

describe('the checklist', () => {
  const MANNED = { 'tow.ridingCrew': 2, 'gear.emergencyTowline': {} };

  it('holds under BKI the spare gear that the verdict leaves to survey', () => {
    expect(asked({ basis: 'BKI' })).toEqual(expect.arrayContaining(['spares', 'chafe', 'terminations']));
  });

  it('gives each item an id of its own, that a plan can store, and a clause', () => {
    const items = CHECKLIST.flatMap((part) => part.items);
    expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
    expect(items.filter(({ ISC, BKI }) => !ISC && !BKI)).toEqual([]);
    expect(() => barge({ 'survey.answers': items.map(({ id }) => ({ id })) })).not.toThrow();
  });

  it.each([
    ['liferafts', { 'tow.ridingCrew': 1 }, { 'tow.ridingCrew': 0 }],
    ['liferafts', { unreadEntries: { 'tow.ridingCrew': 'four' } }, {}],
    ['draught-mark', {}, { 'tow.ridingCrew': 1 }],
    ['damage-stability', { 'tow.ridingCrew': 13 }, { 'tow.ridingCrew': 12 }],
    ['propeller', { 'tow.kind': 'ship' }, {}],
    ['unit-legs', { 'tow.kind': 'jack-up' }, { 'tow.kind': 'semi-submersible' }],
    ['cargo-securing', { cargo: [CRATE] }, {}],
    ['hook-release', { 'gear.connection': 'hook' }, {}],
    ['hook-release', { 'gear.connection': undefined }, {}],
    ['winch-release', { 'gear.connection': undefined }, { 'gear.connection': 'hook' }],
    ['multiple-risk', { basis: 'BKI', 'formation.kind': 'tandem' }, {}],
    ['multiple-tugs', { 'formation.tugs': [{ id: 't1' }] }, { 'formation.kind': 'tandem' }],
    ['liferafts', { 'formation.tows': [{ id: 't1', ridingCrew: 2 }] }, { 'formation.tows': [{ id: 't1' }] }],
    ['emergency-towline', { ...MANNED, basis: 'BKI' }, MANNED],
    ['boarding-radio', { 'weather.serviceArea': 'coastal' }, { basis: 'BKI' }],
    ['winch-safety', {}, { 'gear.connection': 'hook' }],
    ['class-lapsed', { 'alsoBinding.BKI': true }, {}],
    ['draught-mark', {}, { basis: 'BKI' }],
  ])('holds %s with %j, and not with %j', (id, held, leftOut) => {
    expect(asked(held)).toContain(id);
    expect(asked(leftOut)).not.toContain(id);
  });

  it.each(Object.keys(TOW_KINDS))('for an unknown kind of tow holds every item of a %s', (kind) => {
    for (const basis of ['ISC', 'BKI']) {
      const tow = { basis, 'tow.ridingCrew': 3 };
      expect(asked({ ...tow, 'tow.kind': undefined })).toEqual(
        expect.arrayContaining(asked({ ...tow, 'tow.kind': kind })),
      );
    }
  });
});

describe('a survey', () => {
  const complete = surveyed(barge());
  const withLights = (answer) => changed(complete, { 'survey.answers.lights': { id: 'lights', ...answer } });
  const OPEN = ['1 item with an open deficiency'];

  it.each([
    [{ result: 'satisfactory' }, []],
    [{ remark: 'Seen' }, ['1 item not yet surveyed']],
    [{ result: 'not-applicable', reason: ' ' }, ['1 item marked not applicable with no reason']],
    [{ result: 'not-applicable', reason: 'Carried by the next tow' }, []],
    [{ result: 'deficient' }, OPEN],
    [{ result: 'satisfactory', deficiency: 'Stern light out' }, OPEN],
    [{ result: 'not-applicable', reason: 'None', recommendation: 'Renew it' }, OPEN],
    [{ result: 'deficient', closure: 'Renewed' }, OPEN],
    [{ result: 'deficient', closedOn: '2027-01-05' }, OPEN],
    [{ result: 'deficient', closure: 'Renewed', closedOn: '2027-01-05' }, []],
  ])('with the answer %j leaves %j', (answer, left) => {
    expect(obstacles(withLights(answer))).toEqual(left);
  });

  it('keeps the answers to items that stop applying, and a deficiency among them stays open', () => {
    const manned = surveyed(barge({ 'tow.ridingCrew': 2 }), { 'survey.answers.liferafts.result': 'deficient' });
    const unmanned = changed(manned, { 'tow.ridingCrew': undefined });
    expect(surveyLines(unmanned).find(({ id }) => id === 'crew-radio')).toMatchObject({
      applies: false,
      state: 'satisfactory',
    });
    expect(obstacles(unmanned)).toContain(OPEN[0]);
  });

  it('holds open a deficiency under an item that this version does not know', () => {
    const answers = [...complete.survey.answers, { id: 'later-item', result: 'deficient' }];
    expect(obstacles(changed(complete, { 'survey.answers': answers }))).toEqual(OPEN);
  });

  it('refuses a photograph that is an address', () => {
    const photographs = [{ id: 'f1', item: 'lights', jpeg: 'photo.jpg' }];
    expect(() => barge({ 'survey.photographs': photographs })).toThrow(/photographs\[0\].jpeg must be a JPEG picture/);
  });
});

describe('the register', () => {
  // 60 NM at 5 kn is 12 h, so the tow arrives at 18:01 on 1 March.
  const dated = surveyed(barge({ ...SHORT_BENIGN, 'route.departureUtc': '2027-03-01T06:00:00Z' }));
  const states = (entry, changes = {}) => {
    const towline = { id: 'main-towline', kind: 'main-towline', number: '7', issuer: 'Maker', ...entry };
    const plan = changed(dated, { 'survey.documents.main-towline': towline, ...changes });
    return missingDocuments(assessed(plan)).map(({ state }) => state);
  };

  it('names what this tow needs, with its clause', () => {
    const needed = missingDocuments(assessed(barge({ cargo: [CRATE] })));
    expect(needed).toContainEqual({
      name: 'Seafastening weld procedure and report',
      clause: 'ISC 1.6.7(3)',
      state: 'missing',
    });
    expect(needed.map(({ name }) => name).join()).not.toMatch(/hook|manual/);
  });

  it.each([
    [{ 'tow.kind': 'ship' }, 'Tow: strength assessment'],
    [{ basis: 'BKI', 'motions.controlledTransport': true }, 'Weather office’s advice for the voyage'],
  ])('with %j asks for %s', (changes, name) => {
    expect(missingDocuments(assessed(barge(changes))).map((line) => line.name)).toContain(name);
  });

  it('asks for the papers of each further tow and tug', () => {
    const names = (changes) => missingDocuments(assessed(changed(dated, changes))).map(({ name }) => name);
    expect(names({ 'formation.tows': [{ id: 't1', kind: 'barge' }] })).toContain(
      'Tow: intact stability as towed, 2 of 2',
    );
    expect(names({ 'formation.tugs': [{ id: 't1' }] })).toEqual(
      expect.arrayContaining([
        'Main towline: certificate, 2 of 2',
        'Further tug: certificates, by the first to expire',
      ]),
    );
  });

  it.each([
    [{ expiresOn: '2027-03-01' }, {}, []],
    [{ expiresOn: '2027-02-28' }, {}, ['expires too soon']],
    [{ expiresOn: '2027-03-01' }, { 'route.contingencyHours': 5 }, []],
    [{ expiresOn: '2027-03-01' }, { 'route.contingencyHours': 6 }, ['expires too soon']],
    [{ expiresOn: '2027-02-28', neverExpires: true }, {}, ['expires too soon']],
    [{ expiresOn: '2027-02-28' }, { 'route.departureUtc': undefined }, ['voyage not dated']],
    [{ expiresOn: '2027-03-01' }, { 'route.contingencyHours': undefined }, ['voyage not dated']],
    [{ neverExpires: true }, { 'tug.service.certificates': {} }, ['missing']],
    [{ neverExpires: true }, { 'tug.service.certificates.class': {} }, ['missing']],
    [{ neverExpires: true }, { 'tug.service.certificates.class.expiresOn': '2027-02-28' }, ['expires too soon']],
    [{ neverExpires: true }, { 'tug.service.certificates.class.expiresOn': '2027-03-01' }, []],
    [{}, {}, ['details missing']],
    [{ neverExpires: true, issuer: undefined }, {}, ['details missing']],
    [{ waiver: 'Hired with the tug' }, {}, []],
  ])('judges %j with %j as %j', (entry, changes, expected) => {
    expect(states(entry, changes)).toEqual(expected);
  });
});
