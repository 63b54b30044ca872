import { expect } from '@playwright/test';
import { windowPlaces } from '../../planning-core/window/window-places.ts';
import { FETCHED_MS, forecastOf, HOUR_MS, modelForecast } from '../support/forecasts.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessed, example } from '../support/plans.ts';
import { button, downloaded, enter, field, openTab, panel, savedPlan, start, test, verdict } from './app.ts';

async function openWithForecast(page) {
  const plan = example('barge-batam-balikpapan');
  const points = windowPlaces(assessed(plan));
  const blow = (peakHour) => (hour) => ({
    waveHeightM: 1 + 4 * Math.exp(-(((hour - peakHour) / 14) ** 2)),
    windMps: 8,
    windFromDeg: 20,
    swellHeightM: 0.6,
    swellPeriodS: 9,
  });
  plan.weather.forecast = forecastOf(
    modelForecast('ECMWF', points, blow(30), 360),
    modelForecast('GFS', points, blow(48), 384),
  );
  await page.clock.install({ time: FETCHED_MS + HOUR_MS / 2 });
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'a.towplan.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(plan)) });
  await expect(verdict(page)).toBeVisible();
  await openTab(page, 'Weather');
  await button(page, 'Which day').click();
}

test('shows the windows, plans a departure in one, prints it, and lets it go stale', async ({ page }) => {
  await openWithForecast(page);
  const windows = page.getByRole('table', { name: 'Departure windows' });
  await expect(windows.locator('tbody td:nth-child(2)')).toHaveText([
    'No-go',
    'No-go: models disagree',
    'Go',
    'Not known',
  ]);
  await button(page, 'Plan to leave then').click();
  // GFS falls under 0.8 × 5 m at hour 55.5, and hour 54 stands for the hours around it.
  expect((await savedPlan(page)).route.departureUtc).toMatch(/^2027-01-07T(09|1[0-2]):00:00Z$/);
  await page.getByRole('slider', { name: 'Hour of departure' }).press('Home');
  await expect(page.getByRole('group', { name: 'The chosen departure' })).toContainText(
    /No-go.*ECMWF: Hs 4\.\d+ m after/,
  );

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  expect(text).toMatch(/Fetched 2027-01-05 00:00 UTC, 0\.\d h ago/);
  expect(text).toMatch(/The planned departure, 2027-01-07 \d\d:00 UTC: go\./);
  for (const phrase of ['Departure windows', 'Swell, m and s', 'The voyage, month by month'])
    expect(text).toContain(phrase);

  await openTab(page, 'Weather');
  await button(page, 'Which day').click();
  await page.clock.fastForward('12:00:00');
  await expect(panel(page)).toContainText('The forecast is stale');
  await expect(windows.getByRole('cell', { name: 'Go', exact: true })).toHaveCount(0);
});

test('shows the voyage by month, and leads from a check to the ice entry', async ({ page }) => {
  await start(page, /Rotterdam/);
  await openTab(page, 'Weather');
  const months = page.getByRole('table', { name: 'The voyage, month by month' }).locator('tbody tr');
  await expect(months).toHaveCount(12);
  await expect(months.nth(5)).toContainText('Jun ◂');
  await enter(page, { 'weather.ice': 'expected' });
  await expect(verdict(page)).toContainText('Not fit');
  await openTab(page, 'Checks');
  await button(page, 'Weather: ice on the route').first().click();
  await expect(field(page, 'weather.ice')).toBeFocused();
});
