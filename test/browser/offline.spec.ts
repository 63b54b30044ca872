import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { pdfPages } from '../support/pdf-text.ts';
import { downloaded, enter, openTab, start, verdict } from './app.ts';

test.use({ serviceWorkers: 'allow' });

const BASE_PATH = '/tools/towplan/';

/** The built app under a base path, as another host would serve it: with no headers of Towplan's. */
async function hosted(baseURL) {
  const server = createServer(async ({ url }, response) => {
    if (!url.startsWith(BASE_PATH)) return response.writeHead(404).end();
    const reply = await fetch(`${baseURL}/${url.slice(BASE_PATH.length)}`);
    response.writeHead(reply.status, { 'Content-Type': reply.headers.get('content-type') });
    response.end(Buffer.from(await reply.arrayBuffer()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

test('after one visit under a base path, does the whole job with its server gone', async ({
  page,
  context,
  baseURL,
}) => {
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  const server = await hosted(baseURL);
  await page.goto(`http://127.0.0.1:${server.address().port}${BASE_PATH}`);
  await expect(page.getByText('works with no connection')).toBeVisible({ timeout: 60_000 });
  const devTools = await context.newCDPSession(page);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  server.close().closeAllConnections();
  await context.setOffline(true);

  await page.reload();
  await start(page, 'Loaded barge');
  await openTab(page, 'Tow');
  await enter(page, { 'tow.name': '华富708' });
  await expect(verdict(page)).toHaveText('✓ Fit');
  await openTab(page, 'Documents');
  const [cover] = await pdfPages((await downloaded(page, 'Towing plan (PDF)')).bytes);
  expect(cover).toContain('华富708');
  expect(faults).toEqual([]);

  const ranInline = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ranInline = true' }));
    return window.ranInline ?? false;
  });
  expect(ranInline).toBe(false);
});
