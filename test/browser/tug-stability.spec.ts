import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, enter, expectAlert, field, openTab, panel, start, test, verdict } from './app.ts';

const [C1, P1] = ['tug.stability.conditions.c1', 'tug.stability.towingPoints.p1'];

async function enterCondition(page) {
  await start(page, 'Loaded barge');
  await openTab(page, 'Tug');
  const show = (name) => page.locator('.views').getByRole('button', { name, exact: true }).click();
  await show('Stability');
  await button(page, 'Add a loading condition').click();
  await enter(page, {
    [`${C1}.displacementT`]: 900,
    [`${C1}.gmM`]: 2.3,
    [`${C1}.floodingDeg`]: 50,
    [`${C1}.gzTable`]: '10 0.4\n20 0.75\n30 0.9\n40 0.85\n50 0.7\n60 0.4',
  });
  return show;
}

const violations = async (page) => (await new AxeBuilder({ page }).include('[role="tabpanel"]').analyze()).violations;

test('finds an ISC plan not fit when the tug’s own pull capsizes her', async ({ page }) => {
  const show = await enterCondition(page);
  await expect(verdict(page)).toContainText('Incomplete');
  await page.getByText('Towing points (0)').click();
  await button(page, 'Add a towing point').click();
  await enter(page, {
    [`${P1}.over`]: 'stern',
    [`${P1}.aboveThrustersM`]: 6,
    [`${P1}.shiftM`]: 0,
    [`${P1}.toThrustersM`]: 9,
  });
  await enter(page, { 'tug.stability.loadLineLengthM': 44 });
  await show('Service');
  await enter(page, { 'tug.arrangement': 'asd' });
  await show('Stability');
  await expect(page.getByRole('img', { name: /GZ and the heeling arms/ })).toBeVisible();
  await expect(verdict(page)).toHaveText('✓ Fit');
  await enter(page, { [`${P1}.aboveThrustersM`]: 16 });
  await expect(verdict(page)).toContainText('Not fit');
  await expect(panel(page)).toContainText('The tug is not stable enough to tow');
  expect(await violations(page)).toEqual([]);
});

test('rates an escort tug from pasted records, and keeps them when a file is bad', async ({ page }) => {
  const show = await enterCondition(page);
  await show('Escort');
  await enter(page, {
    'tug.escort.maxSpeedKnots': 10,
    'tug.escort.source': 'trial',
    'tug.escort.manoeuvringTimeS': 30,
    [`${C1}.deckImmersionDeg`]: 13,
  });
  await page.getByLabel('Paste records').fill('Speed\tTension (t)\tTowline angle\tHeel\n10\t100\t30\t9');
  await button(page, 'Read pasted records').click();
  await expect(page.getByRole('group', { name: 'Escort ratings' })).toContainText('EPN (50, 86, 10, 30)');
  const buffer = Buffer.from('Speed,Tension,Towline angle,Heel\n10,100,30,9');
  await page.getByLabel('Import records').setInputFiles({ name: 'runs.csv', mimeType: 'text/csv', buffer });
  await expectAlert(panel(page), 'runs.csv: row 1');
  await expect(page.getByRole('group', { name: /Wheelhouse table/ })).toContainText('9.0°');
  expect(await violations(page)).toEqual([]);
});

test('takes a GZ table in the quick calculator', async ({ page }) => {
  await button(page, 'Quick calculators').click();
  await button(page, 'Escort stability').click();
  await expect(field(page, 'gz')).toHaveValue(/^0\t0\n10\t0.41/);
  await enter(page, { heelingMomentKNm: 1962, displacementT: 1000, gz: '10 0.2\n20 0.4\n40 0.8' });
  await expect(page.getByRole('row', { name: /Area A over B/ })).toContainText('1.5');
});
