import type { MiddlewareHandler } from 'hono'
import { setTimeout as sleep } from 'node:timers/promises'

const JITTER_MS = Number(process.env.JITTER_MS ?? 0)

/** Set JITTER_MS to hold requests up at random, as a busy machine does, and so bring out races. */
export const jitter: MiddlewareHandler = async (_, next) => {
  // Mostly short, so that a late request is overtaken.
  if (JITTER_MS) await sleep(JITTER_MS * Math.random() ** 6)
  await next()
}
