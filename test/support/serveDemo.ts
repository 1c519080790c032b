import type { FullConfig } from '@playwright/test'
import { execFileSync } from 'node:child_process'

import { serveBuild } from './serveBuild'

/** Builds the demo for production, and serves it until the tests end. */
export default async function serveDemo({ projects }: FullConfig) {
  const { port } = new URL(String(projects[0]?.use.baseURL))
  const root = `.cache/demo-${port}`
  const options = `--config demo/vite.config.ts --outDir ../${root} --emptyOutDir --logLevel warn`
  execFileSync('npx', ['vite', 'build', ...options.split(' ')], { stdio: 'inherit' })
  return (await serveBuild(root, Number(port))).close
}
