import { Hono } from 'hono'
import { findSku, pricesOf } from '../data/catalog'
import { SELLER } from '../data/shops'
import { endpoint } from '../endpoint'
import { bodyOf, checkoutError, fieldsOf, isCount, textOf, type Json } from '../http'
import { toPoint } from '../logistics/geo'
import {
  availabilityOf,
  checkoutIdOf,
  checkoutReachOf,
  mostUnitsFor,
  type Reach,
} from '../logistics/reach'
import type { SandboxContext, SandboxEnv } from '../state'
import { assertCountry } from './addresses'
import { checkoutPickupOf } from './places'
import { slasOf, type Order } from './slas'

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

type Line = Order & { requestIndex: number }

/** An order is lowered to the stock without a refusal, and a promotion may split it in two. */
function linesOf(order: Line, reach: Reach | undefined): Line[] {
  const most = reach && mostUnitsFor(order.listing, reach)
  const quantity = Math.min(order.quantity, most || Infinity)
  if (!order.listing.product.isSplit || quantity < 2) return [{ ...order, quantity }]
  return [
    { ...order, quantity: 1 },
    { ...order, quantity: quantity - 1, isRest: true },
  ]
}

async function simulate(c: SandboxContext): Promise<Response> {
  const { state, now } = c.var
  const { items, country, ...body } = await bodyOf(c)
  if (!Array.isArray(items)) throw checkoutError('ORD005', 'There are no items.')
  const asked = items.map(readOrderItem)
  const postalCode = textOf(body.postalCode)
  const point = toPoint(body.geoCoordinates)
  let reach: Reach | undefined
  if (postalCode || point) {
    assertCountry(country)
    reach = checkoutReachOf(state, { country, postalCode, point })
  }
  const orders = asked.flatMap(({ id, quantity }, requestIndex) => {
    const listing = findSku(id)
    return listing ? linesOf({ listing, quantity, requestIndex }, reach) : []
  })
  const messages = asked.flatMap(({ id, quantity }, index) => {
    const lines = orders.filter(({ requestIndex }) => requestIndex === index)
    if (lines.length === 0) return unknownSkuMessage(id)
    if (lines.reduce((sum, line) => sum + line.quantity, 0) === quantity) return []
    return {
      code: 'itemQuantityNotAvailable',
      text: 'Too few units.',
      status: 'warning',
      fields: { id },
    }
  })
  const hasDates = c.req.query('individualShippingEstimates') === 'true'
  const slas = reach ? slasOf(orders, reach, state.shop, { now, hasDates }) : []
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
    messages,
    postalCode: postalCode ?? null,
    country: country ?? null,
  })
}

export const simulation = new Hono<SandboxEnv>().post(
  '/orderForms/simulation',
  endpoint('simulation', simulate),
)
