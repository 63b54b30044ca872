import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, field, openTab, start, test, verdict } from './app.ts';

const LIST =
  'Name,Bollard pull (t),LOA,Beam,Draught,Cb,Speed,Class expiry\nLittle Auk,15,22,7,2.8,0.55,10,2020-01-31\nHải Phòng,70,38,11,4.5,0.58,13,2099-01-31';
const faults = async (page) => (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations;

test('imports a fleet, ranks it for a plan, and assesses a tug alone', async ({ page }) => {
  await page
    .getByLabel('Import a fleet list')
    .setInputFiles({ name: 'fleet.csv', mimeType: 'text/csv', buffer: Buffer.from(LIST) });
  await expect(page.getByRole('status')).toHaveText('2 tugs are in the fleet.');
  await expect(button(page, /^Little Auk/)).toContainText('a certificate ran out on 2020-01-31');
  await start(page, 'Loaded barge');
  await openTab(page, 'Tug');
  const ownName = await field(page, 'tug.name').inputValue();
  await button(page, 'Fleet').click();
  await button(page, 'Keep this tug').click();
  const rows = page.getByRole('table', { name: 'Tugs ranked' }).locator('tbody tr');
  await expect(rows).toContainText([ownName, 'Hải Phòng', 'Little Auk']);
  await expect(rows.first()).toContainText('✓ Fit');
  await expect(rows.nth(1)).toContainText('First expiry 2099-01-31');
  expect(await faults(page)).toEqual([]);
  await button(page, 'Use Little Auk').click();
  await expect(verdict(page)).toHaveText('✗ Not fit');

  await button(page, 'Towplan: all plans').click();
  await button(page, /^Hải Phòng/).click();
  await expect(verdict(page)).toContainText('Incomplete');
  await enter(page, { 'tug.owner': 'Fictional Towage' });
  expect(await faults(page)).toEqual([]);
  const [cover] = await pdfPages((await downloaded(page, 'Tug report (PDF)')).bytes);
  expect(cover).toContain('Fictional Towage');
  await button(page, /^Service$/).click();
  await button(page, 'Assess for today').click();
  await expect(page.getByRole('row', { name: 'Class certificate 2099-01-31' })).toContainText('Pass');
  await enter(page, { 'tug.service.assessedOn': '2099-02-01' });
  await expect(verdict(page)).toHaveText('✗ Not fit');
});
