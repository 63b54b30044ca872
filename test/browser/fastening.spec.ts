import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { button, downloaded, enter, expectAlert, field, openTab, panel, start, test, verdict } from './app.ts';

const EXAMPLE = 'data/examples/controlled-transport-jakarta-makassar.towplan.json';

test.use({ hasTouch: true });

test('moves cargo by pointer, finger and keys, each in one step to undo', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Cargo');
  const handle = page.getByRole('application', { name: 'Move Transformer' }).first();
  const place = () =>
    Promise.all(['xM', 'yM'].map(async (key) => Number(await field(page, `cargo.c2.${key}`).inputValue())));
  const module = await page.getByRole('application', { name: 'Move Process module' }).first().boundingBox();
  const pxPerM = module.width / 24;
  const box = await handle.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  async function isUndoneFrom(moved) {
    await expect.poll(place).toEqual(moved.map((metres) => expect.closeTo(metres, 0)));
    await button(page, 'Undo').click();
    await expect.poll(place).toEqual([-22, 3]);
  }

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 10 * pxPerM, y - 30 * pxPerM, { steps: 4 });
  await page.mouse.up();
  // The deck's edge stops it: 24.4 m less its 3.2 m of supports.
  await isUndoneFrom([-32, -10.6]);

  const touch = await page.context().newCDPSession(page);
  for (const [type, downM] of [
    ['touchStart', 0],
    ['touchMove', 4],
    ['touchMove', 6],
  ])
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y + downM * pxPerM }] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await isUndoneFrom([-22, 9]);

  await handle.focus();
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect(panel(page)).toContainText('Transformer: 20 m aft, 2.9 m to starboard');
  await isUndoneFrom([-20, 2.9]);
});

test('previews a pasted list, and adds it once it has no fault', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Cargo');
  await page.getByText('Paste a cargo list').click();
  await page.getByLabel('Cargo list, with').fill('Item\tWeight (kg)\tLength (m)\nWinch\t12.500\t4,2\nReel\t8000\t3');
  await expectAlert(panel(page), 'Row 2, "Weight (kg)"');
  await expect(button(page, 'Add 2 items')).toBeDisabled();
  await page.getByLabel('Decimal mark').selectOption(',');
  await expect(page.getByRole('row', { name: 'Winch' })).toHaveText('Winch12.54.2');
  expect((await new AxeBuilder({ page }).include('[role=tabpanel]').analyze()).violations).toEqual([]);
  await button(page, 'Add 2 items').click();
  await expect(field(page, 'cargo.c4.massT')).toHaveValue('8');
  await expect(verdict(page)).toContainText('Incomplete');
});

test('opens the controlled transport, and states and prints a limit from its fastenings', async ({ page }) => {
  await page.locator('input[type=file]').first().setInputFiles(EXAMPLE);
  await expect(verdict(page)).toHaveText('✓ Fit');
  await openTab(page, 'Cargo');
  await expect(page.getByRole('row', { name: 'Spectral, safe period' }).first()).toContainText('▶ Design');
  await enter(page, { 'lashing.bkiMethod': 'forecast-limit' });
  await expect(verdict(page)).toContainText('Not fit');

  await openTab(page, 'Weather');
  await field(page, 'weather.weatherRestricted').evaluate((box) => box.click());
  await openTab(page, 'Passage');
  await enter(page, { 'passage.forecastHours': 168 });
  await openTab(page, 'Cargo');
  const headline = await page.locator('.wave-limit strong').innerText();
  expect(headline).toMatch(/^The fastenings limit the tow to Hs [\d.]+ m$/);

  await openTab(page, 'Documents');
  const text = (await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes)).join(' ');
  for (const phrase of [
    headline,
    'independently monitored',
    'Deck plan, to scale',
    'Bearing forces by BKI',
    '▶ Design',
  ])
    expect(text).toContain(phrase);
});
