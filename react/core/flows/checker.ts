// Runs checks, and lets a request reuse one that was started ahead of it.

import { isSameChoice } from '../choice'
import type { Change, Plan } from '../state/state'
import type { CartItem, Choice, Pickup } from '../types'
import { getRequestedCode, planChange } from './check'
import type { Ports } from './context'

const MAX_AGE_MS = 10000

/** Reads that were started together and expire together. */
interface Recent {
  startedAt: number
  choice: Choice | undefined
  cart?: Promise<CartItem[]>
  key?: string
  plan?: Promise<Plan>
}

export interface Checker {
  /** Starts the reads that any change needs. */
  warmUp(): void
  /** Plans the change, and aborts the check of any other. */
  check(change: Change): Promise<Plan>
  /** Makes sure that nothing read so far is reused. */
  forget(): void
  /** Hands over the last check's store list, out of reach of later aborts. */
  takeStores(): Promise<Pickup[]> | undefined
}

const ignore = (): void => undefined

export function createChecker(ports: Ports): Checker {
  let recent: Recent | undefined
  let controller: AbortController | undefined
  let stores: Promise<Pickup[]> | undefined

  function getRecent(): Recent {
    const { choice } = ports.getState()
    if (
      !recent ||
      Date.now() - recent.startedAt > MAX_AGE_MS ||
      !isSameChoice(recent.choice, choice)
    ) {
      recent = { startedAt: Date.now(), choice }
      ports.backend.prepareWrite?.().catch(ignore)
    }
    return recent
  }

  function getCart(reads: Recent): Promise<CartItem[]> {
    if (!reads.cart) {
      reads.cart = ports.backend.getCart()
      reads.cart.catch(() => (reads.cart = undefined))
    }
    return reads.cart
  }

  function startCheck(reads: Recent, change: Change): Promise<Plan> {
    controller?.abort()
    controller = new AbortController()
    stores = undefined
    const { signal } = controller
    const plan = planChange(ports, {
      change,
      signal,
      getCart: () => getCart(reads),
      onNewPlace(place) {
        if (signal.aborted) return
        const started = (stores = ports.backend.getPickups(place, signal))
        started.catch(() => {
          // Failed ahead of any request, which then gets a fresh try.
          if (stores === started && !ports.getState().request) stores = undefined
        })
      },
    })
    // A failure is never reused: the request itself gets a fresh try.
    const drop = (): void => {
      if (reads.plan === plan) reads.plan = undefined
    }
    plan.then(({ cart }) => cart === 'failed' && drop(), drop)
    return plan
  }

  return {
    warmUp() {
      getCart(getRecent())
    },

    async check(change) {
      const text = getRequestedCode(ports, change)
      const key = JSON.stringify([
        { ...change, text, reload: undefined, isInPlace: undefined },
        ports.getState().choice,
      ])
      const reads = getRecent()
      if (!reads.plan || reads.key !== key) {
        reads.key = key
        reads.plan = startCheck(reads, change)
      }
      return { ...(await reads.plan), change }
    },

    forget() {
      recent = undefined
    },

    takeStores() {
      const taken = stores
      controller = stores = undefined
      return taken
    },
  }
}
