import { Hono } from 'hono'
import { findSku, pricesOf, type Listing } from '../data/catalog'
import type { DeliveryOption } from '../data/deliveryOptions'
import { SELLER, type Shop } from '../data/shops'
import { endpoint } from '../endpoint'
import { bodyOf, checkoutError, fieldsOf, isCount, textOf, type Json } from '../http'
import { toPoint } from '../logistics/geo'
import {
  availabilityOf,
  checkoutIdOf,
  optionsFor,
  reachOf,
  storesFor,
  type Reach,
  type StoreInReach,
} from '../logistics/reach'
import { deliveredAt, PICKUP_HOURS, readyAt, toIsoDate, toWallTime } from '../logistics/schedule'
import type { SandboxContext, SandboxEnv } from '../state'
import { assertCountry, checkoutAddressOf } from './addresses'
import { checkoutPickupOf } from './places'

const MOST_STORES_PER_ITEM = 20

export interface Order {
  listing: Listing
  quantity: number
}

export interface Sla extends Json {
  id: string
  deliveryChannel: 'delivery' | 'pickup-in-point'
}

/** For each order, every way to get it. Dates are null unless `now` is given. */
export function slasOf(orders: Order[], reach: Reach, shop: Shop, now?: number): Sla[][] {
  const { timeZone } = reach
  const dateOf = (when: (wallTime: number) => number): string | null =>
    now === undefined ? null : toIsoDate(when(toWallTime(now, timeZone)), timeZone)
  const options = orders.map(({ listing, quantity }) => optionsFor(listing, reach, quantity))

  function delivery(option: DeliveryOption, index: number): Sla {
    // One parcel has one price, which its items share; the first takes the odd cents.
    const sharers = options.flatMap((own, other) => (own.includes(option) ? other : []))
    const total = option.dollars * shop.priceFactor * 100
    const odd = sharers[0] === index ? total % sharers.length : 0
    const price = Math.floor(total / sharers.length) + odd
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
      availableDeliveryWindows: [],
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
        friendlyName: store.name,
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

export function readOrderItem(item: unknown): { id: string; quantity: number } {
  const { id, quantity, seller } = fieldsOf(item)
  if (!id) throw checkoutError('ORD005', 'An item has no id.')
  if (!isCount(quantity)) throw checkoutError('CHK0023', 'An item has no quantity.')
  if (String(seller) !== SELLER) throw checkoutError('CHK0024', 'An item has an unknown seller.')
  return { id: String(id), quantity }
}

export function unknownSkuMessage(id: string): Json {
  return { code: 'ORD027', text: `Item ${id} was not found.`, status: 'error', fields: { id } }
}

async function simulate(c: SandboxContext): Promise<Response> {
  const { state, now } = c.var
  const { items, country, ...body } = await bodyOf(c)
  if (!Array.isArray(items)) throw checkoutError('ORD005', 'There are no items.')
  const asked = items.map(readOrderItem)
  const orders = asked.flatMap(({ id, quantity }, requestIndex) => {
    const listing = findSku(id)
    return listing ? { listing, quantity, requestIndex } : []
  })

  const postalCode = textOf(body.postalCode)
  const point = toPoint(body.geoCoordinates)
  let reach: Reach | undefined
  if (postalCode || point) {
    assertCountry(country)
    reach = reachOf(state, { country, postalCode, point })
  }
  const hasDates = c.req.query('individualShippingEstimates') === 'true'
  const slas = reach ? slasOf(orders, reach, state.shop, hasDates ? now : undefined) : []
  const offered = new Set(slas.flat().map((sla) => sla.pickupPointId))

  return c.json({
    items: orders.map(({ listing, quantity, requestIndex }) => ({
      id: listing.sku.id,
      requestIndex,
      quantity,
      seller: SELLER,
      price: pricesOf(listing, state.shop).selling,
      availability: availabilityOf(listing, reach, quantity),
    })),
    // Reversed, because the platform's order cannot be relied on.
    logisticsInfo: orders
      .map((_, itemIndex) => ({ itemIndex, slas: slas[itemIndex] ?? [] }))
      .reverse(),
    pickupPoints: (reach?.stores ?? [])
      .filter((store) => offered.has(checkoutIdOf(store)))
      .map((store) => checkoutPickupOf(store, state.shop)),
    messages: asked.filter(({ id }) => !findSku(id)).map(({ id }) => unknownSkuMessage(id)),
    postalCode: postalCode ?? null,
    country: country ?? null,
  })
}

export const simulation = new Hono<SandboxEnv>().post(
  '/orderForms/simulation',
  endpoint('simulation', simulate),
)
