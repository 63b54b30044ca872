import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/find-browser.js';

const PORT = Number(process.env.TOWPLAN_TEST_PORT ?? 4719);

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  timeout: 300_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1440, height: 900 },
    // One test keeps the app for offline use. The others need not each copy it.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] },
  },
  webServer: { command: `node dist/cli/towplan.js serve --port ${PORT}`, url: `http://127.0.0.1:${PORT}` },
});
