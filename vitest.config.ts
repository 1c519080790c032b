import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/unit/**/*.test.{ts,tsx}'] } },
      {
        extends: true,
        test: {
          name: 'react-19',
          include: ['test/blocks/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/support/setupDom.ts'],
        },
      },
    ],
  },
})
