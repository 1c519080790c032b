import type { Pickup, PickupAddress } from '../types'
import { toFields, toText } from '../untrusted'
import { readStored, writeStored } from './storage'

/** vtex.search-result shares this key, so its format is not ours to change. */
export const PREFERENCE_KEY = 'vtex.search.pickupInPoint'

export interface PickupPreference {
  id: string
  friendlyName?: string
  address?: PickupAddress
  postalCode?: string
}

/** The preferred store, as VTEX's search filters keep it in `localStorage`. Never throws. */
export const pickupInPointPreference = {
  read(): PickupPreference | undefined {
    const saved = toFields(readStored('localStorage', PREFERENCE_KEY))
    const id = toText(saved.id)
    if (!id) return undefined
    return {
      id,
      friendlyName: toText(saved.friendlyName),
      address: toFields(saved.address) as PickupAddress,
      postalCode: toText(saved.postalCode),
    }
  },

  /** Saves the store with the shopper's postal code. False when the browser refuses. */
  save({ pickupPoint: { id, friendlyName, address } }: Pickup, postalCode: string): boolean {
    return writeStored('localStorage', PREFERENCE_KEY, { id, friendlyName, address, postalCode })
  },

  clear(): void {
    writeStored('localStorage', PREFERENCE_KEY, undefined)
  },
}
