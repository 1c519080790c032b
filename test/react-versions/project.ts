import { join } from 'node:path'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const PER_VERSION = /^(react|react-dom|@testing-library\/(dom|react|user-event))(\/|$)/

/** Runs the block tests on one major of React: the root's, or the one in the folder of that name. */
export function createReactProject(major: string): TestProjectInlineConfiguration {
  const test = {
    name: `react-${major}`,
    include: ['test/blocks/**/*.test.tsx', 'test/react-versions/version.test.tsx'],
    environment: 'jsdom',
    // Starting jsdom takes longer than most files' tests. The set-up file cleans up between them.
    isolate: false,
    setupFiles: ['test/support/setupDom.ts'],
    provide: { reactMajor: major },
  }
  if (major === '19') return { extends: true, test }

  const importer = join(import.meta.dirname, major, 'package.json')
  return {
    extends: true,
    plugins: [
      {
        name: 'react-version',
        enforce: 'pre',
        resolveId(id, _, options) {
          return PER_VERSION.test(id) ? this.resolve(id, importer, options) : null
        },
      },
    ],
    test: {
      ...test,
      globalSetup: ['test/react-versions/setup.ts'],
      // Left to Node, these would import the root's React.
      server: { deps: { inline: [/@floating-ui\/react/, /use-reducer-async/] } },
    },
  }
}
