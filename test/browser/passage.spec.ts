import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import {
  addPosition,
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

const strip = (page) => page.getByRole('region', { name: 'Passage strip' });
const cursor = (page) => page.getByRole('slider', { name: 'Distance along the route' });

async function markPort(page, code, name) {
  await page.getByLabel('Find a port').fill(code);
  await button(page, name).first().click();
}

async function propose(page) {
  await button(page, 'Propose a route by sea').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 60_000 });
  return Number((await panel(page).locator('.readings dd').first().textContent()).replace(/[^\d.]/g, ''));
}

test('proposes a route round Jutland, or by the Kiel Canal, and Undo takes it back', async ({ page }) => {
  await start(page);
  await addPosition(page, '54 00 N 008 00 E');
  await addPosition(page, '54 35 N 011 10 E');
  await expect(page.locator('.landing')).not.toHaveCount(0);
  // By the Skaw and the Great Belt, as straight lines: 95 + 100 + 80 + 125 + 65 NM.
  expect(await propose(page)).toBeGreaterThan(420);
  await expect(page.locator('.landing')).toHaveCount(0);
  await page.getByText('Offing, canals and the part to route').click();
  await field(page, 'route.routing.kiel').check();
  expect(await propose(page)).toBeLessThan(160);
  await expect(panel(page)).toContainText('declared navigable');
  for (let undone = 0; undone < 3; undone++) await button(page, 'Undo').click();
  expect((await savedPlan(page)).route.waypoints).toHaveLength(2);
});

test('says when there is no way, and leaves the route alone', async ({ page }) => {
  await start(page);
  await addPosition(page, '42 N 051 E');
  await addPosition(page, '43 N 034 E');
  await propose(page);
  await expectAlert(page, /no way by sea.*The route is unchanged/);
  expect((await savedPlan(page)).route.waypoints).toHaveLength(2);
});

test('goes round an area drawn on the chart', async ({ page }) => {
  await start(page);
  await addPosition(page, '30 N 045 W');
  await addPosition(page, '30 N 038 W');
  const { x, y, width, height } = await page.locator('path.leg:not(.preview)').boundingBox();
  await button(page, '+ Area').click();
  for (const [byX, byY] of [
    [-40, -50],
    [40, -50],
    [40, 0],
    [0, 60],
    [-40, -50],
  ])
    await page.mouse.click(x + width / 2 + byX, y + height / 2 + byY);
  await expect(verdict(page)).toContainText('Not fit');
  await expect(panel(page)).toContainText('Area 1 is entered by WP 1 – WP 2');
  await propose(page);
  await expect(verdict(page)).toContainText('Incomplete');
  expect((await savedPlan(page)).route.avoidedAreas[0].corners).toHaveLength(4);
});

test('ties the strip to a cursor on the route, by pointer and by keyboard', async ({ page }) => {
  await start(page, /Batam/);
  const markAtStart = await page.locator('.route-cursor').boundingBox();
  await cursor(page).press('End');
  await expect(strip(page)).toContainText(/At 1,053 NM.*To Balikpapan/);
  // 320 t less 210.6 h at 18 t a day.
  await expect(strip(page)).toContainText('162 t');
  expect((await page.locator('.route-cursor').boundingBox()).x).toBeGreaterThan(markAtStart.x + 300);
  await page.locator('.leg-grip').nth(4).hover();
  await expect(strip(page)).toContainText(/At 1\d\d NM.*To Batam/);
  await button(page, 'Hide the strip').click();
  await expect(cursor(page)).toHaveCount(0);
});

test('suggests refuges, flags a shallow one, calls for fuel, and prints it all', async ({ page }) => {
  await start(page, /Batam/);
  await markPort(page, 'IDSUB', /as bunker/);
  await openTab(page, 'Passage');
  await expect(panel(page)).toContainText('Ocean towing');
  await button(page, 'Suggest refuges').click();
  await button(page, /^Add .* as a refuge/)
    .first()
    .click();
  await enter(page, { 'fuel.departureT': 270 });
  await expect(page.locator('.verdict')).toContainText(/Not fit.*Fuel/);
  await expect(panel(page)).toContainText('No fuel is counted from Surabaya');

  await openTab(page, 'Route');
  await enter(page, { 'route.ports.p2.channelDepthM': 3 });
  await expect(panel(page)).toContainText('channel too shallow (3 m)');
  await panel(page).locator('summary', { hasText: 'Surabaya' }).click();
  await button(page, 'Call at Surabaya').click();
  await page.keyboard.type('10');
  await expect(page.getByRole('row', { name: /Surabaya.*Stays 10 h\. Refuels/ })).toBeVisible();

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  for (const phrase of [
    'Ocean towing (BKI 1.A.3)',
    'Not able to sail on a forecast',
    'channel too shallow (3 m): not counted as shelter',
    'Points of no return',
    'Where sea room falls short',
    'Least depth on each leg',
    'Surabaya, to refuel',
    'Fuel, Surabaya – Balikpapan',
    'Shelter, h',
  ])
    expect(text).toContain(phrase);
});
