import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, field, openTab, panel, start, test, verdict } from './app.ts';

test('opens a double tow, follows its second line, and prints it', async ({ page }) => {
  await page.locator('input[type=file]').first().setInputFiles('data/examples/double-tow-naples-palermo.towplan.json');
  await expect(verdict(page)).toHaveText('✓ Fit');
  await openTab(page, 'Tug');
  await page.getByRole('button', { name: 'Formation', exact: true }).click();
  await expect(page.getByRole('img', { name: /^Double tow/ })).toContainText('750 m');
  await enter(page, { 'formation.tows.t1.gear.mainTowline.paidOutM': 520 });
  await expect(panel(page).locator('[data-check="plan.formation.gap"]')).toContainText('abreast');
  expect((await new AxeBuilder({ page }).include('[data-view="Formation"]').analyze()).violations).toEqual([]);

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  for (const phrase of ['Multiple tow', 'Gear of Example Barge Three', 'Motions and lashing of Example Barge Three'])
    expect(text).toContain(phrase);
});

test('adds a second tug, and waits for it', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Tug');
  await page.getByRole('button', { name: 'Formation', exact: true }).click();
  await enter(page, { 'formation.kind': 'several-tugs' });
  await button(page, 'Add a further tug').click();
  await expect(field(page, 'formation.tugs.t1.name')).toBeFocused();
  await expect(verdict(page)).toContainText('Not fit');
  await expect(page.locator('[data-check="isc.formation.towing-points"]')).toContainText('required 4');
});
