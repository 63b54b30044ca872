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

const markers = (page) => page.locator('.waypoint');

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, [x, y], byX, byY) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + byX, y + byY, { steps: 6 });
  // A pause, so that the chart does not coast on.
  await page.waitForTimeout(150);
  await page.mouse.up();
}

test.beforeEach(({ page }) => start(page));

test('adds, inserts, drags, renames and deletes waypoints, with undo and redo', async ({ page }) => {
  await page.mouse.click(560, 560);
  await page.mouse.click(720, 560);
  await page.mouse.click(640, 560);
  await expect(markers(page)).toHaveCount(3);
  await drag(page, await centreOf(markers(page).nth(1)), 0, 60);
  const [first, middle, last] = (await savedPlan(page)).route.waypoints;
  expect([first.lon < middle.lon, middle.lon < last.lon, middle.lat < first.lat - 5]).toEqual([true, true, true]);

  await markers(page).nth(1).click();
  await enter(page, {
    [`route.waypoints.${middle.id}.name`]: 'A & <b>B</b>',
    [`route.waypoints.${middle.id}.lat`]: '10°30′S',
  });
  await page.keyboard.press('Enter');
  await field(page, `route.waypoints.${middle.id}.lat`).clear();
  await page.keyboard.type('02 72.0 S\n');
  await expectAlert(page, '60 or more minutes');
  await expect(page.getByRole('row', { name: /A & <b>B<\/b> 10°30\.0′S/ })).toBeVisible();
  await button(page, 'Delete waypoint').click();
  await markers(page).first().click({ button: 'right' });
  await expect(markers(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(markers(page)).toHaveCount(3);
  await button(page, 'Redo').click();
  await expect(markers(page)).toHaveCount(2);
});

test('assesses nothing until a drag ends, and then redraws only near that waypoint', async ({ page }) => {
  for (const x of [480, 560, 640, 720]) await page.mouse.click(x, 560);
  await expect(markers(page)).toHaveCount(4);
  const distance = panel(page).getByRole('definition').first();
  const [before, farMark] = [await distance.textContent(), await markers(page).last().elementHandle()];
  const [x, y] = await centreOf(markers(page).first());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 60, { steps: 4 });
  await expect.poll(async () => (await centreOf(markers(page).first()))[1]).toBeCloseTo(y + 60, -1);
  await expect(distance).toHaveText(before);
  await page.mouse.up();
  await expect(distance).not.toHaveText(before);
  await expect(markers(page)).toHaveText(['1', '2', '3', '4']);
  expect(await farMark.evaluate((mark) => mark.isConnected)).toBe(true);
});

test('draws one short leg across 180°, and stores clicks beyond it in range', async ({ page }) => {
  await addPosition(page, '17°00′S 178°30′E');
  await addPosition(page, '17 30 S 179 00 W');
  await expect(panel(page)).toContainText('146.6 NM');
  for (const byX of [-150, 300]) {
    await drag(page, [430, 520], byX, 0);
    const [[westX], [eastX]] = [await centreOf(markers(page).nth(0)), await centreOf(markers(page).nth(1))];
    expect(eastX - westX).toBeGreaterThan(50);
    expect((await page.locator('path.leg:not(.preview)').boundingBox()).width).toBeLessThan(eastX - westX + 30);
  }
  const [x, y] = await centreOf(markers(page).nth(1));
  await page.mouse.click(x + 45, y + 60);
  await expect(markers(page).nth(2)).toBeInViewport();
  expect((await savedPlan(page)).route.waypoints[2].lon).toBeCloseTo(-178, 0);
});

test('changes a leg to a great circle', async ({ page }) => {
  await addPosition(page, '34 S 152 E');
  await addPosition(page, '33 N 119 W');
  await button(page, 'WP 2').click();
  await enter(page, { 'route.waypoints.w2.legType': 'great-circle' });
  await expect(panel(page)).toContainText('6,418.9 NM');
});

test('joins searched ports, flags the land between them, and takes anchorages', async ({ page }) => {
  await page.getByLabel('Find a port').fill('rotterdam');
  await button(page, 'Rotterdam as departure').click();
  await page.getByLabel('Find a port').fill('DE HAM');
  await button(page, 'Hamburg as destination').click();
  await expect(page.locator('path.leg.over-land')).toHaveCount(1);
  await expect(page.getByRole('row', { name: /Hamburg.*Over land/ })).toBeVisible();
  await expect(verdict(page)).toContainText('Not fit');

  await button(page, '+ Anchorage').click();
  await page.mouse.click(300, 200);
  await page.getByText('Add an anchorage or an unlisted port').click();
  await page.getByLabel('Position of the anchorage').fill('54 10 N 007 55 E');
  await page.keyboard.press('Enter');
  const { ports, waypoints } = (await savedPlan(page)).route;
  expect(ports.map(({ kind, roles }) => [kind, ...roles])).toEqual([
    [undefined, 'departure'],
    [undefined, 'destination'],
    ['anchorage', 'refuge'],
    ['anchorage', 'refuge'],
  ]);
  expect(waypoints).toHaveLength(2);
});

test('lets one reason cover every leg through a canal', async ({ page }) => {
  for (const position of ['53 53 N 009 08 E', '54 10 N 009 25 E', '54 20 N 009 50 E', '54 22 N 010 09 E'])
    await addPosition(page, position);
  await button(page.locator('[data-check="plan.route.on-water"]'), /why this leg is navigable/).click();
  await page.keyboard.type('Kiel Canal');
  await button(page, 'Give this reason to the 2 other legs over land').click();
  await expect(page.locator('path.leg.accepted')).toHaveCount(3);
});

test('keeps the route when a file or a position is bad, and takes back its own GPX', async ({ page }) => {
  await addPosition(page, '50 00 / -0 30');
  await addPosition(page, '50 00 / 0 30');
  await addPosition(page, '50 61 N 001 00 E');
  await expectAlert(page, '60 or more minutes');
  await expect(page.getByLabel('Add a waypoint by position')).toHaveValue('50 61 N 001 00 E');
  const gpx = await downloaded(page, 'Export GPX');
  const upload = (buffer) =>
    page.getByLabel('Import route').setInputFiles({ name: 'bridge.gpx', mimeType: 'text/xml', buffer });
  await upload(gpx.bytes.subarray(0, -40));
  await expectAlert(page, 'bridge.gpx: ');
  await expect(markers(page)).toHaveCount(2);
  await upload(gpx.bytes);
  await expect(panel(page)).toContainText(/Imported .*2 waypoints, 38\.7/);
});

test.describe('in a time zone far from UTC', () => {
  test.use({ timezoneId: 'Pacific/Auckland' });

  test('keeps every time in UTC through a reload', async ({ page }) => {
    await addPosition(page, '0 0 / -140 0');
    await addPosition(page, '0.0, -138.003584');
    await enter(page, { 'route.speedKnots': 5, 'route.departureUtc': '2027-01-10 23:00' });
    await expect(page.getByText('Saved in this browser')).toBeVisible();
    await page.reload();
    await expect(field(page, 'route.departureUtc')).toHaveValue('2027-01-10 23:00');
    await expect(panel(page)).toContainText('2027-01-11 23:00 UTC');
    await expect(page.getByRole('row', { name: /120\.0 5 2027-01-11 23:00/ })).toBeVisible();
    await openTab(page, 'Documents');
    const pages = await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes);
    expect(pages[0]).toContain('Arrival 2027-01-11 23:00 UTC');
  });
});
