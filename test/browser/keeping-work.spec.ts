import { expect, test as faultyTest } from '@playwright/test';
import { button, downloaded, enter, expectAlert, field, openTab, savedPlan, start, test, verdict } from './app.ts';

const saved = (page) => expect(page.getByText('Saved in this browser')).toBeVisible();

test('shows bad input at its field, keeps it through a reload, and is not fit meanwhile', async ({ page }) => {
  await start(page, /Loaded barge/);
  await openTab(page, 'Tow');
  await enter(page, { 'tow.foulingPercent': '2o' });
  await expect(page.locator('[data-path="tow.foulingPercent"]')).toContainText('"2o" is not a number');
  await expect(verdict(page)).toContainText('Incomplete');
  await saved(page);
  await page.reload();
  await button(page, 'Next: Tow: fouling allowance').click();
  await expect(field(page, 'tow.foulingPercent')).toBeFocused();
  await expect(field(page, 'tow.foulingPercent')).toHaveValue('2o');
  await field(page, 'tow.foulingPercent').fill('20');
  await expect(verdict(page)).toHaveText('✓ Fit');
});

test('undoes a run of keystrokes as one step', async ({ page }) => {
  await start(page, /Loaded barge/);
  await field(page, 'route.speedKnots').pressSequentially('.25');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'route.speedKnots')).toHaveValue('5');
});

test('saves a file, deletes the plan and opens the file again; a bad file changes nothing', async ({ page }) => {
  await start(page);
  await openTab(page, 'Documents');
  await enter(page, { title: 'Şile run' });
  const fingerprint = await page.locator('code').textContent();
  const file = await downloaded(page, 'Save file');
  expect(file.name).toBe('şile-run.towplan.json');
  await button(page, 'Towplan: all plans').click();

  const open = (buffer) =>
    page.getByLabel('Open a plan file').setInputFiles({ name: file.name, mimeType: 'application/json', buffer });
  await open(Buffer.from(file.bytes.toString().replace('"ISC"', '"XYZ"')));
  await expectAlert(page, 'basis must be one of ISC, BKI');
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete Şile run').click();
  await expect(page.getByText('Kept in this browser', { exact: true })).toBeHidden();
  await open(file.bytes);
  await openTab(page, 'Documents');
  await expect(page.locator('code')).toHaveText(fingerprint);
});

test('keeps both versions when two tabs change one plan', async ({ page, context }) => {
  await start(page);
  await saved(page);
  const other = await context.newPage();
  await other.goto(page.url());
  for (const [tab, title] of [
    [other, 'Second tab'],
    [page, 'First tab'],
  ]) {
    await tab.bringToFront();
    await openTab(tab, 'Documents');
    await enter(tab, { title });
    await saved(tab);
  }
  await expectAlert(page, 'Both are kept');
  await button(page, 'Towplan: all plans').click();
  await expect(page.locator('.stored b')).toHaveText(['First tab', 'Second tab']);
});

test('says so when the browser cannot keep a plan', async ({ page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await start(page);
  await expectAlert(page, 'could not keep this plan');
  expect((await downloaded(page, 'Save file')).name).toBe('plan.towplan.json');
});

test('says so when storage is denied, and asks before the plan is left', async ({ page }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    IDBFactory.prototype.open = Storage.prototype.getItem = Storage.prototype.setItem = deny;
  });
  await page.reload();
  await start(page, /Loaded barge/);
  await expectAlert(page, 'could not keep this plan');
  await expectAlert(page, 'could not look for a stored index');
  await enter(page, { 'route.speedKnots': 4.5 });
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.evaluate(() => history.back());
  await asked;
  expect((await savedPlan(page)).route.speedKnots).toBe(4.5);
});

test('goes back to the start screen and forward to the plan', async ({ page }) => {
  await start(page);
  await enter(page, { 'route.speedKnots': 4.5 });
  await saved(page);
  await page.goBack();
  await expect(page.getByText('Kept in this browser', { exact: true })).toBeVisible();
  await page.goForward();
  await expect(field(page, 'route.speedKnots')).toHaveValue('4.5');
});

test('lists a corrupt record beside the others, and restores its earlier revision', async ({ page }) => {
  await start(page, /Loaded barge/);
  await saved(page);
  await enter(page, { 'route.speedKnots': 4.5 });
  await saved(page);
  await button(page, 'Towplan: all plans').click();
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const plans = (await done(indexedDB.open('towplan'))).transaction('plans', 'readwrite').objectStore('plans');
    const [record] = await done(plans.getAll());
    plans.put({ ...record, text: record.text.slice(0, 500) });
    plans.put({ id: 'junk', savedAtMs: NaN, text: 7 });
    await done(plans.put({ id: 'later', savedAtMs: 1, text: '{"format":"towplan","version":99}' }));
  });
  await page.reload();
  await expect(page.locator('.stored b')).toHaveText(Array(3).fill('A plan that cannot be read'));
  await expect(page.locator('.stored small').nth(1)).toContainText('Update Towplan');
  await button(page, 'Revisions of').first().click();
  await start(page, 'Restore');
  await expect(field(page, 'route.speedKnots')).toHaveValue('5');
});

test('refuses a file from a newer version, and says what to do', async ({ page }) => {
  const buffer = Buffer.from('{"format":"towplan","version":2,"basis":"ISC"}');
  await page.getByLabel('Open a plan file').setInputFiles({ name: 'new.json', mimeType: 'application/json', buffer });
  await expectAlert(page, 'format version 2; this Towplan reads up to 1. Update Towplan');
});

faultyTest('keeps the rest of the screen and the work when one panel crashes', async ({ page }) => {
  await page.goto('/');
  await start(page, /Loaded barge/);
  await enter(page, { 'route.speedKnots': 4.5 });
  // The log's panel lists its entries with this.
  await page.evaluate(() => (Array.prototype.toReversed = undefined));
  await button(page, 'Under way').click();
  await expectAlert(page, 'This tab met a fault');
  expect((await savedPlan(page)).route.speedKnots).toBe(4.5);
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  await expect(field(page, 'route.speedKnots')).toHaveValue('4.5');
});

// Written as release 1 writes it. Never edit this: a later release must still open it.
test('opens a plan stored in the first browser format', async ({ page }) => {
  await expect
    .poll(() => page.evaluate(() => indexedDB.databases()))
    .toContainEqual(expect.objectContaining({ name: 'towplan' }));
  await page.evaluate(async () => {
    const opening = indexedDB.open('towplan');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const text = '{"format":"towplan","version":1,"basis":"BKI","title":"Old plan","route":{"speedKnots":4.5}}';
    const saving = opening.result
      .transaction('plans', 'readwrite')
      .objectStore('plans')
      .put({ id: 'old1', savedAtMs: 1e12, text });
    await new Promise((resolve) => (saving.transaction.oncomplete = resolve));
  });
  await page.reload();
  await start(page, /^Old plan/);
  await expect(field(page, 'route.speedKnots')).toHaveValue('4.5');
});
