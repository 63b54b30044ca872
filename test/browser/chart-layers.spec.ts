import { expect, test as online } from '@playwright/test';
import { changed, example } from '../support/plans.ts';
import { button, openPlan, start, test } from './app.ts';

const TILE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><circle r="9" fill="red"/></svg>';
const tick = (page, name) => page.getByRole('checkbox', { name });
const shownTiles = (page, kind) => page.locator(`.${kind}-tiles img:visible`);

/** Answers every outside request here, so that none leaves the machine. */
async function openWithTiles(page, baseURL) {
  const server = { isUp: true, requests: [] };
  await page.route(
    (url) => url.origin !== baseURL,
    (route) => {
      server.requests.push(route.request().url());
      return server.isUp ? route.fulfill({ contentType: 'image/svg+xml', body: TILE }) : route.abort();
    },
  );
  await page.goto('/');
  await start(page);
  await page.getByText('Layers', { exact: true }).click();
  return server;
}

test('settings from before the online layers still load, and leave them off', async ({ page }) => {
  await page.evaluate(() => localStorage.setItem('towplan.settings', '{"forceUnit":"t","palette":"night"}'));
  await page.reload();
  await start(page);
  await expect(page.locator('html')).toHaveAttribute('data-palette', 'night');
  await page.getByText('Layers', { exact: true }).click();
  await expect(tick(page, 'OpenStreetMap')).not.toBeChecked();
  await expect(tick(page, 'OpenSeaMap')).not.toBeChecked();
});

test('the chart has a warning, and a scale that agrees with its graticule', async ({ page }) => {
  await start(page);
  await expect(page.locator('.chart-legend')).toContainText('Not for navigation');
  await expect(page.locator('.chart-legend')).toContainText('1,000 NM at 15°N');
  const middleOf = async (label) => {
    const { x, width } = await page.locator('.meridian', { hasText: label }).boundingBox();
    return x + width / 2;
  };
  // A degree of longitude is 58.07 NM at 15°.
  const pxPerNm = ((await middleOf('060°E')) - (await middleOf('020°E'))) / (40 * 58.07);
  expect(Math.abs((await page.locator('.scale-bar').boundingBox()).width - 1000 * pxPerNm)).toBeLessThan(1);
  await button(page, 'Zoom in').click();
  await expect(page.locator('.chart-legend')).toContainText('500 NM');
  await expect(page.locator('.meridian', { hasText: '050°E' })).toBeVisible();
});

online('online layers load when asked for, give credit and are remembered', async ({ page, baseURL }) => {
  const server = await openWithTiles(page, baseURL);
  expect(server.requests).toEqual([]);
  await tick(page, 'OpenStreetMap').check();
  await tick(page, 'OpenSeaMap').check();
  await expect(shownTiles(page, 'seamark').first()).toBeVisible();
  expect(server.requests).toContain('https://tile.openstreetmap.org/3/4/3.png');
  await expect.poll(() => server.requests).toContain('https://tiles.openseamap.org/seamark/3/4/3.png');
  const credits = page.locator('.leaflet-control-attribution');
  await expect(credits).toContainText('© OpenStreetMap contributors');
  await expect(credits).toContainText('© OpenSeaMap contributors');
  await expect(page.locator('.waypoint')).toHaveCount(0);

  await tick(page, 'OpenSeaMap').uncheck();
  await page.goto('/');
  await start(page);
  await expect(shownTiles(page, 'street').first()).toBeVisible();
  await expect(credits).not.toContainText('OpenSeaMap');
});

online('the built-in coast stays in view when tiles fail', async ({ page, baseURL }) => {
  const server = await openWithTiles(page, baseURL);
  server.isUp = false;
  await tick(page, 'OpenStreetMap').check();
  const notice = page.getByText('OpenStreetMap did not load in full');
  await expect(notice).toBeVisible();
  await expect(shownTiles(page, 'street')).toHaveCount(0);
  await expect(page.locator('canvas.leaflet-tile').first()).toBeVisible();

  server.isUp = true;
  await button(page, 'Try OpenStreetMap again').click();
  await expect(shownTiles(page, 'street').first()).toBeVisible();
  await expect(notice).toBeHidden();
});

test('keeps the labels of ports and of the last fix clear of each other, and closes its menu', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  const fix = { id: 'e1', timeUtc: '2027-04-12T18:00:00Z', lat: 1.17, lon: 104.92 };
  await openPlan(page, changed(example('barge-batam-balikpapan'), { 'log.entries': [fix] }));
  const labels = page.locator(':is(.port, .reported-fix) span:visible');
  await expect(labels).toHaveCount(5);
  const boxes = await labels.evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  const overlap = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  expect(boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other)))).toEqual([]);

  await page.locator('.chart-layers summary').click();
  await expect(page.getByRole('group', { name: 'Online layers' })).toBeVisible();
  await page.getByLabel('Find a port').click();
  await expect(page.getByRole('group', { name: 'Online layers' })).toBeHidden();
});
