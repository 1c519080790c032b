import { defineConfig } from '@playwright/test'

import { getLaunchOptions } from '../support/chromium'

const port = Number(process.env.TEST_PORT ?? 4274)

export default defineConfig({
  outputDir: `../../test-results/next-${port}`,
  forbidOnly: true,
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: getLaunchOptions() },
  globalSetup: './serveExample.ts',
})
