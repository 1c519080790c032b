import { toSentForm } from '../core/place/postal/format'
import { isSameStore } from '../core/stores/pickups'
import type { CartAvailability, CartItem, Choice, ShippingOption } from '../core/types'
import { toFields } from '../core/untrusted'
import { assertShape, read } from './http'
import type { Shop } from './shop'
import { toUrl } from './shop'
import { getShippingOptions } from './simulation'

interface Question {
  items: CartItem[]
  choice: Choice
  availability: CartAvailability
  signal?: AbortSignal
}

function askDeliveryPromise(shop: Shop, question: Question): Promise<CartItem[]> {
  const { items, choice, availability, signal } = question
  const { zipcode, countryCode, geoCoordinates: point, store } = choice
  const location = {
    zipCode: toSentForm(zipcode, countryCode, 'search', shop.postalCodeRule),
    country: countryCode,
    coordinate: point && { longitude: point[0], latitude: point[1] },
  }
  return read(shop, {
    url: toUrl(shop, `delivery-promises-bff/availability/${store ? 'pickupid' : availability}`, {
      sc: shop.salesChannel,
      pickupId: store?.id,
    }),
    signal,
    body: {
      location: store ? undefined : location,
      items: items.map(({ id, productId }) => ({ itemId: id, productId })),
    },
    parse(reply) {
      const ids = toFields(reply).unavailableItemIds
      assertShape(Array.isArray(ids), 'unavailableItemIds')
      const unavailable = new Set(ids.map(String))
      return items.filter((item) => unavailable.has(item.id))
    },
  })
}

async function askSimulation(shop: Shop, question: Question): Promise<CartItem[]> {
  const { items, choice, availability, signal } = question
  const answers = await getShippingOptions(shop, items, choice, signal)
  assertShape(answers.every(Boolean), 'every item')

  const suits = (option: ShippingOption): boolean =>
    choice.store
      ? isSameStore(option.store, choice.store)
      : availability === 'deliveryorpickup' || option.method === 'delivery'
  const isAny = (test: typeof suits): boolean => answers.some((options) => options?.some(test))
  // If other stores are listed and ours never is, Checkout may just call it something else.
  assertShape(!choice.store || isAny(suits) || !isAny((option) => !!option.store), 'the store')
  return items.filter((_, index) => !answers[index]?.some(suits))
}

/** A part leaves with the line that it belongs to, so the shopper must agree to that too. */
function withParts(lines: CartItem[], cart: CartItem[]): CartItem[] {
  const ids = new Set<string | undefined>(lines.map((item) => item.uniqueId))
  const all = cart.filter((item) => ids.has(item.uniqueId) || ids.has(item.parentId))
  return all.length > lines.length ? withParts(all, cart) : all
}

export async function findUnavailable(
  shop: Shop,
  items: CartItem[],
  choice: Choice,
  availability: CartAvailability,
  signal?: AbortSignal,
): Promise<CartItem[]> {
  const question: Question = {
    items,
    choice,
    availability: choice.method === 'delivery' ? 'delivery' : availability,
    signal,
  }
  const found = await askDeliveryPromise(shop, question).catch(() => askSimulation(shop, question))
  return withParts(found, items)
}
