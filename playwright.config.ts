import { defineConfig } from '@playwright/test';
import { QUIET, requireChromium } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: requireChromium(), args: QUIET },
  },
});
