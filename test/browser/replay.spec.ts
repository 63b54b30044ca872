import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, enter, expectAlert, openTab, savedPlan, start, test, verdict } from './app.ts';

/** Sixty days of a slight sea, with a storm on 31 January and one rough hour two days after it. */
const heightM = (hour) => (hour >= 720 && hour < 744 ? 6.5 : hour === 790 ? 2.2 : 0.8);
const csv = (position = '') =>
  [
    `time,${position && 'latitude,longitude,'}Hs (m),Tz (s)`,
    ...Array.from(
      { length: 60 * 24 },
      (_, hour) => `${new Date(Date.UTC(2001, 0, 1, hour)).toISOString()},${position}${heightM(hour)},6`,
    ),
  ].join('\n');

async function importWeather(page, text) {
  await openTab(page, 'Weather');
  await button(page, 'Better data').click();
  await page
    .getByLabel('Choose weather files')
    .setInputFiles({ name: 'sea.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  if (!text.includes('latitude')) await page.getByLabel('It stands for the whole route').check();
  await button(page, 'Use this history').click();
  await button(page, 'What odds').click();
}

const odds = (page) => page.locator('.replay');
const faults = async (page) =>
  (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations.map(({ id }) => id);

test('replays imported weather, charts the worst voyage, and says when the odds are out of date', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Weather');
  await button(page, 'What odds').click();
  await expect(odds(page)).toContainText('The replay needs past weather');
  await expect(button(page, 'Replay the voyage')).toBeDisabled();

  await importWeather(page, csv());
  const verdictBefore = await verdict(page).textContent();
  await button(page, 'Replay the voyage').press('Enter');
  await expect(odds(page)).toContainText('perfect foresight flatters the odds');
  await expect(
    odds(page)
      .getByRole('table', { name: /^Time and fuel/ })
      .getByRole('row', { name: /^Jan 31 / }),
  ).toBeVisible();
  await expect(verdict(page)).toHaveText(verdictBefore);
  const { replay } = (await savedPlan(page)).weather;
  expect(replay.sheltering.year.diverted).toBeGreaterThan(0);
  expect(replay.sheltering.year.limitChance).toBeLessThan(replay.standingOn.year.limitChance);

  await button(page, 'No waiting or sheltering').click();
  await button(page, 'Show it on the chart').click();
  await expect(page.locator('.worst-label')).toContainText('Hs 6.5 m, 2001-01-31');
  await expect(page.locator('path.worst-track')).toHaveCount(1);
  expect(await faults(page)).toEqual([]);
  await button(page, 'Night').click();
  expect(await faults(page)).toEqual([]);

  await enter(page, { 'weather.limits.lashingWaveHeightM': 4 });
  await expect(odds(page)).toContainText('Out of date.');
  await expect(page.locator('.worst-label')).toHaveCount(0);
  await button(page, 'Replay again').click();
  await expect(odds(page)).toContainText('Over design means Hs above the lashings’ 4 m');
  await expect(odds(page)).not.toContainText('Out of date');
});

test('can be cancelled, and refuses weather that does not cover the route', async ({ page }) => {
  await start(page, 'Loaded barge');
  await importWeather(page, csv('1,104.5,'));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/replay-worker*', (route) => held.then(() => route.continue()).catch(() => undefined));
  await button(page, 'Replay the voyage').click();
  await expect(page.getByRole('progressbar', { name: 'Replaying the voyage' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(odds(page).getByRole('alert')).toHaveCount(0);
  release();
  await button(page, 'Replay the voyage').click();
  await expectAlert(odds(page), 'does not cover the route');
  expect((await savedPlan(page)).weather.replay).toBeUndefined();
});
