import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { exposureParticulars } from '../../planning-core/review/exposure.ts';
import { reliedOn, thinnestMargins } from '../../planning-core/review/findings.ts';
import { weakened } from '../../planning-core/review/adverse-plan.ts';
import { ownEntries, ownEntryText } from '../../planning-core/review/own-entries.ts';
import { movedChecks } from '../../planning-core/review/moved-checks.ts';
import { portfolioCsv, portfolioRow } from '../../planning-core/review/portfolio.ts';
import { openQueries, standingText, withQuery } from '../../planning-core/review/queries.ts';
import { pdfPages } from '../support/pdf-text.ts';
import {
  assessBarge,
  barge,
  assessed,
  atlas,
  changed,
  CRATE,
  example,
  EXAMPLE_NAMES,
  waypointsAt,
} from '../support/plans.ts';

const RAISED = '2027-03-01T09:00:00Z';

describe('the review page', () => {
  it('ranks the passes that bind, and leaves out counts and failures', () => {
    const { checks } = assessBarge({ 'gear.leadLine.mblKN': 295, 'gear.recoveryLine.mblKN': 10 });
    const margins = thinnestMargins(checks);
    // The lead line, the three towlines at twice the pull, and a fitting at 1.5 times the towline.
    expect(margins.map(({ utilisation }) => utilisation)).toEqual([294 / 295, 0.96, 0.96, 0.96, 3750 / 4000]);
  });

  it('lists an override once, with each check that rests on it, advice included', () => {
    const { checks } = assessBarge({ 'tug.efficiencyPercent': 80, 'passage.storm.partedDriftKnots': 1 });
    const overrides = reliedOn(checks, 'override');
    expect(overrides.map(({ text }) => text)).toEqual([
      expect.stringContaining('efficiency'),
      expect.stringContaining('drift'),
    ]);
    expect(overrides[0].checks.map(({ id }) => id)).toContain('isc.pull.holding');
  });

  it('lists each tick and each entry in place of a default, though no check declares it', () => {
    const plan = barge({
      'route.waypoints': waypointsAt([0, 0], [0, 1, { legIsApproach: true }], [0, 2, { legIsApproach: true }]),
      'tow.wettedAreaM2': 2000,
      'gear.chafingChain.otherProtection': true,
      'passage.underKeelClearanceM': 0,
      'tug.service.certificates.class.standing': 'not-prescribed',
    });
    expect(ownEntries(plan, 'kN').map(ownEntryText)).toEqual(
      expect.arrayContaining([
        'Waypoints: this leg is a port approach (2)',
        expect.stringMatching(/^Tow: wetted area, 2,?000 m²$/),
        'Chafing chain: chafe is prevented by other means',
        'Passage: under-keel clearance, 0 m',
        'Class certificate: validity, Not prescribed for this tug',
      ]),
    );
    expect(ownEntries(plan, 'kN').map(({ path }) => path)).not.toContain('tow.lengthM');
  });

  it('weakens every tug of a formation', () => {
    const second = { id: 't1', bollardPullKN: 1000, freeSpeedKnots: 12 };
    const { tug, formation } = weakened(barge({ formation: { kind: 'several-tugs', tugs: [second] } }), 25);
    expect([tug, formation.tugs[0]].map(({ pullCurve }) => pullCurve[0].forceKN)).toEqual([900, 750]);
  });

  it('tells a cyclone basin in season from one out of it, and from the unknown', () => {
    const basins = (changes) => new Map(exposureParticulars(assessBarge(changes))).get('Cyclone basins');
    const leaving = (month) => ({
      'route.waypoints': waypointsAt([20, -60], [20, -59]),
      'route.departureUtc': `2027-${month}-10T00:00:00Z`,
    });
    expect(basins(leaving('09'))).toMatch(/^In season: North Atlantic \(peak\)$/);
    expect(basins(leaving('02'))).toBe('Out of season: North Atlantic');
    expect(basins({ 'route.waypoints': [] })).toBe('not yet known');
  });
});

describe('a query', () => {
  const planned = assessBarge({ cargo: [CRATE], 'tow.gmM': 10, 'review.reviewer': 'Hull desk' });
  const lashing = planned.checksByTopic.cargo.find(({ utilisation }) => utilisation !== null);
  const queried = readPlan(writePlan(withQuery(planned.plan, lashing, RAISED)));
  const standing = (changes) => standingText(queried.review.queries[0], assessed(changed(queried, changes)).checks);

  it('moves neither fingerprint nor checks', () => {
    expect(queried.review.queries).toMatchObject([{ check: { id: lashing.id }, raisedBy: 'Hull desk' }]);
    expect(assessed(queried)).toMatchObject({ fingerprint: planned.fingerprint, checks: planned.checks });
  });

  it('is open until it has words for an answer, or is closed', () => {
    const open = (key, value) => openQueries(changed(queried, { [`review.queries.q1.${key}`]: value }).review).length;
    expect([open('answer', ' '), open('answer', 'Doubled.'), open('closed', true)]).toEqual([1, 0, 0]);
  });

  it('outlives its check, and notices another in its place', () => {
    expect(standing({})).not.toContain('When raised');
    expect(standing({ 'cargo.c1.massT': 150 })).toMatch(/^When raised: .* Now: /);
    expect(standing({ cargo: [] })).toMatch(/no longer has this check/);
    expect(standing({ 'cargo.c1.name': 'Reel' })).toMatch(/Now .*Reel/);
  });
});

it('puts first the checks that turned between two revisions, and keeps those that went', () => {
  const before = assessBarge({ cargo: [CRATE], 'tow.gmM': 10 });
  const moved = movedChecks(before.checks, assessBarge({ 'gear.mainTowline.mblKN': 2300 }).checks);
  expect(moved[0]).toMatchObject({ id: 'isc.towline.mbl', old: { status: 'pass' }, new: { status: 'fail' } });
  expect(moved.some(({ title, new: now }) => title.includes('Crate') && now === undefined)).toBe(true);
  expect(moved.map(({ id }) => id)).not.toContain('isc.lead-line.mbl');
});

it('writes no user’s text as a formula, whichever separator the spreadsheet expects', () => {
  const names = { title: '=1+1', reference: ' \t@SUM(A1)', 'tow.name': 'a;-2+3', 'tug.name': '华富708, "Hải"\n+1' };
  const csv = portfolioCsv([portfolioRow('+a.json', assessBarge(names))]);
  expect(csv.trim().split('\n')).toHaveLength(2);
  expect(Papa.parse(csv, { header: true }).data[0]).toMatchObject({
    file: "'+a.json",
    title: "'=1+1",
    reference: "'  @SUM(A1)",
    tow: "a;'-2+3",
    tug: '华富708, "Hải" +1',
    distanceNm: '601.1',
  });
});

describe('the printed review', () => {
  const squeezed = (text) => text.replace(/\s/g, '');

  async function printed(plan) {
    const assessment = assessed(plan);
    const imprint = { nowMs: 0, programVersion: 'test' };
    const pages = await pdfPages(renderDocument('review', assessment, atlas, await loadFonts(plan), imprint).bytes);
    // Without the furniture, a paragraph reads on across the break.
    const text = squeezed(pages.map((page) => page.replace(/Verdict: [A-Z ]+ Review · .*$/, '')).join(''));
    for (const { role, status, title, assumptions } of assessment.checks.filter(({ role }) => role === 'binding')) {
      if (status === 'fail') expect(text, role).toContain(squeezed(title));
      for (const { kind, text: words } of assumptions) if (kind !== 'method') expect(text).toContain(squeezed(words));
    }
    return { pages, text };
  }

  it.each(EXAMPLE_NAMES)('holds all that %s relies on in two pages', async (name) => {
    expect((await printed(example(name))).pages.length).toBeLessThanOrEqual(2);
  });

  it('runs over sooner than drop a failure, an override or a query', async () => {
    const cargo = Array.from({ length: 12 }, (_, at) => ({ ...CRATE, id: `c${at}`, name: `Crate ${at}`, massT: 400 }));
    const queries = [{ id: 'q1', text: 'Call at Świnoujście?', answer: 'No: at Hải Phòng.' }];
    const plan = changed(example(EXAMPLE_NAMES[0]), { cargo, 'tug.efficiencyPercent': 70, 'review.queries': queries });
    const { pages, text } = await printed(plan);
    expect(pages.length).toBeGreaterThan(2);
    for (const words of ['Query 1, answered', queries[0].text, queries[0].answer])
      expect(text).toContain(squeezed(words));
  });

  it('prints for a plan with nothing in it', async () => {
    const { text } = await printed(readPlan('{"format":"towplan","version":1,"basis":"ISC"}'));
    expect(text).toMatch(/INCOMPLETE.*Inputsstillneeded/);
  });
});
