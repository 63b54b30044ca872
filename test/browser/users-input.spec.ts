import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { enter, openTab, panel, start, test } from './app.ts';

const upload = (page, content) =>
  page.getByLabel('Import route').setInputFiles({ name: 'a.gpx', mimeType: 'text/xml', buffer: Buffer.from(content) });
const gpxOf = (name, ...positions) =>
  `<gpx><rte>${positions.map(([lat, lon]) => `<rtept lat="${lat}" lon="${lon}"><name>${name}</name></rtept>`).join('')}</rte></gpx>`;
const at = (page, path) => page.locator(`[data-path="${path}"]`);

test.beforeEach(({ page }) => start(page));

test('shows markup in a name as text, on the chart and on every tab', async ({ page }) => {
  const name = '<u class="typed">A</u>';
  await upload(page, gpxOf(name.replaceAll('<', '&lt;'), [56, 2], [54, 4]));
  await expect(panel(page)).toContainText('2 waypoints');
  await page.locator('.leaflet-marker-icon.waypoint').first().hover();
  await expect(page.locator('.leaflet-tooltip', { hasText: name }).first()).toBeVisible();
  await enter(page, { 'route.speedKnots': 5 });
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expect(page.locator('.typed')).toHaveCount(0);
  }
});

test('questions tonnes typed as kN at the field, until it is put right', async ({ page }) => {
  await openTab(page, 'Tug');
  await enter(page, { 'tug.powerKW': '6000 hp', 'tug.bollardPullKN': '70 kN' });
  await expect(at(page, 'tug.bollardPullKN')).toContainText('were tonnes typed as kN?');
  await enter(page, { 'tug.bollardPullKN': '70 t' });
  await expect(at(page, 'tug.bollardPullKN')).not.toContainText('typed as kN');
});

test('questions an imported route whose latitudes and longitudes are swapped', async ({ page }) => {
  await upload(page, gpxOf('A', [49, 29], [51, 27.5], [53, 26]));
  await expect(page.locator('.route-files')).toContainText('may be swapped with the longitude');
});

test('refuses a huge file by its size', async ({ page }, { outputDir }) => {
  const path = `${outputDir}/huge.gpx`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(path, '');
  truncateSync(path, 300e6);
  await page.getByLabel('Import route').setInputFiles(path);
  await expect(page.locator('.route-files')).toContainText('huge.gpx: 300 MB is more than the 200 MB');
});
