// The bridge to the provider of vtex.delivery-promise-components, which vtex.store always mounts.
// It rests on a private registry of the runtime; where that has no provider, nothing here acts.

import { useState } from 'react'

import type { DeliveryBackend } from '../core/backend'
import { isSameChoice, toChoice } from '../core/choice'
import { createQueue } from '../core/flows/context'
import { createBrowserMemory } from '../core/memory/memory'
import { readChoiceFromFacets } from '../core/search/facets'
import type { DeliveryPromiseState } from '../core/state/publicState'
import type { Choice } from '../core/types'
import { toFields, toText } from '../core/untrusted'
import type { Store } from '../provider/store'
import { readSegment } from './shop'

export type OriginalState = Partial<DeliveryPromiseState> | undefined

const ENTRY = /^vtex\.delivery-promise-components@\d+\.x\/DeliveryPromiseContext$/
/** Its start-up never ends when its session request fails. */
const MAX_WAIT_MS = 4000

function findHook(): unknown {
  const registry = toFields(Reflect.get(window, '__RENDER_8_COMPONENTS__'))
  const entry = registry[Object.keys(registry).find((name) => ENTRY.test(name)) ?? '']
  return toFields(entry).useDeliveryPromiseState
}

export function useOriginalState(): OriginalState {
  const [read] = useState(() => typeof document !== 'undefined' && findHook())
  try {
    return (read as () => OriginalState)()
  } catch {
    return undefined
  }
}

/**
 * Until we have a copy of our own, its `shipping_info` cookie stands in, and a change there would
 * pass for another tab's and reload the page. With no cookie it starts from the segment: so do we.
 */
export function getStartingChoice(backend: DeliveryBackend): Choice | undefined {
  if (createBrowserMemory(backend).readChoice()) return undefined
  const choice = readChoiceFromFacets(toText(readSegment().facets) ?? '', backend.country)
  return choice?.countryCode === backend.country ? choice : undefined
}

export interface Bridge {
  /** Takes the original's state, whenever that may have changed. */
  report(state: OriginalState): void
  /** Writes once the original is not writing, so that it cannot put an old code back. */
  writeChoice: DeliveryBackend['writeChoice']
}

export function createBridge(store: Store, write: DeliveryBackend['writeChoice']): Bridge {
  const queue = createQueue()
  const memory = createBrowserMemory(store.options.backend)
  let original: { isLoading?: boolean; choice?: Choice } = {}
  let hasNews = false
  let stopWaiting: (() => void) | undefined
  /** Our last write, if it had to go out while the original was still at work on `oldCode`. */
  let exposed: { choice?: Choice; oldCode?: string } | undefined

  function sync(): void {
    // Shown first, so that a change in its cookie is no news, and no cause for a reload.
    const choice = memory.readChoice()
    if (choice && isSameChoice(choice, original.choice)) {
      store.dispatch({ type: 'CHOICE_MADE_ELSEWHERE', args: { choice } })
    }
    store.dispatch({ type: 'SYNC_WITH_SESSION' })
  }

  async function writeAgain(): Promise<void> {
    if (!exposed) return
    const { choice } = exposed
    exposed = undefined
    await write(choice)
    memory.saveChoice(choice)
  }

  function follow(): void {
    if (!hasNews || store.state.session === 'reading') return
    hasNews = false
    if (!original.choice || original.choice.zipcode !== exposed?.oldCode) exposed = undefined
    if (exposed) queue(writeAgain).catch(sync)
    else if (!isSameChoice(original.choice, store.state.choice)) sync()
  }
  store.subscribe(follow)

  return {
    report(state) {
      if (!state) return
      const { isLoading, zipcode, deliveryPromiseMethod: method, selectedPickup } = state
      const { country: countryCode } = store.options.backend
      const choice = toChoice({ zipcode, countryCode, method, store: selectedPickup?.pickupPoint })
      if (isLoading === original.isLoading && isSameChoice(choice, original.choice)) return
      original = { isLoading, choice }
      hasNews = !isLoading
      if (hasNews) stopWaiting?.()
      follow()
    },

    writeChoice: (choice) =>
      queue(async () => {
        if (original.isLoading && !exposed) {
          await new Promise<void>((resolve) => setTimeout((stopWaiting = resolve), MAX_WAIT_MS))
        }
        const previous = exposed
        const oldCode = previous ? previous.oldCode : store.state.choice?.zipcode
        exposed = original.isLoading ? { choice, oldCode } : undefined
        await write(choice).catch((error) => {
          exposed = previous
          throw error
        })
      }),
  }
}
