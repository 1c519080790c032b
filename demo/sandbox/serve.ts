import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { createSandbox, type SandboxOptions } from './app'

export interface RunningSandbox {
  /** Such as `http://127.0.0.1:41234`. */
  url: string
  close(): Promise<void>
}

export function createSandboxListener(options?: SandboxOptions): RequestListener {
  // By default the adapter replaces the process's Request and Response, which tests also use.
  return getRequestListener(createSandbox(options).fetch, { overrideGlobalObjects: false })
}

/** Starts the sandbox on loopback: on the given port, or on a free one. */
export async function startSandbox({
  port = 0,
  ...options
}: SandboxOptions & { port?: number } = {}): Promise<RunningSandbox> {
  const server = createServer(createSandboxListener(options)).listen(port, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
