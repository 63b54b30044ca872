import { expect } from '@playwright/test';
import { button, enter, test } from './app.ts';

const distance = (page) => page.getByRole('row', { name: /^Distance by sea/ });
const SEARCH = { timeout: 30_000 };

async function enterEnds(page, from, to) {
  await enter(page, { 'from.lat': from[0], 'from.lon': from[1], 'to.lat': to[0], 'to.lon': to[1] });
  await page.keyboard.press('Enter');
}

test.beforeEach(async ({ page }) => {
  await button(page, 'Quick calculators').click();
  await button(page, 'Sea route').click();
});

test('finds a route in a worker, and follows the inputs', async ({ page }) => {
  await expect(distance(page)).toBeVisible(SEARCH);
  expect(page.workers()).toHaveLength(1);
  // Ten degrees of the equator are 6,378,137 m × π / 18.
  await enterEnds(page, [0, -30], [0, -20]);
  await expect(distance(page)).toContainText('601.1 NM', SEARCH);

  await enterEnds(page, [33, 31], [27, 34.5]);
  await expect(distance(page)).toContainText(/1\d,\d{3}\.\d NM/, SEARCH);
  await button(page, 'Include').click();
  await page.getByLabel('Suez Canal').check();
  await expect(page.getByText('The route uses the Suez Canal')).toBeVisible(SEARCH);
  await expect(distance(page)).toContainText(/sea4\d\d\.\d NM/);
});

test('says where there is no way', async ({ page }) => {
  await enterEnds(page, [42, 51], [43, 34]);
  await expect(page.getByText('There is no way by sea from 42°00.0′N 051°00.0′E')).toBeVisible(SEARCH);
  await expect(distance(page)).toBeHidden();
});

test('drops a search that a new input overtakes, with its worker', async ({ page }) => {
  await page.reload();
  // Holding back the coast keeps each search waiting.
  await page.context().route('**/coast-*.bin', () => undefined);
  await button(page, 'Quick calculators').click();
  const [worker] = await Promise.all([page.waitForEvent('worker'), button(page, 'Sea route').click()]);
  await expect(page.getByRole('progressbar', { name: 'Finding the way' })).toBeVisible();
  await Promise.all([worker.waitForEvent('close'), enterEnds(page, [0, -30], [0, -25])]);
  await page.context().unroute('**/coast-*.bin');
  await enterEnds(page, [0, -30], [0, -20]);
  await expect(distance(page)).toContainText('601.1 NM', SEARCH);
});
