import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import {
  button,
  downloaded,
  enter,
  expectAlert,
  field,
  openTab,
  panel,
  savedPlan,
  start,
  test,
  verdict,
} from './app.ts';

const EXAMPLE = /deck cargo/;
const TOWLINE = '[data-check="isc.towline.mbl"]';

const desk = (page, name) => page.getByRole('banner').getByRole('button', { name, exact: true }).click();
const group = (page, name) => panel(page).getByRole('group', { name, exact: true });

async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).include('.panel').analyze()).violations).toEqual([]);
}

test('a reviewer reads, prints and tries a plan without changing it', async ({ page }) => {
  await start(page, EXAMPLE);
  const before = await savedPlan(page);
  await desk(page, 'Review');
  await expect(page.locator('section', { hasText: 'five thinnest margins' }).locator('.check')).toHaveCount(5);
  await expect(panel(page)).toContainText('The built-in wave climate is modelled');
  await expectAccessible(page);
  expect(await pdfPages((await downloaded(page, 'Review (PDF)')).bytes)).toHaveLength(2);

  await openTab(page, 'What-if');
  await page.getByLabel('Weaker tug').press('End');
  await expect(group(page, 'What if')).toContainText('Not fit');
  await expect(page.getByRole('table', { name: 'Binding checks moved' })).toContainText('Fail');
  await expect(verdict(page)).toContainText('Fit');
  await expectAccessible(page);
  expect(await savedPlan(page)).toEqual(before);
});

test('a query is raised on a check, answered, and compared with the revision', async ({ page }) => {
  await start(page, EXAMPLE);
  await openTab(page, 'Checks');
  await page.locator(`${TOWLINE} summary`).click();
  await button(page, 'Query this check').click();
  await expect(field(page, 'review.queries.q1.text')).toBeFocused();
  await page.keyboard.type('Is the wire new?');
  await expectAccessible(page);
  const queried = await downloaded(page, 'Save file');

  await desk(page, 'Plan');
  await openTab(page, 'Gear');
  await enter(page, { 'gear.mainTowline.mblKN': 1500 });
  await openTab(page, 'Checks');
  await expect(panel(page)).toContainText('1 open query to answer.');
  await expect(page.locator(TOWLINE)).toContainText('1 open query');
  await expect(group(page, 'Query 1')).toContainText(/When raised: Pass.*Now: Fail.*Is the wire new\?/);
  await field(page, 'review.queries.q1.answer').pressSequentially('No: derated.');
  await expect(panel(page)).toContainText('No query waits');
  await expectAccessible(page);

  await desk(page, 'Review');
  await openTab(page, 'Queries');
  await expect(field(page, 'review.queries.q1.text')).toHaveCount(0);
  await page.getByLabel('Closed by the reviewer').check();
  expect((await savedPlan(page)).review.queries).toMatchObject([
    { check: { id: 'isc.towline.mbl' }, text: 'Is the wire new?', answer: 'No: derated.', closed: true },
  ]);

  await openTab(page, 'Compare');
  const choose = (name, buffer) =>
    page.getByLabel('Compare with a file').setInputFiles({ name, mimeType: 'application/json', buffer });
  await choose('notes.json', Buffer.from('{}'));
  await expectAlert(page, 'notes.json: this is not a Towplan plan');
  await choose('first.towplan.json', queried.bytes);
  await expect(group(page, 'Inputs changed').locator('tbody tr')).toHaveText([/Main towline: breaking load.*1500 kN/]);
  await expect(group(page, 'Later')).toContainText('Not fit');
  await expectAccessible(page);
  await button(page, 'Swap earlier and later').click();
  await expect(group(page, 'Earlier')).toContainText('Not fit');
});
