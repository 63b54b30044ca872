import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, expectAlert, field, openTab, panel, start, test } from './app.ts';

const { beam } = JSON.parse(readFileSync('test/fixtures/box-responses.json', 'utf8'))[2];
const TITLES = ['Period (s)', 'Heave', 'Roll (deg/m)', 'Sway', 'Heave phase', 'Roll phase', 'Sway phase'];
const BEAM_CSV = [TITLES, ...beam].join('\n');

test('shows design values and heavy seas, takes a response table, and prints them', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Weather');
  await button(page, /^Motions$/).click();
  const roll = page
    .getByRole('table', { name: /Design values over the route/ })
    .getByRole('cell')
    .nth(1);
  await expect(page.getByRole('img', { name: /Responses per metre/ })).toContainText('Pitch, °/m');
  const closedFormRoll = await roll.textContent();

  await enter(page, { 'motions.responseSource': 'Panel method' });
  await page.getByLabel('Paste the beam-sea table').fill(BEAM_CSV.replace(' (deg/m)', ''));
  await button(page, 'Use the pasted beam-sea table').click();
  await expectAlert(panel(page), 'must state its unit');
  await page
    .getByLabel('Import the beam-sea table')
    .setInputFiles({ name: 'beam.csv', mimeType: 'text/csv', buffer: Buffer.from(BEAM_CSV) });
  await expect(panel(page)).toContainText('48 periods from 3 to 30 s, with phases');
  await expect(panel(page)).toContainText('The design values need');
  await enter(page, { 'motions.originAboveWaterlineM': 0, 'motions.originForwardM': 0 });
  await expect(roll).not.toHaveText(closedFormRoll);
  const tableRoll = await roll.textContent();

  await field(page, 'motions.controlledTransport').check();
  await expect(panel(page).locator('[data-check="bki.motions.headway"]')).toContainText('goes astern');
  await page.getByRole('button', { name: 't', exact: true }).click();
  await expect(page.getByRole('table', { name: /in each seaway/ })).toContainText('Pull, t');
  const axe = new AxeBuilder({ page }).include('[data-view="Motions"]').withTags(['wcag2a', 'wcag2aa']);
  expect((await axe.analyze()).violations.map(({ id }) => id)).toEqual([]);

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  for (const phrase of [`Deck, amidships ${tableRoll}`, 'Response table, beam sea', 'Panel method', 'in each seaway'])
    expect(text).toContain(phrase);
});
