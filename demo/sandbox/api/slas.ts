import type { Listing } from '../data/catalog'
import type { DeliveryOption } from '../data/deliveryOptions'
import type { Shop } from '../data/shops'
import type { Json } from '../http'
import {
  checkoutIdOf,
  optionsFor,
  storesFor,
  type Reach,
  type StoreInReach,
} from '../logistics/reach'
import {
  deliveredAt,
  PICKUP_HOURS,
  readyAt,
  toIsoDate,
  toWallTime,
  windowOf,
} from '../logistics/schedule'
import { checkoutAddressOf } from './addresses'

/** A merchant sets this number, and nothing in a reply says that it was reached. */
const MOST_STORES_PER_ITEM = 5

export interface Order {
  listing: Listing
  quantity: number
  /** The second of the lines that a promotion has made of one. */
  isRest?: boolean
}

export interface Sla extends Json {
  id: string
  deliveryChannel: 'delivery' | 'pickup-in-point'
}

/** For each order, every way to get it. */
export function slasOf(
  orders: Order[],
  reach: Reach,
  shop: Shop,
  { now, hasDates }: { now: number; hasDates: boolean },
): Sla[][] {
  const { timeZone } = reach
  const wallTime = toWallTime(now, timeZone)
  const dateOf = (when: (wallTime: number) => number): string | null =>
    hasDates ? toIsoDate(when(wallTime), timeZone, shop.hasUtcDates) : null
  const options = orders.map(({ listing, quantity, isRest }) =>
    optionsFor(listing, reach, quantity).filter(({ id }) => !isRest || id !== 'same-day'),
  )

  function delivery(option: DeliveryOption, index: number): Sla {
    // One parcel has one price, which its items share; the first takes the odd cents.
    const sharers = options.flatMap((own, other) => (own.includes(option) ? other : []))
    const shareOf = (dollars: number): number => {
      const total = dollars * shop.priceFactor * 100
      return (
        Math.floor(total / sharers.length) + (sharers[0] === index ? total % sharers.length : 0)
      )
    }
    const price = shareOf(option.dollars)
    const estimate = `${option.amount}${option.unit}`
    return {
      id: option.name,
      name: option.name,
      deliveryChannel: 'delivery',
      price,
      listPrice: price,
      tax: 0,
      shippingEstimate: estimate,
      shippingEstimateDate: dateOf((time) => deliveredAt(option, time)),
      transitTime: estimate,
      availableDeliveryWindows: (option.windows ?? []).map(({ daysAhead, dollars }) => {
        const [startDateUtc, endDateUtc] = windowOf(daysAhead, wallTime)
        return { startDateUtc, endDateUtc, price: shareOf(dollars) }
      }),
      pickupPointId: null,
      pickupDistance: null,
      pickupStoreInfo: { isPickupStore: false, friendlyName: null, address: null },
    }
  }

  function pickup(store: StoreInReach): Sla {
    const name = `Pickup (${store.id})`
    return {
      id: name,
      name,
      deliveryChannel: 'pickup-in-point',
      price: 0,
      listPrice: 0,
      tax: 0,
      shippingEstimate: `${PICKUP_HOURS}h`,
      shippingEstimateDate: dateOf((time) => readyAt(store, time)),
      transitTime: '0h',
      availableDeliveryWindows: [],
      pickupPointId: checkoutIdOf(store),
      pickupDistance: store.distance,
      pickupStoreInfo: {
        isPickupStore: true,
        friendlyName: store.checkoutName ?? store.name,
        address: checkoutAddressOf(store, shop.country),
        additionalInfo: null,
        dockId: null,
      },
    }
  }

  return orders.map(({ listing, quantity }, index) => [
    ...(options[index] ?? []).map((option) => delivery(option, index)),
    ...storesFor(listing, reach, quantity).slice(0, MOST_STORES_PER_ITEM).map(pickup),
  ])
}
