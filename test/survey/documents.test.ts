import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { withAcceptance } from '../../planning-core/certificate/acceptances.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { certificateFingerprint, planFingerprint } from '../../planning-core/plan/fingerprint.ts';
import { writePlan } from '../../planning-core/plan/plan-file.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessed, atlas, barge, changed } from '../support/plans.ts';
import { approved, JPEG, surveyed } from '../support/surveyed.ts';

async function printed(kind, plan) {
  const imprint = { nowMs: Date.UTC(2027, 0, 5), programVersion: '2.0.0' };
  const { bytes, notices } = renderDocument(kind, assessed(plan), atlas, await loadFonts(plan), imprint);
  const pages = await pdfPages(bytes);
  return { bytes, notices, pages, text: pages.join(' ') };
}

const ready = surveyed(barge());
const LENGTH = 'gear.mainTowline.lengthM';

describe('the certificate’s face', () => {
  it.each([
    ['NOT READY FOR SIGNATURE', barge()],
    ['READY FOR SIGNATURE The survey is complete', ready],
    ['APPROVAL RECORDED', approved(ready)],
    ['Main towline: length', changed(approved(ready), { [LENGTH]: 1100 })],
  ])('says %s, and is a draft', async (phrase, plan) => {
    const { pages } = await printed('certificate', plan);
    expect(pages[0]).toContain(phrase);
    for (const page of pages) {
      for (const mark of ['DRAFT', certificateFingerprint(plan), 'Towplan 2.0.0']) expect(page).toContain(mark);
      expect(page.includes('RE-APPROVAL NEEDED')).toBe(phrase.startsWith('Main'));
    }
  });

  it('names every tow of a formation, with its towline', async () => {
    const second = { id: 't1', name: 'Second barge', gear: { mainTowline: { mblKN: 2600, lengthM: 1200 } } };
    const { pages, text } = await printed('certificate', barge({ formation: { kind: 'double', tows: [second] } }));
    expect(pages[0]).toContain('Name not stated Second barge not stated');
    expect(text).toContain('The main towline of Second barge is 1,200 m long');
  });

  it('bears an accepted failure with its reason, and a result that now differs', async () => {
    const short = changed(ready, { [LENGTH]: 700 });
    const { failed, check } = assessed(short);
    const plan = approved(
      changed(withAcceptance(short, check(failed[0])), { 'certificate.acceptances.a1.reason': 'Shoal water' }),
    );
    const { pages } = await printed('certificate', changed(plan, { 'certificate.approval.results': [] }));
    expect(pages[0]).toContain('(ISC Table 5.3.8): required 900 m, provided 700 m Reason: Shoal water');
    expect(pages[0]).toContain('Verdict: NOT FIT');
    expect(pages[0]).toMatch(/Towplan 1.2.3 Now, Towplan 2.0.0 Main towline: length not checked fail/);
  });
});

describe('the survey report', () => {
  it('prints recommendations, reasons, the register and pictures, and says when one is damaged', async () => {
    const { text, bytes } = await printed(
      'survey',
      changed(ready, {
        'survey.answers.lights': {
          id: 'lights',
          result: 'deficient',
          deficiency: 'Lamp out',
          recommendation: 'Renew it',
        },
        'survey.answers.oil': { id: 'oil', result: 'not-applicable', reason: 'No tanks' },
        'survey.photographs': [
          { id: 'f1', item: 'lights', caption: 'Stern light', jpeg: JPEG },
          { id: 'f2', item: 'lights', jpeg: 'data:image/jpeg;base64,/9j/AAAA' },
        ],
      }),
    );
    for (const phrase of [
      'SURVEY NOT COMPLETE',
      'Found: Lamp out Before departure: Renew it Open',
      'Reason: No tanks',
      'N-1 Fictional Test House never valid',
      '1. Stern light',
      'This picture is damaged.',
    ])
      expect(text).toContain(phrase);
    expect(Buffer.from(bytes).includes('/Subtype /Image')).toBe(true);
  });
});

it('verifies a fingerprint on the command line', () => {
  const verify = (plan, ...groups) =>
    spawnSync('node', ['dist/cli/towplan.js', 'verify', '-', ...groups], { input: writePlan(plan), encoding: 'utf8' });
  const groups = planFingerprint(ready).toUpperCase().match(/.{8}/g);
  expect(verify(ready, ...groups)).toMatchObject({ status: 0, stdout: expect.stringContaining('Matches the plan') });
  expect(verify(changed(approved(ready), { [LENGTH]: 1100 }), ...groups)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/approved snapshot.*Re-approval is needed.*\n {2}Main towline: length/),
  });
  expect(verify(ready, 'abc')).toMatchObject({ status: 2, stderr: expect.stringContaining('64 characters') });
});
