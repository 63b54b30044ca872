import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { workbookOf } from '../formats/workbook-of.ts';
import { addPosition, button, downloaded, enter, expectAlert, field, panel, savedPlan, start, test } from './app.ts';

const upload = (page, name, content) =>
  page
    .getByLabel('Import route')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const dialog = (page) => page.getByRole('dialog');
const importButton = (page) => dialog(page).getByRole('button', { name: 'Import' });
const positions = async (page) => (await savedPlan(page)).route.waypoints.map(({ lat, lon }) => [lat, lon]);

test.use({ timezoneId: 'Europe/Oslo' });
test.beforeEach(({ page }) => start(page));

test('keeps 00:30 UTC through a reload, an RTZ export and its import, on a night when the clocks change', async ({
  page,
}) => {
  await addPosition(page, '0 0 / -140 0');
  await addPosition(page, '0.0, -138.003584');
  await enter(page, { 'route.speedKnots': 5, 'route.departureUtc': '2027-03-28 00:30' });
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(field(page, 'route.departureUtc')).toHaveValue('2027-03-28 00:30');
  const { bytes } = await downloaded(page, 'Export RTZ 1.0');
  expect(bytes.toString()).toMatch(/etd="2027-03-28T00:30:00Z".*eta="2027-03-29T00:30:00Z"/s);

  await enter(page, { 'route.speedKnots': 3, 'route.departureUtc': '2027-06-01 12:00' });
  await page.getByLabel('With schedule').uncheck();
  await upload(page, 'bridge.rtz', bytes);
  await expect(panel(page)).toContainText('speeds and stays are left out');
  await expect(field(page, 'route.speedKnots')).toHaveValue('3');
  await page.getByLabel('With schedule').check();
  await upload(page, 'bridge.rtz', bytes);
  await expect(field(page, 'route.departureUtc')).toHaveValue('2027-03-28 00:30');
  await expect(field(page, 'route.speedKnots')).toHaveValue('5');
});

test('previews pasted cells, doubts their order, and lets the keyboard swap it', async ({ page }) => {
  await button(page, 'Paste waypoints').focus();
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('-0.5\t50\n0.5\t50');
  await expect(dialog(page)).toContainText('No title or letter tells latitude from longitude');
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(dialog(page).getByRole('status')).toContainText('2 waypoints, 38.7');
  await importButton(page).press('Enter');
  await expect(button(page, 'Paste waypoints')).toBeFocused();
  expect(await positions(page)).toEqual([
    [50, -0.5],
    [50, 0.5],
  ]);
});

test('holds back a workbook with a bad row until that row is left out', async ({ page }) => {
  await addPosition(page, '10 0 / -30 0');
  const rows = [
    ['Name', 'Lat', 'Lon'],
    ['A', 48, -6],
    ['B', '47 61 N', -8],
    ['C', 46, -10],
  ];
  const workbook = workbookOf({ Cover: [['Passage plan']], Out: rows });
  await upload(page, 'plan.xlsx', workbook);
  await expectAlert(dialog(page), 'row 3 "B": "47 61 N" has 60 or more minutes');
  await expect(importButton(page)).toBeDisabled();
  await page.keyboard.press('Escape');
  expect(await positions(page)).toEqual([[10, -30]]);

  await upload(page, 'plan.xlsx', workbook);
  await page.getByLabel('Use row 3').uncheck();
  await page.getByLabel('Column A holds').selectOption('Not used');
  await importButton(page).click();
  expect((await savedPlan(page)).route.waypoints).toEqual([
    { id: 'w1', lat: 48, lon: -6 },
    { id: 'w2', lat: 46, lon: -10 },
  ]);
});

test('offers a choice of routes, and leaves the plan as it was after a damaged file', async ({ page }) => {
  const line = (name, tuples) =>
    `<Placemark><name>${name}</name><LineString><coordinates>${tuples}</coordinates></LineString></Placemark>`;
  await upload(page, 'two.kml', `<kml>${line('Out', '-6,48 -8,47')}${line('Home', '-8,47 -7,47 -6,48')}</kml>`);
  await button(page, /^Home: 3 waypoints/).click();
  const before = await savedPlan(page);
  expect(before.route.waypoints[0]).toMatchObject({ lat: 47, lon: -8 });
  await upload(page, 'bad.kml', `<kml>${line('Out', '-6,48 -8,4x')}</kml>`);
  await expectAlert(page, 'bad.kml: placemark 1 "Out": waypoint 2: latitude: "4x"');
  expect(await savedPlan(page)).toEqual(before);
});
