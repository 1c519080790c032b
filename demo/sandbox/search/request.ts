import { getCookie } from 'hono/cookie'
import { facetsInSegment, type Facet } from '../api/segment'
import type { Shop } from '../data/shops'
import { searchError } from '../http'
import { toPoint } from '../logistics/geo'
import { readHashes } from '../logistics/hashes'
import { reachOf, type Location, type Reach } from '../logistics/reach'
import { toWallTime, type WallTime } from '../logistics/schedule'
import type { SandboxContext } from '../state'

const PLACE_KEYS = ['zip-code', 'country', 'coordinates', 'deliveryZonesHash', 'pickupPointsHash']
export const DELIVERY_KEYS = ['shipping', 'delivery-options', 'dynamic-estimate']
export const SHIPPING_VALUES = ['delivery', 'pickup-all', 'pickup-nearby', 'pickup-in-point']

export interface Search {
  shop: Shop
  query: string
  /** Path facets, by key. */
  filters: Map<string, string[]>
  /** Whether Delivery Promise applies. Without it, a location is ignored. */
  isEnabled: boolean
  /** What a price table in the query leaves of each price. */
  priceShare: number
  /** Absent when the request names no location. */
  reach?: Reach
  pickupPoint?: string
  /** The time at the shopper's location. */
  now: WallTime
}

function facetsInPath(c: SandboxContext): Facet[] {
  // Split before decoding, so that an encoded slash stays inside its value.
  const parts = new URL(c.req.url).pathname.split('/').filter(Boolean)
  const rest = parts.slice(parts.indexOf('intelligent-search') + 1)
  const pairs = rest.slice(/^v\d$/.test(rest[0] ?? '') ? 2 : 1)
  if (pairs.length % 2 === 1) throw searchError('Path facets come in /key/value pairs.')
  try {
    const texts = pairs.map(decodeURIComponent)
    return texts.flatMap((key, index): Facet[] =>
      index % 2 ? [] : [[key, texts[index + 1] ?? '']],
    )
  } catch {
    throw searchError('A path facet is not validly encoded.')
  }
}

function locationOf(c: SandboxContext, values: Record<string, string>): Location | undefined {
  const { 'zip-code': postalCode, country, coordinates, deliveryZonesHash } = values
  const pickupPointsHash = values.pickupPointsHash ?? ''
  if (deliveryZonesHash || pickupPointsHash) {
    const hashes = { deliveryZonesHash: deliveryZonesHash ?? '', pickupPointsHash }
    const location = readHashes(c.var.state.shop, hashes, c.var.now)
    if (location) return location
    if (!postalCode) throw searchError('deliveryZonesHash and pickupPointsHash must both be fresh.')
  }
  const point = toPoint(coordinates?.split(','))
  if (coordinates && !point) throw searchError('coordinates must be longitude,latitude.')
  return postalCode ? { postalCode, country, point } : undefined
}

/** v1 reads the URL alone. The legacy API takes from the segment cookie what the URL leaves out. */
export function readSearch(c: SandboxContext): Search {
  const { state } = c.var
  const query = c.req.query()
  const inPath = facetsInPath(c)
  const isV1 = c.req.path.includes('/intelligent-search/v1/')
  const namesPlace = PLACE_KEYS.some((key) => key in query)
  const inSegment = (isV1 ? [] : facetsInSegment(getCookie(c, 'vtex_segment'), state.shop)).filter(
    ([key]) => (PLACE_KEYS.includes(key) ? !namesPlace : inPath.every(([own]) => own !== key)),
  )
  const values = { ...Object.fromEntries(inSegment), ...query }

  const filters = new Map<string, string[]>()
  for (const [key, value] of [...inSegment, ...inPath]) {
    if (!PLACE_KEYS.includes(key)) filters.set(key, [...(filters.get(key) ?? []), value])
  }
  const pickupPoint = query.pickupPoint || filters.get('pickupPoint')?.[0]
  filters.delete('pickupPoint')
  filters.delete('trade-policy')

  const location = locationOf(c, values)
  const shipping = filters.get('shipping') ?? []
  if (!location && DELIVERY_KEYS.some((key) => filters.has(key))) {
    throw searchError('A delivery filter needs zip-code, or the two hashes.')
  }
  if (shipping.some((value) => !SHIPPING_VALUES.includes(value))) {
    throw searchError(`shipping must be one of ${SHIPPING_VALUES.join(', ')}.`)
  }
  if (shipping.includes('pickup-in-point') && !pickupPoint) {
    throw searchError('shipping/pickup-in-point needs a pickupPoint.')
  }

  const isEnabled = state.isLive || query.dpPreview === 'true'
  const reach = location && isEnabled ? reachOf(state, location) : undefined
  return {
    shop: state.shop,
    query: query.query ?? query.q ?? '',
    filters,
    isEnabled,
    priceShare: query.priceTables?.split(',').includes('wholesale') ? 0.5 : 1,
    reach,
    pickupPoint,
    now: toWallTime(c.var.now, reach?.timeZone ?? state.shop.timeZone),
  }
}
