import { isSameStore } from '../stores/pickups'
import type { Choice, ShippingOption } from '../types'
import { sortByTime } from './timing'

export type PickupOption = ShippingOption & Required<Pick<ShippingOption, 'store'>>

/** The ways to get one order, as a product page lists them. */
export interface Offer {
  /** Soonest first. */
  deliveries: ShippingOption[]
  /** One for each store: the shopper's own, then the nearest. */
  pickups: PickupOption[]
  /** The name of the shopper's store, when it is not among them. */
  missingStore?: string
}

export function toOffer(options: ShippingOption[], own: Choice['store'], now: number): Offer {
  const pickups: PickupOption[] = []
  for (const option of sortByTime(options, 'pickup-in-point', now)) {
    const { store } = option
    // Checkout lists a store once for each seller and policy that reaches it.
    if (store && !pickups.some((other) => other.store.id === store.id)) {
      pickups.push({ ...option, store })
    }
  }
  const rank = ({ store }: PickupOption): number =>
    isSameStore(store, own) ? -1 : (store.distance ?? Number.MAX_VALUE)
  pickups.sort((a, b) => rank(a) - rank(b))

  return {
    deliveries: sortByTime(options, 'delivery', now),
    pickups,
    // Without its name, the store might be there under Checkout's id for it.
    missingStore: isSameStore(pickups[0]?.store, own) ? undefined : own?.name,
  }
}
