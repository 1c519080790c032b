import { defineConfig } from '@playwright/test'

import { SUITE } from '../support/playwright'

export default defineConfig(SUITE, {
  outputDir: `../../test-results/io-${process.env.TEST_PORT ?? 'default'}`,
  projects: [
    { name: 'build', testMatch: 'build.spec.ts', timeout: 600_000 },
    {
      name: 'host',
      testMatch: 'stories/*.spec.ts',
      dependencies: ['build'],
      fullyParallel: true,
    },
  ],
})
