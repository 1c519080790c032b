import { Hono } from 'hono'
import type { Shop } from '../data/shops'
import type { Store } from '../data/stores'
import { endpoint } from '../endpoint'
import { checkoutError, type Json } from '../http'
import { toPoint } from '../logistics/geo'
import { checkoutIdOf, reachOf } from '../logistics/reach'
import type { SandboxContext, SandboxEnv } from '../state'
import { assertCountry, checkoutAddressOf, checkoutHoursOf, lookUpAddress } from './addresses'

const PAGE_SIZE = 30

export function checkoutPickupOf(store: Store, shop: Shop): Json {
  return {
    id: checkoutIdOf(store),
    friendlyName: store.checkoutName ?? store.name,
    address: checkoutAddressOf(store, shop.country),
    additionalInfo: null,
    businessHours: checkoutHoursOf(store),
  }
}

function getPostalCode(c: SandboxContext): Response {
  const country = c.req.param('country')
  assertCountry(country)
  return c.json(lookUpAddress(country, c.req.param('code') ?? ''))
}

/** Lists inactive stores too, and calls every one active. */
function getPickupPoints(c: SandboxContext): Response {
  const { geoCoordinates, postalCode, countryCode, ...query } = c.req.query()
  const point = toPoint(geoCoordinates?.split(';'))
  if (geoCoordinates ? !point || postalCode : !postalCode || !countryCode) {
    throw checkoutError('001', 'Give geoCoordinates=lon;lat, or postalCode and countryCode.')
  }
  const { stores } = reachOf(c.var.state, { point, postalCode, country: countryCode })
  if (stores.length === 0) throw checkoutError('CHK0264', 'No pickup point is near this location.')

  const page = Math.max(1, Number(query.page) || 1)
  const pageSize = Math.max(1, Number(query.pageSize) || PAGE_SIZE)
  return c.json({
    paging: { page, pageSize, total: stores.length, pages: Math.ceil(stores.length / pageSize) },
    items: stores.slice((page - 1) * pageSize, page * pageSize).map((store) => ({
      distance: store.distance,
      pickupPoint: { ...checkoutPickupOf(store, c.var.state.shop), isActive: true },
    })),
  })
}

export const places = new Hono<SandboxEnv>()
  .get('/postal-code/:country/:code', endpoint('postalCode', getPostalCode))
  .get('/pickup-points', endpoint('checkoutPickups', getPickupPoints))
