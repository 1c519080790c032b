import { Hono } from 'hono'
import type { Region } from '../data/regions'
import { SHOPS, type ShopId } from '../data/shops'
import { endpoint } from '../endpoint'
import { refusal } from '../http'
import { toPoint } from '../logistics/geo'
import { regionAround } from '../logistics/reach'
import type { SandboxContext, SandboxEnv } from '../state'

function postcodeOf(shop: ShopId, { sample, gap }: Region): string {
  if (gap === 'end-of-code') return sample.slice(0, shop === 'br' ? 5 : 3)
  return shop === 'br' ? `${sample.slice(0, 5)}-${sample.slice(5)}` : sample
}

/** Knows both countries whichever shop asks, and reports "nothing here" with a 200. */
function reverse(c: SandboxContext): Response {
  const { lon, lat } = c.req.query()
  const point = toPoint([lon, lat])
  if (!point) throw refusal(400, { error: { code: 400, message: 'lat and lon must be numbers.' } })
  for (const { id } of Object.values(SHOPS)) {
    const region = regionAround(id, point)
    if (!region) continue
    const { neighborhood: suburb, city, state } = region
    const postcode = postcodeOf(id, region)
    return c.json({
      licence: 'Approximate data from the sandbox store',
      lat: String(region.point[1]),
      lon: String(region.point[0]),
      display_name: [suburb, city, state, postcode].filter(Boolean).join(', '),
      address: { suburb, city, state, postcode, country_code: id },
    })
  }
  return c.json({ error: 'Unable to geocode' })
}

export const geocoder = new Hono<SandboxEnv>().get('/reverse', endpoint('geocoder', reverse))
