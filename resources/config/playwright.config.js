import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';

export default defineConfig({
  testDir: '../../e2e',
  outputDir: '../../test-results',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // A spec that passes only when retried is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: findBrowser(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
      ],
    },
  },
  projects: [{ name: 'browser' }, { name: 'electron' }],
});
