import { expect } from '@playwright/test';
import axe from 'axe-core';
import { button, test } from './app.ts';
import { screenFaults } from './screen-faults.ts';
import { TOURS } from './tours.ts';

const DISPLAYS = {
  'a desktop': { viewport: { width: 1440, height: 900 } },
  'a tablet': { viewport: { width: 820, height: 1180 }, hasTouch: true },
};

for (const [display, options] of Object.entries(DISPLAYS)) {
  test.describe(`on ${display}, by day and by night`, () => {
    test.use(options);

    for (const [name, tour] of Object.entries(TOURS)) {
      test(`has no serious fault in ${name}`, async ({ page }) => {
        test.slow();
        await expect(button(page, 'New plan')).toBeVisible();
        await page.evaluate(axe.source);
        const faults = [];
        let isFirst = true;
        await tour(page, async (screen, { withFrame = isFirst } = {}) => {
          isFirst = false;
          for (const fault of await page.evaluate(screenFaults, { withFrame })) faults.push(`${screen}: ${fault}`);
        });
        expect(faults).toEqual([]);
      });
    }
  });
}

test('the walk finds a faint text, a nameless button and an overflow', async ({ page }) => {
  await expect(button(page, 'New plan')).toBeVisible();
  await page.evaluate(axe.source);
  await page.evaluate(() => {
    document.querySelector('.lead').style.color = '#222';
    document.querySelector('.page').style.width = '3000px';
    document.querySelector('.page').style.maxWidth = 'none';
    document.querySelector('.primary').textContent = '';
  });
  expect(await page.evaluate(screenFaults, { withFrame: true })).toEqual([
    expect.stringContaining('color-contrast by night (1)'),
    expect.stringContaining('button-name'),
    'the page overflows sideways',
  ]);
});
