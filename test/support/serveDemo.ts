import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import type { FullConfig } from '@playwright/test'
import { Hono } from 'hono'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import type { Server } from 'node:http'

import { createSandbox } from '../../demo/sandbox/app'

/** Builds the demo for production, and serves it beside the sandbox until the tests end. */
export default async function serveDemo({ projects }: FullConfig) {
  const { hostname, port } = new URL(String(projects[0]?.use.baseURL))
  const root = `.cache/demo-${port}`
  const options = `--config demo/vite.config.ts --outDir ../${root} --emptyOutDir --logLevel warn`
  execFileSync('npx', ['vite', 'build', ...options.split(' ')], { stdio: 'inherit' })

  const sandbox = createSandbox()
  const app = new Hono()
    .get('*', serveStatic({ root }))
    .all('*', (context) => sandbox.fetch(context.req.raw, context.env))
  const server = serve({ fetch: app.fetch, hostname, port: Number(port) }) as Server
  await once(server, 'listening')
  return () => server.close().closeAllConnections()
}
