import { expect } from '@playwright/test';
import {
  addPosition,
  button,
  desk,
  eachTab,
  enter,
  expectAlert,
  field,
  openPlan,
  openTab,
  panel,
  savedPlan,
  start,
  test,
  verdict,
} from './app.ts';
import { everyInput } from './every-input.ts';

const TABS = ['Route', 'Tow', 'Tug', 'Gear', 'Cargo', 'Weather', 'Passage', 'Checks', 'Documents'];

for (const [name, expected] of [
  ['Loaded barge', '✓ Fit'],
  ['Dead ship', '✓ Fit'],
  ['Jack-up', '✗ Not fit'],
]) {
  test(`opens the example ${name} as ${expected}`, async ({ page }) => {
    await start(page, name);
    await expect(verdict(page)).toHaveText(expected);
    await expect(page.locator('.waypoint').last()).toBeInViewport();
  });
}

test('unfolds a check to its working, and keeps ISC binding on a jack-up under BKI', async ({ page }) => {
  await start(page, 'Jack-up');
  await openTab(page, 'Checks');
  const holding = page.locator('[data-check="isc.pull.holding"]');
  await holding.locator('summary').click();
  await expect(holding).toContainText(
    'Fw = ρ × g × R² × B × Hs² / 8 / 1000 = 1,025 × 9.81 × 0.67² × 62 × 5² / 8 / 1000 = 874.55 kN',
  );
  await expect(holding).toContainText('Not verified');
  await enter(page, { basis: 'BKI' });
  await expect(page.locator('.verdict')).toContainText('BKI and ISC');
  await expect(page.locator('[data-check="bki.pull.holding"]')).toContainText('Pass');
  await expect(verdict(page)).toContainText('Not fit');
});

test('adds cargo, and says how many more lashings it needs', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Cargo');
  await button(page, 'Add a cargo item').click();
  const item = {
    name: 'Crate',
    massT: 100,
    lengthM: 10,
    breadthM: 5,
    heightM: 4,
    cogAboveDeckM: 2.1,
    xM: 20,
    yM: 4,
    supportBreadthM: 4,
    contact: 'wet-steel',
  };
  const set = {
    material: 'chain',
    breakingLoadKN: 300,
    side: 'both',
    leads: 'both',
    count: 2,
    tippingLeverM: 3,
    elevationDeg: 30,
    fromCentrelineDeg: 60,
  };
  const under = (path, values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`${path}.${key}`, value]));
  await enter(page, under('cargo.c3', item));
  await button(page.getByRole('group', { name: 'Crate' }), 'Add a lashing set').click();
  await enter(page, under('cargo.c3.lashings.l1', set));
  await expect(page.locator('[data-check="isc.lashing.c3.slide-port"]')).toContainText('4 more lashings');
  await enter(page, { 'cargo.c3.lashings.l1.count': 4 });
  await expect(verdict(page)).toHaveText('✓ Fit');
});

test('takes a pasted scatter diagram for the safe period', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Weather');
  await button(page, 'Better data').click();
  await enter(page, { 'weather.ownScatter': 'Hs/Tz\t5.5\t7.5\n0.5\t30\t10\n1.5\t20\tx' });
  await expectAlert(page, '"x"');
  await enter(page, { 'weather.ownScatter': 'Hs/Tz\t5.5\t7.5\n0.5\t30\t10\n1.5\t20\t40' });
  await button(page, 'Which month').click();
  await expect(page.getByRole('row', { name: /Whole route 1,053 1\.10 6\.5/ })).toBeVisible();
  await expect(page.getByRole('table', { name: /Scatter diagram/ })).toContainText('400');
});

test('reads and shows forces in tonnes, and stores them in kN', async ({ page }) => {
  await start(page, 'Loaded barge');
  await page.getByRole('button', { name: 't', exact: true }).click();
  await openTab(page, 'Tug');
  await expect(field(page, 'tug.bollardPullKN')).toHaveValue('80.02');
  await enter(page, { 'tug.bollardPullKN': 50 });
  await expect(verdict(page)).toContainText('Not fit');
  expect((await savedPlan(page)).tug.bollardPullKN).toBe(490.5);
});

test('offers the quick calculators', async ({ page }) => {
  await button(page, 'Quick calculators').click();
  for (const choice of await page.getByRole('group', { name: 'Calculator' }).getByRole('button').all()) {
    await choice.click();
    await expect(page.getByRole('table', { name: 'Result' })).toBeVisible();
  }
  await button(page, 'Towline and gear').click();
  await page.getByLabel('Bollard pull').fill('391');
  await expect(page.getByRole('row', { name: /^Breaking load/ })).toContainText('1,173.0 kN');
  await page.getByLabel('Bollard pull').fill('-1');
  await expect(page.getByRole('table', { name: 'Result' })).toBeHidden();
});

test('has a field on screen for every input of the schema, and leads to it from the checks', async ({ page }) => {
  test.slow();
  const { plan, paths } = everyInput();
  // Unread text brings out even the fields that a choice would hide, and makes the verdict wait for each.
  await openPlan(page, { ...plan, unreadEntries: Object.fromEntries(paths.map((path) => [path, '?'])) });
  await page.locator('.waypoints tbody tr').nth(1).click();
  const shown = new Set();
  await eachTab(page, async () => {
    const inSight = page.locator('.field[data-path]:not([hidden] *)');
    for (const path of await inSight.evaluateAll((all) => all.map(({ dataset }) => dataset.path))) shown.add(path);
  });
  expect.soft(paths.filter((path) => !shown.has(path))).toEqual([]);

  await desk(page, 'Plan');
  const lastOfEachPart = new Map(paths.map((path) => [path.split('.')[0], path]));
  for (const part of [
    'route',
    'stability',
    'outfit',
    'tug',
    'gear',
    'formation',
    'motions',
    'cargo',
    'weather',
    'fuel',
  ]) {
    await page.locator('#tab-Checks').click();
    await page.locator(`.facts button[value="${lastOfEachPart.get(part)}"]`).click();
    await expect(field(page, lastOfEachPart.get(part))).toBeFocused();
  }
});

test('works the tabs by keyboard, and keeps the night palette', async ({ page }) => {
  await button(page, 'Night').click();
  await start(page, 'Jack-up');
  await page.getByRole('tab', { name: 'Route' }).focus();
  for (const tab of TABS) {
    await expect(page.getByRole('tabpanel', { name: tab })).toBeVisible();
    await page.keyboard.press('ArrowRight');
  }
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-palette', 'night');
});

test('leads a new plan from one input to the next, as far as a first answer', async ({ page }) => {
  await start(page);
  const next = button(page, 'Next:');
  await next.click();
  await expect(page.getByLabel('Add a waypoint by position')).toBeFocused();
  for (const position of ['0 0 / -140 0', '0 0 / -138 0']) await addPosition(page, position);
  for (const [path, text] of Object.entries({
    'route.speedKnots': '5',
    'tow.kind': 'Barge',
    'tow.lengthM': '91.5',
    'tow.breadthM': '24.5',
    'tow.draughtM': '2.5',
    'tow.blockCoefficient': '0.95',
    'tow.windage.w1.areaM2': '80',
    'tow.windage.w1.centreHeightM': '1.5',
    'tug.bollardPullKN': '200',
    'tug.lengthM': '30',
  })) {
    await next.click();
    await expect(field(page, path)).toBeFocused();
    await page.keyboard.type(text);
  }
  await expect(verdict(page)).toHaveText('✗ Not fit');
  await expect(page.getByRole('table', { name: 'What to charter' })).toBeVisible();
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true });

  test('takes taps, and nothing runs off the side', async ({ page }) => {
    await start(page, 'Dead ship');
    const before = await page.locator('.waypoint').count();
    await page.touchscreen.tap(60, 350);
    await expect(page.locator('.waypoint')).toHaveCount(before + 1);
    for (const tab of TABS) {
      await openTab(page, tab);
      await expect(verdict(page)).toBeInViewport();
      expect(await panel(page).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    }
  });
});
