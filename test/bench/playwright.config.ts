import { defineConfig } from '@playwright/test'

import { SUITE } from '../support/playwright'

export default defineConfig(SUITE, {
  outputDir: '../../test-results/bench',
  globalSetup: './servePage.ts',
  fullyParallel: true,
  timeout: 300_000,
})
