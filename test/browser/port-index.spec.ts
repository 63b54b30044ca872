import { expect } from '@playwright/test';
import { button, expectAlert, savedPlan, start, test } from './app.ts';

// The figures are invented.
const INDEX = `World Port Index Number,Main Port Name,UN/LOCODE,Country Code,Channel Depth (m),Anchorage Depth (m),Shelter Afforded,Latitude,Longitude
90010,Rotterdam,NL RTM,Netherlands,3.4,0,Fair,51.9,4.4
90020,Skarvik Roads, ,Examplia,0,9.4,Poor,55,3
90030,Nowhere, ,Examplia,0,0,Good, ,
`;

const unfold = (page) => page.locator('summary', { hasText: 'World Port Index' }).click();
const load = (page, text) =>
  page
    .getByLabel(/(Load|Replace) the index/)
    .setInputFiles({ name: 'ports.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
const search = (page, text) => page.getByLabel('Find a port').fill(text);

async function startAfresh(page) {
  await page.goto('/');
  await start(page);
  await unfold(page);
}

test('the index gives depth and shelter to the search and the plan, until it is removed', async ({ page }) => {
  await startAfresh(page);
  await search(page, 'Rotterdam');
  await button(page, 'Rotterdam as departure').click();
  await load(page, INDEX);
  await expect(page.getByText('Left out line 4 (Nowhere): it has no Latitude.')).toBeVisible();
  await button(page, 'Fill blank depths and shelter of 1 port').click();
  await expect(button(page, 'Fill blank')).toBeHidden();
  await search(page, 'Skarvik');
  await expect(page.locator('.found li')).toContainText('Channel unknown · anchorage 9.4 m · shelter poor');
  await button(page, 'Skarvik Roads as refuge').click();
  const { ports } = (await savedPlan(page)).route;
  expect(ports).toMatchObject([
    { unlocode: 'NLRTM', channelDepthM: 3.4, shelter: 'fair', source: 'World Port Index 90010' },
    { name: 'Skarvik Roads', anchorageDepthM: 9.4, shelter: 'poor', source: 'World Port Index 90020' },
  ]);
  expect([ports[0].anchorageDepthM, ports[1].channelDepthM]).toEqual([undefined, undefined]);

  await startAfresh(page);
  await search(page, 'NLRTM');
  await expect(page.locator('.found li')).toHaveText([/Channel 3.4 m/]);
  await button(page, 'Remove the index').click();
  await expect(page.locator('.found li')).not.toContainText('Channel');
  await startAfresh(page);
  await search(page, 'Skarvik');
  await expect(page.getByText('No listed port matches')).toBeVisible();
});

test('a damaged file is refused, and the loaded index stays', async ({ page }) => {
  await startAfresh(page);
  await load(page, INDEX);
  await expect(page.getByText('Loaded ports.csv')).toBeVisible();
  await load(page, INDEX.replace('9.4', 'deep'));
  await expectAlert(page, 'ports.csv: line 3 (Skarvik Roads): Anchorage Depth (m): "deep"');
  await search(page, 'Skarvik');
  await expect(page.locator('.found li')).toContainText('anchorage 9.4 m');
});

test('a browser that will not store the index says so, and still uses it', async ({ page }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'indexes') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, given);
    };
  });
  await startAfresh(page);
  await load(page, INDEX);
  await expectAlert(page, 'would not store the index (QuotaExceededError)');
  await search(page, 'Skarvik');
  await expect(page.locator('.found li')).toContainText('shelter poor');
});
