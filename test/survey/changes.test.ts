import { describe, expect, it } from 'vitest';
import { withAcceptance } from '../../planning-core/certificate/acceptances.ts';
import { approvalWarnings } from '../../planning-core/certificate/approval-warning.ts';
import { changesSinceApproval } from '../../planning-core/certificate/approval.ts';
import { standingOf } from '../../planning-core/certificate/standing.ts';
import { verifyFingerprint } from '../../planning-core/certificate/verify.ts';
import { planFingerprint } from '../../planning-core/plan/fingerprint.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { inputsOf } from '../../planning-core/plan/records.ts';
import { surveyLines, withFinding } from '../../planning-core/survey/checklist.ts';
import { missingDocuments, withDocument, withTugPaper } from '../../planning-core/survey/documents.ts';
import { assessed, atlas, barge, changed, example, EXAMPLE_NAMES } from '../support/plans.ts';
import { approved, JPEG, surveyed } from '../support/surveyed.ts';

const ready = surveyed(barge());
const plan = approved(ready);
const state = (one) => standingOf(assessed(one)).state;

describe('what was seen', () => {
  const seen = surveyLines(ready).reduce((held, { id }) => withFinding(held, id), ready);
  const stale = (changes) =>
    surveyLines(changed(seen, changes)).flatMap((one) => (one.state === 'changed' ? one.id : []));

  it.each([
    [{ 'gear.mainTowline.mblKN': 2550 }, ['main-towline', 'terminations']],
    [{ 'gear.shackles.count': 16 }, ['shackles']],
    [{ 'route.waypoints.w2.lat': 1 }, ['plan-aboard', 'charts']],
    [{ 'tow.draughtM': 2.6 }, ['controlled-transport', 'stability', 'draught-trim']],
    [{ 'tug.name': 'Another' }, expect.arrayContaining(['winch-brakes', 'tug-papers', 'tug-crew'])],
    [{ 'tow.name': 'Another' }, expect.arrayContaining(['hull-strength', 'lights', 'towing-points'])],
    [{ title: 'Renamed', 'route.speedKnots': 5.5, 'gear.mainTowline.paidOutM': 800 }, []],
  ])('does not hold after %j', (changes, ids) => {
    expect(stale(changes)).toEqual(ids);
  });

  it('keeps the certificate from being ready until it is confirmed', () => {
    const other = changed(seen, { 'gear.shackles.count': 16 });
    expect([seen, other, withFinding(other, 'shackles')].map(state)).toEqual(['ready', 'not-ready', 'ready']);
  });

  it('holds for a rope’s certificate and a tug’s too', () => {
    const entered = withTugPaper(withDocument(ready, 'main-towline', 'main-towline'), 'certificate-class');
    const gaps = (changes) => missingDocuments(assessed(changed(entered, changes))).map(({ name }) => name);
    expect(gaps({})).toEqual([]);
    expect(gaps({ 'gear.mainTowline.lengthM': 1100, 'tug.name': 'Another' })).toEqual([
      'Main towline: certificate',
      'Tug: class certificate',
    ]);
    expect(gaps({ 'survey.tugPapers.certificate-registry.issuer': undefined })).toEqual([
      'Tug: certificate of registry',
    ]);
  });
});

describe('an approval', () => {
  const names = (changes) => changesSinceApproval(changed(plan, changes)).map(({ name }) => name);

  it.each([
    [{ 'certificate.number': 'FMS-002' }, 'Certificate number'],
    [{ 'certificate.organisation': 'Others' }, 'Issuing organisation'],
    [{ 'survey.surveyor': 'Another' }, 'Surveyor'],
    [{ 'survey.answers.oil': { id: 'oil', result: 'not-applicable', reason: 'None' } }, 'Survey: No more oil'],
    [{ 'survey.documents.main-towline.number': 'N-2' }, 'Register: Main towline'],
    [{ 'survey.tugPapers.certificate-class.number': 'N-2' }, 'Register: a certificate of the tug'],
    [{ 'log.inspections': [{ id: 'i1', areaLossPercent: 12, renewedUtc: '2027-01-06T00:00:00Z' }] }, 'Main towline'],
  ])('is needed again after %j', (changes, name) => {
    expect(names(changes)).toEqual([expect.stringContaining(name)]);
  });

  it('stands after remarks, pictures, queries and the log', () => {
    expect(
      names({
        'survey.answers': [...plan.survey.answers, { id: 'rudder', remark: 'None fitted' }],
        'survey.photographs': [{ id: 'f1', item: 'lights', jpeg: JPEG }],
        'tug.pullTest.remarks': 'Calm day',
        'review.queries': [{ id: 'q1', text: 'Why?' }],
        'log.entries': [{ id: 'e1', greatestTensionKN: 300 }],
        'log.inspections': [{ id: 'i1', areaLossPercent: 4 }],
      }),
    ).toEqual([]);
  });

  it('warns of a result that this version gives otherwise', () => {
    const results = plan.certificate.approval.results.map((one) =>
      one.id === 'isc.towline.mbl' ? { ...one, required: 2000 } : one,
    );
    expect(approvalWarnings(assessed(plan), atlas)).toEqual([]);
    expect(approvalWarnings(assessed(changed(plan, { 'certificate.approval.results': results })), atlas)).toEqual([
      { headline: 'Results differ from the approval', detail: expect.stringMatching(/1\.2\.3.*breaking load/) },
    ]);
  });

  const leaves = (value, path) =>
    typeof value === 'object'
      ? Object.entries(value)
          .slice(0, Array.isArray(value) ? 1 : Infinity)
          .flatMap(([key, member]) => leaves(member, [...path, key]))
      : [[path.join('.'), value]];
  const another = (value) =>
    typeof value === 'boolean' ? !value : /^20\d\d-\d\d-/.test(value) ? value.replace('20', '21') : value + 1;
  const EXEMPT =
    /^(title|reference|preparedBy|route\.ports\.0\.remarks|tug\.pullTest\.remarks|weather\.(forecast|replay)\..*)$/;

  it.each(EXAMPLE_NAMES.slice(3))('and the fingerprint show a change to any input of %s', (name) => {
    const whole = approved(example(name));
    const escaping = leaves(inputsOf(whole), []).filter(([path, value]) => {
      const edited = withValueAt(whole, path, another(value));
      const needsApproval = changesSinceApproval(edited).length > 0;
      return planFingerprint(edited) === whole.certificate.approval.fingerprint || needsApproval === EXEMPT.test(path);
    });
    expect(escaping).toEqual([]);
  });
});

describe('a towline condemned in the log', () => {
  const condemned = changed(plan, { 'log.inspections': [{ id: 'i1', isDistorted: true }] });
  const assessment = assessed(condemned);

  it('cannot be accepted', () => {
    const accepted = withAcceptance(condemned, assessment.check('isc.towline.condition'));
    const { failures, obstacles } = standingOf(
      assessed(changed(accepted, { 'certificate.acceptances.a1.reason': 'Fine' })),
    );
    expect([failures[0].state, obstacles.length]).toEqual(['barred', 1]);
  });

  it('unsettles the approval, and a fingerprint that still matches', () => {
    expect(approvalWarnings(assessment, atlas)).toMatchObject([{ detail: expect.stringContaining('awaits renewal') }]);
    expect(verifyFingerprint(condemned, planFingerprint(plan))).toMatchObject({ matched: 'plan', holds: false });
  });
});

it('names a misspelt key in the approved snapshot, and still opens the plan', () => {
  const text = writePlan(approved(surveyed(barge()))).replace(/("inputs":.*?)"draughtM"/s, '$1"draugthM"');
  expect(changesSinceApproval(readPlan(text)).map(({ name }) => name)).toEqual([
    expect.stringMatching(/certificate\.approval\.inputs, \w+\.draugthM is not a known key \(is "draughtM" meant/),
  ]);
});
