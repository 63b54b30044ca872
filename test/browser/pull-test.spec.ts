import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import {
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

const view = (page, name) => page.locator(`[data-view="${name}"]`);
const faultsIn = async (page, name) =>
  (await new AxeBuilder({ page }).include(`[data-view="${name}"]`).analyze()).violations;

test('imports a log, holds the plan to it, takes its figure and prints the protocol', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Tug');
  await button(page, /^Pull test$/).click();
  const choose = (loadAt) => {
    const rows = Array.from({ length: 145 }, (_, index) => `${5 * index},${loadAt(index)}`);
    const buffer = Buffer.from(['Time (s),Load', ...rows].join('\n'));
    return page.getByLabel('Import a load-cell log').setInputFiles({ name: 'cell.csv', mimeType: 'text/csv', buffer });
  };
  const inTonnes = () =>
    page
      .getByRole('group', { name: /What unit/ })
      .getByText('tonnes', { exact: true })
      .click();

  await choose((index) => (index === 3 ? '7B' : 78));
  await inTonnes();
  await expectAlert(panel(page), 'cell.csv: row 5');
  await expect(verdict(page)).toHaveText('✓ Fit');

  await choose((index) => 90 - index / 20);
  await inTonnes();
  await expect(view(page, 'Pull test')).toContainText('The pull declines');

  await choose(() => 78);
  await inTonnes();
  await expect(view(page, 'Pull test')).toContainText('The test falls short');
  await expect(verdict(page)).toContainText('Not fit');
  expect(await faultsIn(page, 'Pull test')).toEqual([]);
  await button(page, /Take the tested/).click();
  await expect(verdict(page)).toContainText('Incomplete');
  expect((await savedPlan(page)).tug.bollardPullKN).toBe(765.2);
  const text = (await pdfPages((await downloaded(page, 'Pull test protocol (PDF)')).bytes)).join(' ');
  expect(text).toMatch(/Continuous bollard pull 765.2 kN \(78.0 t\).*Still open.*cell.csv/);
});

test('lists the outfit for a tonnage and service, and marks what is short', async ({ page }) => {
  await start(page, 'Loaded barge');
  await openTab(page, 'Tug');
  await button(page, /^Outfit$/).click();
  await view(page, 'Outfit').getByRole('button', { name: 'Tug: gross tonnage' }).click();
  await enter(page, { 'tug.grossTonnage': 420, 'tug.restriction': 'unrestricted' });
  await button(page, /^Outfit$/).click();
  await enter(page, { 'tug.outfit.aboard.fireSuits': 1 });
  const row = page.getByRole('row').filter({ has: field(page, 'tug.outfit.aboard.fireSuits') });
  await expect(row.getByRole('cell')).toHaveText(['Fire-fighter’s outfits', '2 ✗', '1 ✓', 'LR']);
  await expect(view(page, 'Outfit').locator('[data-check="lr.outfit.fire"]')).toContainText('Comparison: not met');
  expect(await faultsIn(page, 'Outfit')).toEqual([]);
});
