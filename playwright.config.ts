import { defineConfig } from '@playwright/test'

import { getLaunchOptions } from './test/support/chromium'

/** Set TEST_PORT to run several suites at once. */
const port = Number(process.env.TEST_PORT ?? 4273)
const baseURL = `http://127.0.0.1:${port}`

export default defineConfig({
  testDir: 'test/browser',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  forbidOnly: true,
  // A test that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { baseURL, launchOptions: getLaunchOptions() },
  globalSetup: './test/support/serveDemo.ts',
})
