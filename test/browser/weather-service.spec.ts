import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { addPosition, button, expectAlert, openTab, panel, savedPlan, start, test } from './app.ts';

const view = (page, name) => page.locator(`[data-view="${name}"]`);
const quotaSpent = (period) => ({ status: 429, reason: `${period} API request limit exceeded.` });

async function show(page, name) {
  await openTab(page, 'Weather');
  await button(page, name).click();
  return view(page, name);
}

/** 601 NM of the equator, which is two places of history. */
async function newRoute(page) {
  await start(page);
  await addPosition(page, '0 N 140 W');
  await addPosition(page, '0 N 130 W');
}

async function oneYear(page) {
  const history = await show(page, 'Better data');
  await history.getByLabel('Last year').selectOption('2020');
  await history.getByLabel('First year').selectOption('2020');
  return history;
}

test('fetches a forecast only when asked, and keeps the key out of the plan', async ({ page, openMeteo }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await newRoute(page);
  const day = await show(page, 'Which day');
  await expect(day).toContainText('sends positions along the route');
  await expect(day.getByRole('link', { name: 'Weather data by Open-Meteo.com' }).first()).toBeVisible();
  await page.getByText('Weather service settings').click();
  await page.getByLabel('My own server has no quota').uncheck();
  await expect(day).toContainText(/10,000 left today.*non-commercial/);
  await page.getByLabel('API key').fill('hush-hush');
  expect((await new AxeBuilder({ page }).include('[role=tabpanel]').analyze()).violations).toEqual([]);
  expect([openMeteo.requests, scripts.filter((url) => /\/client-/.test(url))]).toEqual([[], []]);

  await button(page, 'Fetch the forecast').click();
  await expect(day).toContainText('The forecast is in the plan');
  const plan = await savedPlan(page);
  expect(plan.weather.forecast.models.map(({ name, runUtc }) => [name, typeof runUtc])).toEqual([
    ['ECMWF', 'string'],
    ['GFS', 'string'],
  ]);
  expect(openMeteo.requests.map(({ query }) => query.apikey)).toEqual(Array(5).fill('hush-hush'));
  expect(JSON.stringify(plan)).not.toMatch(/hush|127\.0/);
  await button(page, 'Remove the forecast').click();
  expect((await savedPlan(page)).weather.forecast).toBeUndefined();
  await button(page, 'Undo').click();
  expect(await savedPlan(page)).toEqual(plan);
});

test('tells each failure, and keeps one model when the other fails', async ({ page, openMeteo }) => {
  await newRoute(page);
  const day = await show(page, 'Which day');
  for (const [fault, words] of [
    [{ status: 401, reason: 'API key required' }, 'needs a valid API key'],
    [{ status: 503, reason: 'The service is overloaded' }, 'is overloaded'],
    [{ status: 200, html: '<html>Sign in</html>' }, 'not weather data'],
    [{ status: 429, html: '<html>Slow down</html>' }, 'without a reason'],
    ['stream-error', 'broke off'],
    ['empty', 'is empty'],
    ['cut-short', 'broke off'],
    ['reset', 'cannot be reached'],
  ]) {
    openMeteo.failing = { ecmwf_wam025: fault, ncep_gfswave025: fault };
    await button(page, 'Fetch the forecast').click();
    await expectAlert(day, new RegExp(`${words}.*The plan is unchanged`));
  }
  expect((await savedPlan(page)).weather.forecast).toBeUndefined();
  openMeteo.failing = { ncep_gfswave025: 'empty', gfs_global: 'empty' };
  await button(page, 'Fetch the forecast').click();
  await expectAlert(day, /GFS waves.*The rest of the forecast is in the plan/);
  expect((await savedPlan(page)).weather.forecast.models).toHaveLength(1);
});

test('resumes history after a 429 and a reload, and offers waves alone', async ({ page, openMeteo }) => {
  await newRoute(page);
  const history = await show(page, 'Better data');
  await expect(history).toContainText('10 years at 2 places. Cost: 314 calls');
  await page.getByText('Weather service settings').click();
  await page.getByLabel('My own server has no quota').uncheck();
  await oneYear(page);
  openMeteo.faults.push(undefined, undefined, quotaSpent('Daily'));
  await button(page, 'Fetch ERA5').click();
  await expectAlert(history, 'day’s quota of calls is spent');
  await expect(page.getByText('Saved in this browser')).toBeVisible();

  await page.reload();
  await show(page, 'Better data');
  await expect(history).toContainText('Cost: 16 calls, with 9,976 of the free 10,000 left today');
  openMeteo.failing.era5 = { status: 403, reason: 'Only for the Professional plan' };
  await button(page, 'Fetch ERA5').click();
  await button(page, 'Fetch waves alone').click();
  await expect(history).toContainText('The history is fetched');
  expect(openMeteo.requests).toHaveLength(5);
  expect((await savedPlan(page)).weather.statistics).toMatchObject({
    source: expect.stringContaining('ERA5'),
    points: [{}, {}],
  });

  await expect(history).toContainText('All of it is in the cache');
  await page.getByText('Weather service settings').click();
  await button(page, 'Clear the cache').click();
  await expect(history).toContainText('Cost: 16 calls');
});

test('gives up on silence, can be cancelled, and waits out a 429 in another tab', async ({ page, openMeteo }) => {
  await page.clock.install();
  await newRoute(page);
  const history = await oneYear(page);
  openMeteo.faults.push('silent', 'silent', quotaSpent('Hourly'));
  await button(page, 'Fetch ERA5').click();
  await expect.poll(() => openMeteo.requests.length).toBe(1);
  await page.clock.fastForward('02:01');
  await expectAlert(history, 'did not answer in time');

  await button(page, 'Fetch ERA5').press('Enter');
  await expect.poll(() => openMeteo.requests.length).toBe(2);
  await page.keyboard.press('Enter');
  await expect(history).toContainText('Cancelled');

  await button(page, 'Fetch ERA5').click();
  await expect(history).toContainText('0 of 32 calls. Waiting for the quota');
  await openTab(page, 'Tow');
  await page.clock.fastForward('01:01:00');
  await expect.poll(async () => (await savedPlan(page)).weather.statistics?.points.length).toBe(2);
});

test('never puts a fetch in a plan that was opened later', async ({ page, openMeteo }) => {
  await page.clock.install();
  await newRoute(page);
  await oneYear(page);
  openMeteo.faults.push(quotaSpent('Hourly'));
  await button(page, 'Fetch ERA5').click();
  await expect(panel(page)).toContainText('Waiting for the quota');
  await button(page, 'Plans').click();
  await start(page);
  const history = await show(page, 'Better data');
  await expect(history).toContainText('since been closed');
  await page.clock.fastForward('01:01:00');
  await expect(history).not.toContainText('since been closed');
  expect(openMeteo.requests).toHaveLength(5);
  expect((await savedPlan(page)).weather.statistics).toBeUndefined();
});
