import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { addPosition, button, downloaded, expectAlert, openTab, savedPlan, start, test } from './app.ts';

/** Two Januaries of hours, at 1 m and 2 m by turns. */
const series = (periodTitle) =>
  [
    `time,Hs (m),${periodTitle},wind speed (kn)`,
    ...[2022, 2023].flatMap((year) =>
      Array.from(
        { length: 744 },
        (_, hour) => `${new Date(Date.UTC(year, 0, 1, hour)).toISOString()},${1 + (hour % 2)},10,20`,
      ),
    ),
  ].join('\n');

const choose = (page, files) =>
  page
    .getByLabel('Choose weather files')
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })),
    );
const preview = (page) => page.getByRole('form', { name: 'What was read' });
const held = (page) => page.getByRole('group', { name: 'Statistics in this plan' });
const violations = async (page) => (await new AxeBuilder({ page }).include('.weather-import').analyze()).violations;

const keptPlans = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('towplan'));
    const records = await done(database.transaction('plans').objectStore('plans').getAll());
    database.close();
    return records.map(({ text }) => text);
  });

async function openImport(page) {
  await openTab(page, 'Weather');
  await button(page, 'Better data').click();
}

async function importForRoute(page) {
  await choose(page, { 'buoy.csv': series('Tz (s)') });
  await page.getByLabel('It stands for the whole route').check();
  await button(page, 'Use this history').click();
  await expect(held(page)).toBeVisible();
}

test('a series is asked about, placed, named and counted into the plan', async ({ page }) => {
  await start(page);
  await addPosition(page, '45 N 010 W');
  await openImport(page);
  await choose(page, { 'buoy.csv': series('period (s)') });
  await expect(button(page, 'Read it so')).toBeDisabled();
  await page.getByLabel('Peak period Tp').check();
  await page.keyboard.press('Enter');
  await expect(preview(page)).toContainText(/1,488 h.*Mean Hs1.50 m.*0.71 of the peak.*1,000 h/);
  await expect(button(page, 'Use this history')).toBeDisabled();
  await page.getByLabel('At a position').check();
  await page.getByLabel('Latitude and longitude').fill('45 N 010 E');
  await expect(preview(page)).toContainText('Out of reach');
  expect(await violations(page)).toEqual([]);
  await page.getByLabel('Latitude and longitude').fill('45 N 011 W');
  await page.getByLabel('Source, as the documents').fill('Biscay buoy');
  await page.keyboard.press('Enter');

  await expect(held(page).getByRole('row', { name: 'Jan' }).getByRole('cell')).toHaveText([
    'Jan',
    '1,488',
    '1.50',
    '2.00',
    '7.1',
    '10.3',
    'Enough',
  ]);
  expect(await violations(page)).toEqual([]);
  const { statistics } = (await savedPlan(page)).weather;
  expect(statistics).toMatchObject({ source: 'Biscay buoy', points: [{ position: { lat: 45, lon: -11 } }] });
  await held(page).getByRole('button', { name: 'Remove' }).click();
  expect((await savedPlan(page)).weather.statistics).toBeUndefined();
});

test('a history outlasts a reload, and can be saved, deleted and loaded again', async ({ page }) => {
  await start(page);
  await openImport(page);
  await importForRoute(page);
  const plan = await savedPlan(page);
  await expect.poll(() => keptPlans(page)).toContainEqual(expect.stringContaining('"statistics"'));
  await page.reload();
  await openImport(page);
  const { name, bytes } = await downloaded(page, 'Save history');
  expect(name).toMatch(/\.towhist$/);

  await page.getByText('Histories kept in this browser (1)').click();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete buoy.csv').click();
  await expect(held(page)).toContainText('not in this browser');
  await choose(page, { [name]: bytes });
  await button(page, 'Load this history').click();
  await expect(button(page, 'Save history')).toBeEnabled();
  expect(await savedPlan(page)).toEqual(plan);
});

test('a bad file changes nothing, and a diagram outranks the statistics', async ({ page }) => {
  await start(page);
  await openImport(page);
  await importForRoute(page);
  const plan = await savedPlan(page);
  await choose(page, { 'a.csv': series('Tz (s)'), 'b.csv': 'time,Hs\n2024-01-01 00:00,high' });
  await expectAlert(page, 'b.csv: line 2: Hs: "high" is not a number');
  expect(await savedPlan(page)).toEqual(plan);

  await choose(page, { 'sea.csv': 'Hs/Tp,10\n1.5,3' });
  await button(page, 'Use this diagram').click();
  await expect(held(page)).toContainText('Not in use');
  expect((await savedPlan(page)).weather).toMatchObject({
    ownScatter: [{ heightM: 1.5, periodS: 7.1, weight: 3 }],
    ownScatterSource: expect.stringMatching(/^sea.csv.*0.71/),
  });
});

test('a history that the browser refuses lasts in memory', async ({ page }) => {
  await start(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'records') throw new DOMException('The quota is used up.', 'QuotaExceededError');
      return put.apply(this, given);
    };
  });
  await openImport(page);
  await importForRoute(page);
  await expectAlert(held(page), 'would not keep the history: The quota is used up');
  expect((await downloaded(page, 'Save history')).bytes.length).toBeGreaterThan(500);
});
