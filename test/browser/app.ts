import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startOpenMeteo } from '../support/open-meteo-server.ts';

const mockUrls = new WeakMap();

/** Every test also proves that the app raised no error and asked nothing of the network. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    const isMock = (url) => mockUrls.has(page) && url.startsWith(`${mockUrls.get(page)}/`);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && !isMock(message.location().url)) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (!request.url().includes(baseURL) && !isMock(request.url())) faults.push(`Fetched ${request.url()}`);
    });
    await page.goto('/');
    await use(page);
    expect(faults).toEqual([]);
  },
  /** A loopback Open-Meteo, with the app's settings pointed at it and no quota to wait for. */
  openMeteo: async ({ page }, use) => {
    const service = await startOpenMeteo();
    mockUrls.set(page, service.url);
    const settings = JSON.stringify({ baseUrl: service.url, hasNoQuota: true });
    await page.evaluate((text) => localStorage.setItem('towplan.service', text), settings);
    await page.reload();
    await use(service);
    await service.close();
  },
});

export const button = (page, name) => page.getByRole('button', { name });
export const field = (page, path) => page.locator(`[data-path="${path}"]`).locator('input, select, textarea').first();
export const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
export const panel = (page) => page.getByRole('tabpanel');
export const openTab = (page, name) => page.getByRole('tab', { name }).click();

/** Picks the alert by its words, since another may come before or after it. */
export const expectAlert = (within, words) =>
  expect(within.getByRole('alert').filter({ hasText: words })).toBeVisible();

export async function start(page, name = 'New plan') {
  await page.getByRole('button', { name }).last().click();
  await expect(verdict(page)).toBeVisible();
}

/** Types or chooses each value, unfolding what hides its field. */
export async function enter(page, values) {
  for (const [path, value] of Object.entries(values)) {
    const control = field(page, path);
    const fold = page.locator('details:not([open])', { has: page.locator(`[data-path="${path}"]`) });
    if ((await fold.count()) > 0) await fold.locator('summary').first().click();
    if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption(value);
    else await control.fill(String(value));
  }
}

export async function addPosition(page, text) {
  await page.getByLabel('Add a waypoint by position').fill(text);
  await page.keyboard.press('Enter');
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = await download.path();
  return { path, bytes: readFileSync(path), name: download.suggestedFilename() };
}

export const savedPlan = async (page) => JSON.parse((await downloaded(page, 'Save file')).bytes.toString());

export const desk = (page, name) => page.getByRole('banner').getByRole('button', { name, exact: true }).click();

export const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

export async function openPlan(page, plan, by = 'Open a plan file') {
  await page.getByLabel(by).setInputFiles(fileOf('plan.towplan.json', JSON.stringify(plan)));
  await expect(verdict(page)).toBeVisible();
}

/** Opens every fold of the panel, and the working of its first check. A fold may draw more folds when it opens. */
export const unfold = (page) =>
  page.evaluate(async () => {
    const closed = () => document.querySelectorAll('main details.fold:not([open])');
    document.querySelector('.panel .check:not([hidden] *) details')?.setAttribute('open', '');
    do {
      for (const fold of closed()) fold.open = true;
      await new Promise((resolve) => setTimeout(resolve));
    } while (closed().length > 0);
  });

/** Calls `visit` on each view of the open tab, unfolded, or on the tab itself if it has no views. */
export async function eachView(page, name, visit) {
  const views = await page.locator('.views button').all();
  for (const view of views.length > 0 ? views : [undefined]) {
    await view?.click();
    await unfold(page);
    await visit(view ? `${name}, ${await view.textContent()}` : name);
  }
}

/** The same for each tab of each desk. */
export async function eachTab(page, visit) {
  for (const name of await page.locator('[aria-label="Kind of work"] button').allTextContents()) {
    await page.locator('[aria-label="Kind of work"]').getByText(name, { exact: true }).click();
    for (const tab of await page.locator('[role=tab]').all()) {
      await tab.click();
      await eachView(page, (await tab.getAttribute('id')).replace('tab-', ''), visit);
    }
  }
}
