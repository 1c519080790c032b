import { defineConfig } from '@playwright/test'

import { getLaunchOptions } from '../support/chromium'

export default defineConfig({
  outputDir: `../../test-results/io-${process.env.TEST_PORT ?? 'default'}`,
  forbidOnly: true,
  // A test that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  workers: 2,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: getLaunchOptions() },
  projects: [
    { name: 'build', testMatch: 'build.spec.ts', timeout: 600_000 },
    {
      name: 'host',
      testMatch: 'stories/*.spec.ts',
      dependencies: ['build'],
      fullyParallel: true,
      timeout: 90_000,
    },
  ],
})
