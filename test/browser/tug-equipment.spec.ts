import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, field, openTab, test, verdict } from './app.ts';

const view = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('checks a tug’s certificates and winch, and prints its report', async ({ page }) => {
  await page.getByLabel('Open a plan file').setInputFiles('data/examples/escort-tug-valletta-augusta.towplan.json');
  await expect(verdict(page)).toHaveText('✓ Fit');
  await openTab(page, 'Tug');
  await view(page, 'Service');
  await enter(page, { 'tug.service.certificates.class.expiresOn': '8 Jun 2027' });
  await expect(verdict(page)).toHaveText('✗ Not fit');
  await expect(page.getByRole('row', { name: 'Class certificate 2027-06-08' })).toContainText('Fail');
  await enter(page, { 'tug.service.certificates.class.expiresOn': '9 Jun 2027' });
  await expect(verdict(page)).toHaveText('✓ Fit');

  await view(page, 'Equipment');
  await enter(page, { 'tug.equipment.winch.releaseTimeS': 6 });
  await expect(page.getByRole('row', { name: 'Time to release' }).first()).toContainText('≤ 10≤ 3 ✗');
  await page.locator('[data-check="bki.winch.max-release-time"]').getByRole('button').click();
  await expect(field(page, 'tug.equipment.winch.releaseTimeS')).toBeFocused();
  const { violations } = await new AxeBuilder({ page })
    .include('[data-view="Equipment"]')
    .withTags(['wcag2a', 'wcag2aa'])
    .analyze();
  expect(violations).toEqual([]);

  await view(page, 'Service');
  await expect(button(page, 'Tug report (PDF)')).toBeVisible();
  const [cover] = await pdfPages((await downloaded(page, 'Tug report (PDF)')).bytes);
  expect(cover).toContain('It falls short in');
});
