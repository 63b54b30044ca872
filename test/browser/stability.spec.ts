import { expect } from '@playwright/test';
import { workbookOf } from '../formats/workbook-of.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { downloaded, enter, expectAlert, field, openTab, panel, start, test, verdict } from './app.ts';

test('works a barge’s GZ curve, takes a table in its place, and prints the result', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Tow');
  await expect(page.getByRole('img', { name: /Righting lever/ })).toContainText('wind');
  await enter(page, { 'stability.hullKgM': 22 });
  await expect(verdict(page)).toContainText('Not fit');

  await enter(page, { 'stability.source': 'table', 'stability.freeSurfaceTM': 0 });
  const choose = (text) =>
    page
      .getByLabel('Import a GZ table')
      .setInputFiles({ name: 'gz.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await choose('Heel;KN\n10;2');
  await expectAlert(panel(page), 'line 1');
  await choose('Heel;GZ\n10;2\n20;3\n50;-0,5');
  await expect(field(page, 'stability.gzTable')).toHaveValue(/10\t2\n/);
  await choose(
    workbookOf({
      Notes: [['As loaded']],
      GZ: [
        ['Heel', 'GZ'],
        [10, 2.5],
        [20, 3],
        [50, -0.5],
      ],
    }),
  );
  await expect(field(page, 'stability.gzTable')).toHaveValue('0\t0\n10\t2.5\n20\t3\n50\t-0.5');
  await expect(verdict(page)).toHaveText('✓ Fit');

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  // 20° + 30° × 3 / 3.5.
  for (const phrase of ['Range of stability IS Code B 2.2 20° 45.71°', '10°: 2.5', 'A diamond by day', 'Anchor: mass'])
    expect(text).toContain(phrase);
});
