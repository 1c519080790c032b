// Keeps the session, the saved copy and the header in agreement.

import { isSameChoice } from '../choice'
import { DeliveryError, getErrorCode } from '../errors'
import type { State } from '../state'
import type { Choice, Pickup } from '../types'
import type { Ports } from './context'
import { reportError } from './context'

export interface Session {
  /** Shows the saved copy. */
  showCopy(): void
  /** The one read of a page view, which restores an expired session. */
  verify(wasServerRendered: boolean): Promise<void>
  /** Takes over whatever the session holds now. */
  sync(): Promise<void>
  /** Takes over the saved copy, if another tab has changed it. True when it had. */
  followOtherTab(): boolean
  /** Resolves once the session is known to hold the choice. */
  write(choice: Choice | undefined): Promise<void>
  /** Updates the saved copy. False when the browser did not keep it. */
  save(choice: Choice | undefined, pickup?: Pickup): boolean
}

export function createSession(ports: Ports): Session {
  const { memory, emit, getState } = ports
  /** The copy as this tab last saw it. The state would not do: with cookies off, the two differ. */
  let seenCopy: Choice | undefined

  function mark(session: State['session'], needsRefresh?: boolean): void {
    emit({ type: 'SESSION_CHECKED', args: { session, needsRefresh } })
  }

  function adopt(
    type: 'CHOICE_FOUND' | 'CHOICE_MADE_ELSEWHERE',
    choice: Choice | undefined,
    needsRefresh: boolean,
  ): void {
    if (!isSameChoice(choice, getState().choice)) {
      emit({ type, args: { choice, needsRefresh } })
      ports.report({ type: 'choiceAdopted', choice })
    }
    mark('agreed')
  }

  function save(choice: Choice | undefined, pickup?: Pickup): boolean {
    const isSaved = memory.saveChoice(choice, pickup)
    seenCopy = memory.readChoice()
    return isSaved
  }

  function followOtherTab(): boolean {
    const copy = memory.readChoice()
    if (isSameChoice(copy, seenCopy)) return false
    seenCopy = copy
    adopt('CHOICE_MADE_ELSEWHERE', copy, true)
    return true
  }

  async function write(choice: Choice | undefined): Promise<void> {
    try {
      await ports.backend.writeChoice(choice)
    } catch (error) {
      if (error instanceof DeliveryError && !error.mayHaveLanded) throw error
      const stored = await ports.backend.readChoice().catch(() => {
        mark('unconfirmed')
        throw new DeliveryError('unconfirmed')
      })
      if (isSameChoice(stored, choice)) return
      // A write that got no answer may yet arrive.
      if (getErrorCode(error) !== 'service') mark('unknown')
      throw error
    }
  }

  async function restore(choice: Choice): Promise<void> {
    if (memory.hasFlag('restored')) return mark('unconfirmed')
    // Without the flag, nothing would stop a reload from leading to another.
    const mayRefresh = memory.setFlag('restored', true)
    try {
      await write(choice)
      if (!followOtherTab()) save(choice)
      mark('agreed', mayRefresh)
    } catch (error) {
      reportError(ports, 'session', error)
      mark('unconfirmed')
    }
  }

  async function read(onRead: (stored: Choice | undefined) => Promise<void> | void): Promise<void> {
    let stored: Choice | undefined
    try {
      stored = await ports.backend.readChoice()
    } catch (error) {
      reportError(ports, 'session', error)
      return getState().session === 'unconfirmed' ? undefined : mark('unknown')
    }
    // A copy that changed during the read is newer than its answer.
    if (followOtherTab()) return
    await onRead(stored)
    const { choice } = getState()
    if (!isSameChoice(choice, seenCopy) && getState().session === 'agreed') save(choice)
  }

  return {
    followOtherTab,
    write,
    save,

    showCopy() {
      seenCopy = memory.readChoice()
      if (seenCopy) emit({ type: 'CHOICE_FOUND', args: { choice: seenCopy } })
    },

    verify: (wasServerRendered) =>
      read((stored) => {
        const { choice } = getState()
        if (choice && !stored) return restore(choice)
        // A server that went by an outdated copy has drawn the wrong products.
        return adopt('CHOICE_FOUND', stored, wasServerRendered && !!seenCopy)
      }),

    sync: () => read((stored) => adopt('CHOICE_MADE_ELSEWHERE', stored, false)),
  }
}
