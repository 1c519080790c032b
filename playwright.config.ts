import { defineConfig } from '@playwright/test'

import { SUITE } from './test/support/playwright'

/** Set TEST_PORT to run several suites at once. */
const port = Number(process.env.TEST_PORT ?? 4273)
const QUICK = /(sequencing|keyboard|field|failures)\.spec/

export default defineConfig(SUITE, {
  testDir: 'test/browser',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  use: { baseURL: `http://127.0.0.1:${port}` },
  globalSetup: './test/support/serveDemo.ts',
  projects: [
    { name: 'quick', testMatch: QUICK },
    { name: 'rest', testIgnore: QUICK },
  ],
})
