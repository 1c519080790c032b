// Writes to the session, and finds out what became of a write that got no acknowledgement.

import { isSameChoice } from '../choice'
import { DeliveryError } from '../errors'
import type { Choice } from '../types'
import type { Ports } from './context'
import type { Session } from './session'

/** Not in TypeScript 3.9's library. */
interface Locks {
  request(name: string, hold: () => Promise<unknown>): Promise<unknown>
}

/** A tab that the browser has frozen must not hold the others up for good. */
const MAX_WAIT_MS = 10000

/** Runs the job while no other tab runs one, where the browser has Web Locks. */
export function inTurnWithOtherTabs<Result>(job: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve) => {
    let result: Promise<Result> | undefined
    const timer = setTimeout(start, MAX_WAIT_MS)
    function start(): Promise<unknown> {
      clearTimeout(timer)
      resolve((result = result ?? job()))
      return result.catch(() => undefined)
    }
    try {
      const locks: Locks = Reflect.get(navigator, 'locks')
      locks.request('dp:write', start).catch(start)
    } catch {
      start()
    }
  })
}

/** Resolves once the session is known to hold the choice. */
export async function writeChoice(
  { backend, getState }: Ports,
  session: Session,
  choice: Choice | undefined,
): Promise<void> {
  try {
    await backend.writeChoice(choice)
  } catch (error) {
    if (error instanceof DeliveryError && !error.mayHaveLanded) throw error
    const stored = await backend.readChoice().catch(() => {
      session.mark('unconfirmed')
      throw new DeliveryError('unconfirmed', `${error}`)
    })
    if (isSameChoice(stored, choice)) return
    // Even when nothing has changed so far, the write may yet arrive.
    session.mark(isSameChoice(stored, getState().choice) ? 'unknown' : 'unconfirmed')
    throw error
  }
}

/** Writes the choice on screen to a session that has expired. */
export async function restoreSession(ports: Ports, session: Session): Promise<void> {
  const { memory, getState } = ports
  if (session.followOtherTab()) return
  if (memory.hasFlag('restored')) return session.mark('unconfirmed')
  // Without the flag, nothing would stop a reload from leading to another.
  const mayRefresh = memory.setFlag('restored', true)
  // Without Web Locks, this write may have landed on top of another tab's newer one.
  do await writeChoice(ports, session, getState().choice)
  while (session.followOtherTab())
  session.save(getState().choice)
  session.mark('agreed', mayRefresh)
}
