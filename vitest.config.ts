import { defineConfig } from 'vitest/config'

import { createReactProject } from './test/react-versions/project.ts'

export default defineConfig({
  test: {
    testTimeout: 30_000,
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/unit/**/*.test.{ts,tsx}', 'test/io/*.test.ts'] },
      },
      ...['19', '18', '16'].map(createReactProject),
    ],
  },
})
