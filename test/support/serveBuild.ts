import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'

import { createSandbox } from '../../demo/sandbox/app'
import { jitter } from './jitter'

/** Serves a folder beside the sandbox, on loopback: on the given port, or on a free one. */
export async function serveBuild(root: string, port = 0) {
  const sandbox = createSandbox()
  const app = new Hono()
    .use(jitter)
    .get('*', serveStatic({ root }))
    .all('*', (context) => sandbox.fetch(context.req.raw, context.env))
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port }) as Server
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}
