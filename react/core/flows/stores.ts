// Fills in what the session does not hold: the stores around the place, and names.

import { isSameChoice } from '../choice'
import { findPickup } from '../stores/pickups'
import type { Pickup, Place } from '../types'
import type { Ports } from './context'
import { reportError } from './context'

/** Loads the current place's stores unless that is done or under way. Never rejects. */
export type LoadStores = (options?: {
  started?: Promise<Pickup[]>
  isRetry?: boolean
}) => Promise<void>

export function createStoreLoader(ports: Ports): LoadStores {
  const { memory, emit, getState } = ports
  let newest: Promise<Pickup[]> | undefined

  /** Puts names that were just learned into the saved copy, unless another tab has moved on. */
  function saveNames(): void {
    const { choice, stores } = getState()
    const copy = memory.readChoice()
    const hasNewNames = copy?.city !== choice?.city || copy?.store?.name !== choice?.store?.name
    if (hasNewNames && isSameChoice(copy, choice)) {
      memory.saveChoice(choice, findPickup(stores.list, choice?.store?.id))
    }
  }

  async function findCity({ zipcode }: Place): Promise<void> {
    const place = await ports.backend.getAddress(zipcode).catch(() => undefined)
    if (place?.city) emit({ type: 'CITY_FOUND', args: { zipcode, city: place.city } })
    saveNames()
  }

  return async ({ started, isRetry } = {}) => {
    const { choice, stores } = getState()
    if (!choice || stores.status !== (isRetry ? 'failed' : 'idle')) return

    newest = undefined
    const remembered = !started && memory.readStores(choice)
    if (remembered) {
      emit({ type: 'STORES_LOADED', args: { list: remembered, isFresh: false } })
      return saveNames()
    }

    const citySearch = choice.city || started ? undefined : findCity(choice)
    emit({ type: 'STORES_REQUESTED' })
    const request = (newest = started ?? ports.backend.getPickups(choice))
    const isCurrent = (): boolean => request === newest && getState().stores.status === 'loading'
    try {
      const list = await request
      if (!isCurrent()) return
      // A page that finds the stores remembered does not look for the city either.
      Promise.resolve(citySearch).then(() => memory.saveStores(choice, list))
      emit({ type: 'STORES_LOADED', args: { list, isFresh: true } })
      saveNames()
    } catch (error) {
      if (!isCurrent()) return
      reportError(ports, 'stores', error)
      emit({ type: 'STORES_FAILED' })
    }
  }
}
