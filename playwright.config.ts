import { defineConfig } from '@playwright/test';

const results = process.env.LOADLINE_RESULTS;

// The limits only catch a hang: no test is judged by its time.
export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/setup.ts',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: results ? [['list'], ['json', { outputFile: `${results}/playwright.json` }]] : 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
