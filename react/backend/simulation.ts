import { toSentForm } from '../core/place/postal/format'
import { parsePostalCode } from '../core/place/postal/parse'
import { matchStores } from '../core/stores/identity'
import type { Coordinates, Pickup, Place, ShippingOption, SkuOrder } from '../core/types'
import { read } from './http'
import { getAddress } from './places'
import type { Answers } from './shippingOptions'
import { parseSimulation } from './shippingOptions'
import type { Shop } from './shop'
import { toUrl } from './shop'

/** `RnbBehavior` 0 applies the cart's promotions, such as free shipping, and not only the shelf's. */
const QUERY = { RnbBehavior: 0, individualShippingEstimates: true }

export function getShippingOptions(
  shop: Shop,
  orders: SkuOrder[],
  { zipcode, countryCode, geoCoordinates }: Place,
  signal?: AbortSignal,
): Promise<Answers> {
  // Areas drawn on a map need the coordinates. VTEX does not say that it takes them with a code.
  const simulate = async (point?: Coordinates): Promise<Answers> =>
    read<Answers | Promise<Answers>>(shop, {
      url: toUrl(shop, 'checkout/pub/orderForms/simulation', { sc: shop.salesChannel, ...QUERY }),
      signal,
      credentials: 'include',
      body: {
        items: orders.map(({ id, quantity, seller }) => ({ id, quantity, seller })),
        country: countryCode,
        postalCode: toSentForm(zipcode, countryCode, 'cart', shop.postalCodeRule),
        geoCoordinates: point,
      },
      parse: (reply) => parseSimulation(reply, orders),
      recover: (status) => (point && status === 400 ? { result: simulate() } : undefined),
    })
  return simulate(geoCoordinates)
}

export function flatten(answers: Answers): ShippingOption[] {
  return ([] as ShippingOption[]).concat(...answers.map((options) => options ?? []))
}

/** A simulation lists only so many stores. Asked from a store's own address, it starts with that one. */
export async function getStoreOptions(
  shop: Shop,
  orders: SkuOrder[],
  pickup: Pickup,
  list: Pickup[],
  signal?: AbortSignal,
): Promise<Answers> {
  const { id, friendlyName: name, address } = pickup.pickupPoint
  const parsed = parsePostalCode(address.postalCode ?? '', shop.country, shop.postalCodeRule)
  const place = 'code' in parsed && (await getAddress(shop, parsed.code, signal))
  if (!place) return orders.map(() => undefined)

  const answers = await getShippingOptions(shop, orders, place, signal)
  const offered = flatten(answers)
  const known = {
    stores: { status: 'loaded', list } as const,
    also: { id, name },
    account: shop.account,
  }
  const { storeOf, isCertain } = matchStores(offered, known)
  // Where Checkout cannot place the code, it lists no store at all.
  const wasPlaced = !!place.geoCoordinates || offered.some((option) => option.store)
  const store = { id, name, distance: pickup.distance }
  return answers.map((options) => {
    const own = options?.filter((option) => storeOf(option)?.pickupPoint.id === id)
    if (!own?.length && !(isCertain && wasPlaced)) return undefined
    return own?.map((option) => ({ ...option, store }))
  })
}
