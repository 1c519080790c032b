import { execFileSync } from 'node:child_process'
import { build } from 'vite'

import { serveBuild } from '../support/serveBuild'
import { bundleShops } from './bundlers'

/** Builds the package, then the page from it as a shop would, and serves that. */
export default async function servePage() {
  execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' })
  await build({
    configFile: false,
    root: 'test/bench/page',
    logLevel: 'error',
    build: { outDir: '../../../.cache/bench', emptyOutDir: true },
  })
  await bundleShops('.cache/bench')
  const server = await serveBuild('.cache/bench')
  process.env.PLAYWRIGHT_TEST_BASE_URL = server.url
  return server.close
}
