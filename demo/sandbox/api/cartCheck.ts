import { Hono } from 'hono'
import { findSku, type Listing } from '../data/catalog'
import { endpoint } from '../endpoint'
import { badRequest, bodyOf, fieldsOf, textOf } from '../http'
import { toPoint } from '../logistics/geo'
import { allStores, optionsFor, reachOf, searchIdOf, storesFor } from '../logistics/reach'
import { unitsInStore } from '../logistics/stock'
import type { SandboxContext, SandboxEnv } from '../state'

type Test = (listing: Listing) => boolean

function atStore(c: SandboxContext): Test {
  const { state } = c.var
  const id = c.req.query('pickupId')
  if (!id) throw badRequest('pickupId is required.')
  const store = allStores(state).find((other) => searchIdOf(other, state.shop) === id)
  return (listing) => !!store?.isActive && unitsInStore(listing, store) > 0
}

function atLocation(c: SandboxContext, location: unknown): Test {
  const { zipCode, country, coordinate } = fieldsOf(location)
  const { longitude, latitude } = fieldsOf(coordinate)
  if (!textOf(zipCode) || !textOf(country)) throw badRequest('location needs zipCode and country.')
  const reach = reachOf(c.var.state, {
    postalCode: textOf(zipCode),
    country: textOf(country),
    point: toPoint([longitude, latitude]),
  })
  const countsPickup = c.req.param('kind') === 'deliveryorpickup'
  return (listing) =>
    optionsFor(listing, reach).length > 0 || (countsPickup && storesFor(listing, reach).length > 0)
}

/** Is sent no quantities, so it cannot see short stock. */
async function checkCart(c: SandboxContext): Promise<Response> {
  const { items, location } = await bodyOf(c)
  if (!Array.isArray(items)) throw badRequest('items must be a list.')
  const isAvailable = c.req.param('kind') === 'pickupid' ? atStore(c) : atLocation(c, location)
  const ids = new Set(items.map((item) => String(fieldsOf(item).itemId)))
  return c.json({
    unavailableItemIds: [...ids].filter((id) => {
      const listing = findSku(id)
      return !listing || !isAvailable(listing)
    }),
  })
}

export const cartCheck = new Hono<SandboxEnv>().post(
  '/availability/:kind{(?:deliveryorpickup|delivery|pickupid)}',
  endpoint('cartCheck', checkCart),
)
