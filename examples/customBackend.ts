// A DeliveryBackend for an invented platform, whose REST API is at /shop-api. Replace each call
// with your platform's own, and keep the way that `call` fails.

import { DeliveryError } from 'delivery-promise-components/core'
import type { CartItem, Choice, DeliveryBackend, Pickup } from 'delivery-promise-components/core'

interface Area {
  city: string
  hasDelivery: boolean
  stores: Array<{ id: string; name: string; km: number; street: string }>
}

interface Cart {
  lines: Array<{ lineId: string; sku: string; productId: string; title: string; units: number }>
  /** The shopper has typed a full address at checkout. */
  hasFullAddress: boolean
}

interface Call {
  method?: 'GET' | 'POST' | 'PUT'
  body?: unknown
  signal?: AbortSignal
}

const COUNTRY = 'USA'
const TIME_LIMIT_MS = 8000

/** Resolves to the reply, which may be `null` for "there is none". Any failure rejects. */
async function call<Reply>(path: string, { method, body, signal }: Call = {}): Promise<Reply> {
  const timeout = AbortSignal.timeout(TIME_LIMIT_MS)
  // Until the server has refused a write, it may have made it.
  let mayHaveLanded = method === 'PUT'
  let response: Response | undefined
  try {
    response = await fetch(`/shop-api/${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    })
    if (response.ok) return await response.json()
    if (response.status < 500) mayHaveLanded = false
  } catch {
    // Told below, by how far the exchange got.
  }
  const code = timeout.aborted ? 'timeout' : response ? 'service' : 'offline'
  throw new DeliveryError(code, `${path}: ${response?.status ?? 'no reply'}`, mayHaveLanded)
}

function getArea(zipcode: string, signal?: AbortSignal): Promise<Area | null> {
  return call(`areas/${encodeURIComponent(zipcode)}`, { signal })
}

function toPickup({ id, name, km, street }: Area['stores'][number]): Pickup {
  const pickupPoint = { id, friendlyName: name, isActive: true, address: { street } }
  return { distance: km, pickupPoint }
}

function toItems({ lines }: Cart): CartItem[] {
  return lines.map(({ lineId, sku, productId, title, units }) => ({
    uniqueId: lineId,
    id: sku,
    productId,
    name: title,
    quantity: units,
    seller: '1',
  }))
}

export const backend: DeliveryBackend = {
  country: COUNTRY,

  async getAddress(zipcode, signal) {
    const area = await getArea(zipcode, signal)
    return area ? { zipcode, countryCode: COUNTRY, city: area.city } : undefined
  },

  async isServed({ zipcode }, method, signal) {
    const area = await getArea(zipcode, signal)
    return !!area && (area.hasDelivery || (method !== 'delivery' && area.stores.length > 0))
  },

  async getPickups({ zipcode }, signal) {
    const stores = (await getArea(zipcode, signal))?.stores ?? []
    return stores.sort((a, b) => a.km - b.km).map(toPickup)
  },

  async readChoice() {
    return (await call<Choice | null>('session/choice')) ?? undefined
  },

  async writeChoice(choice) {
    await call('session/choice', { method: 'PUT', body: choice ?? null })
  },

  async getCart(signal) {
    return toItems(await call<Cart>('cart', { signal }))
  },

  async findUnavailable(items, { zipcode, method, store }, availability, signal) {
    const body = {
      skus: items.map((item) => item.id),
      zipcode,
      storeId: store?.id,
      deliveryOnly: (method ?? availability) === 'delivery',
    }
    const missing = await call<string[]>('missing-skus', { method: 'POST', body, signal })
    return items.filter((item) => missing.includes(item.id))
  },

  async removeItems(lineIds) {
    return toItems(await call<Cart>('cart/removals', { method: 'PUT', body: lineIds }))
  },

  async setCartAddress(place) {
    if ((await call<Cart>('cart')).hasFullAddress) return 'kept'
    await call('cart/zipcode', { method: 'PUT', body: place?.zipcode ?? null })
    return 'set'
  },
}
