import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, openTab, panel, start, test, verdict } from './app.ts';

test('keeps the log, follows the voyage, and prints and exports both', async ({ page }) => {
  await start(page, 'Loaded barge');
  await button(page, 'Under way').click();
  await enter(page, { 'log.connected.timeUtc': '2027-04-12 06:00' });
  await button(page, 'Add an entry').click();
  const entry = {
    timeUtc: '2027-04-12 18:00',
    lat: '1 10 N',
    lon: '104 55 E',
    greatestTensionKN: 400,
    remarks: '华富708 rides well',
  };
  await enter(page, Object.fromEntries(Object.entries(entry).map(([key, text]) => [`log.entries.e1.${key}`, text])));
  await expect(page.getByRole('row', { name: /2027-04-12 18:00/ })).toContainText('12.0');
  await expect(page.locator('.reported-fix')).toHaveCount(1);
  expect((await downloaded(page, 'Export CSV')).bytes.toString()).toContain('华富708 rides well');
  expect((await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations).toEqual([]);

  await openTab(page, 'Progress');
  await expect(panel(page).getByRole('row', { name: /Nearest refuge/ })).toContainText('NM');
  await openTab(page, 'Inspections');
  await button(page, 'Add an inspection').click();
  await enter(page, { 'log.inspections.i1.areaLossPercent': 12 });
  await expect(verdict(page)).toContainText('Not fit');
  await openTab(page, 'Reports');
  await expect(page.getByRole('textbox', { name: 'Position report' })).toHaveValue(/01°10/);

  await openTab(page, 'Log');
  const text = (await pdfPages((await downloaded(page, 'Towing log (PDF)')).bytes)).join(' ');
  for (const part of ['华富708 rides well', 'Renew the towline', 'POSITION REPORT', 'Entries, twice a day'])
    expect(text).toContain(part);
});
