import { Hono } from 'hono'
import { findRegion } from '../data/regions'
import { endpoint } from '../endpoint'
import { badRequest, bodyOf, fieldsOf, textOf } from '../http'
import { toPoint } from '../logistics/geo'
import { createHashes } from '../logistics/hashes'
import { reachOf, searchIdOf } from '../logistics/reach'
import type { SandboxContext, SandboxEnv } from '../state'

async function searchZones(c: SandboxContext): Promise<Response> {
  const { state, now } = c.var
  const { shop } = state
  const { zipCode, country, coordinate } = await bodyOf(c)
  const { longitude, latitude } = fieldsOf(coordinate)
  const postalCode = textOf(zipCode) ?? ''
  const point = toPoint([longitude, latitude])
  const hashes = point && country === shop.country && createHashes(shop, postalCode, point, now)
  if (!hashes)
    throw badRequest(`A zipCode in ${shop.country}, country and coordinate are required.`)

  const zone = findRegion(shop.id, postalCode)?.zone ?? 'none'
  return c.json({
    deliveryZoneIds: zone === 'none' ? [] : [`${shop.country}_${zone}`],
    ...hashes,
    pickupDistances: reachOf(state, { postalCode, point })
      .stores.filter((store) => store.isActive)
      .map((store) => ({
        pickupId: searchIdOf(store, shop),
        pickupName: store.name,
        distance: store.distance,
      })),
  })
}

export const zones = new Hono<SandboxEnv>().post('/zones/_search', endpoint('zones', searchZones))
