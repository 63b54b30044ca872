// The built app in a browser, as a user meets it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { findBrowser } from '../find-browser.js';
import { COMMAND } from './measure.js';

/** Long enough for the chart to be drawn, as it is by the time that a user reaches the button. */
const SETTLING_MS = 2000;

async function timePrinting(page, plan) {
  const file = { name: 'plan.towplan.json', mimeType: 'application/json', buffer: Buffer.from(writePlan(plan)) };
  await page.getByLabel('Open a plan file').setInputFiles(file);
  await page.getByRole('tab', { name: 'Documents' }).click();
  await page.waitForTimeout(SETTLING_MS);
  const startMs = performance.now();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Towing plan (PDF)' }).click(),
  ]);
  const seconds = (performance.now() - startMs) / 1000;
  return { seconds, MB: statSync(await download.path()).size / 1e6 };
}

/** From the click to the download, in a new browser that has yet to fetch the PDF library and the fonts. */
export async function timePdfInApp(plan) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('This part needs Chromium or Chrome. Run node scripts/ensure-browser.js');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [greeting] = await once(server.stdout, 'data');
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(/http:\S+/.exec(greeting)[0]);
    return await timePrinting(page, plan);
  } finally {
    server.kill();
    await browser.close();
  }
}
