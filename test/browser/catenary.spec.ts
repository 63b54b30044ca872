import { expect } from '@playwright/test';
import { enter, openTab, start, test, verdict } from './app.ts';

test('draws the towline over the seabed, leg by leg, and follows the certificate', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Gear');
  await expect(page.locator('[data-check="plan.catenary.clearance"]')).toContainText('too near the bottom');
  await expect(page.locator('[data-path="gear.mainTowline.paidOutM"]')).toContainText('m of line clears the bottom');
  const parts = page.getByRole('table', { name: 'The line, from tug to tow' });
  await expect(parts).toContainText('107, estimated');
  await enter(page, { 'gear.mainTowline.massKgPerM': 14, 'gear.mainTowline.lowTensionKN': 250 });
  await expect(parts.getByRole('cell', { name: '119', exact: true })).toBeVisible();
  const profile = page.getByRole('img', { name: /^The line on the leg/ });
  await expect(profile).toContainText('at 250.0 kN');
  const before = await profile.getAttribute('aria-label');
  await page.getByLabel('Leg drawn').selectOption({ index: 6 });
  await expect(profile).not.toHaveAttribute('aria-label', before);
  await expect(verdict(page)).toHaveText('✓ Fit');
});
