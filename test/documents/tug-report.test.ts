import { expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { TUG_TOPICS } from '../../planning-core/tables/tug-summary-tables.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessed, atlas, barge, changed, example } from '../support/plans.ts';

const ESCORT = example('escort-tug-valletta-augusta');

async function printed(plan) {
  const imprint = { nowMs: Date.UTC(2027, 0, 5), programVersion: '1.2.3' };
  const { bytes, notices } = renderDocument('tug', assessed(plan), atlas, await loadFonts(plan), imprint);
  expect(notices).toEqual([]);
  return pdfPages(bytes);
}

it('prints every topic of the example escort tug, which is fit', async () => {
  const { verdict, tug } = assessed(ESCORT);
  expect(verdict).toBe('fit');
  const [cover, ...rest] = await printed(ESCORT);
  for (const words of ['Example Tug Delta', 'The binding checks are passed', 'BV (a proposal)'])
    expect(cover).toContain(words);
  const text = rest.join(' ');
  for (const [index, [topic, title]] of TUG_TOPICS.entries()) {
    expect(text).toContain(`${index + 1}. ${title}`);
    expect(tug[topic].findings.filter(({ status }) => status === 'pass').length, topic).toBeGreaterThan(0);
  }
  // 687 × (3400 − 687) / 1200 is 1,553.2.
  expect(text).toContain('Towing gear 687.0 1,079.0 1,187.0 1,553.2 1,187.0 – LR');
  expect(text).toContain('Limit 5 m/s, actual 3.5 m/s, used 70 %.');
  expect(text).toContain('DL = (3400 − BP) / 1200 × BP');
});

it('heads the report with a lapsing certificate, and with a towline too weak for the tug', async () => {
  const changes = { 'tug.service.certificates.class.expiresOn': '2027-06-08', 'gear.mainTowline.mblKN': 1500 };
  const text = (await printed(changed(ESCORT, changes))).slice(0, 2).join(' ');
  for (const words of ['The tug FAILS', '2 failed', 'It runs out on 2027-06-08']) expect(text).toContain(words);
});

it('is not headed as passed on a towline alone, and shows an entry that could not be read', async () => {
  const [cover] = await printed(barge({ unreadEntries: { 'tug.equipment.winch.releaseTimeS': 'slow' } }));
  expect(cover).toMatch(/INCOMPLETE.*Nothing is stated of her certificates, nor of her winch.*Every entry can be read/);
});
