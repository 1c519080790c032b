import { defineConfig } from '@playwright/test'

import { getLaunchOptions } from '../support/chromium'

export default defineConfig({
  outputDir: '../../test-results/package',
  forbidOnly: true,
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  use: { launchOptions: getLaunchOptions() },
})
