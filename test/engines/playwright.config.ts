import { defineConfig } from '@playwright/test'

import { SUITE } from '../support/playwright'

export default defineConfig(SUITE, {
  outputDir: '../../test-results/engines',
  globalSetup: './setup.ts',
  fullyParallel: true,
  workers: 2,
  use: { baseURL: `http://127.0.0.1:${process.env.TEST_PORT ?? 4275}` },
})
