import { defineConfig } from '@playwright/test'

import { SUITE } from '../support/playwright'

const port = Number(process.env.TEST_PORT ?? 4274)

export default defineConfig(SUITE, {
  outputDir: `../../test-results/next-${port}`,
  workers: 1,
  use: { baseURL: `http://127.0.0.1:${port}` },
  globalSetup: './serveExample.ts',
})
