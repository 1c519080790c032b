import { DeliveryError } from '../core/errors'
import { toPickups } from '../core/stores/pickups'
import type { Pickup, Place } from '../core/types'
import { toFields, toRows } from '../core/untrusted'
import { assertShape, read } from './http'
import type { Shop } from './shop'
import { toSearchUrl } from './shop'

export const MAX_STORES = 10000

/** A reply with no list counts as a failure: it must not read as "no stores". */
export function parsePickups(reply: unknown): Pickup[] {
  const rows = toFields(reply).pickupPointDistances
  assertShape(Array.isArray(rows), 'pickupPointDistances')
  if (rows.length > MAX_STORES) throw new DeliveryError('service', `Over ${MAX_STORES} stores.`)
  return toPickups(
    toRows(rows).map((row) => ({ ...row, id: row.pickupId, friendlyName: row.pickupName })),
  )
}

export function getPickups(shop: Shop, place: Place, signal?: AbortSignal): Promise<Pickup[]> {
  const path = `pickup-point-availability/trade-policy/${encodeURIComponent(shop.salesChannel)}`
  return read(shop, { url: toSearchUrl(shop, path, place), signal, parse: parsePickups })
}
