import { describe, expect, it } from 'vitest'
import { control, json, send, V1 } from './setup'

const LEGACY = '/api/io/_v/api/intelligent-search'
const SAO_PAULO = 'country=BRA&zip-code=01310100'
const idsAt = async (url) => (await json(url)).products.map((product) => product.productId)
const find = (facets, query = SAO_PAULO) =>
  idsAt(`${V1}/product-search/${facets}?${query}&hideUnavailableItems=true&count=60`)
const storesAt = async (url) => (await json(url)).pickupPointDistances

describe('regions', () => {
  it.each([
    ['', '01310100', true, true],
    ['', '80010000', true, false],
    ['', '23970000', false, true],
    ['', '53990000', false, false],
    ['/us', '10001', true, true],
    ['/us', '59715', true, false],
    ['/us', '02554', false, true],
    ['/us', '99723', false, false],
  ])('%s %s has delivery: %s, pickup: %s', async (shop, code, delivery, pickup) => {
    const isServed = async (facets) =>
      (await json(`${shop}${V1}/catalog-count${facets}?zip-code=${code}`)).total > 0
    expect(await isServed('/shipping/delivery')).toBe(delivery)
    expect(await isServed('/trade-policy/1/shipping/pickup-all')).toBe(pickup)
    expect(await isServed('')).toBe(delivery || pickup)
  })
})

describe('filters', () => {
  it('joins values of one facet with OR, and different facets with AND', async () => {
    const [delivered, collected] = [
      await find('shipping/delivery'),
      await find('shipping/pickup-all'),
    ]
    const either = await find('shipping/delivery/shipping/pickup-all')
    expect(new Set(either)).toEqual(new Set([...delivered, ...collected]))
    expect(either.length).toBeGreaterThan(delivered.length)
    expect(await find('shipping/delivery/category-1/lighting')).toEqual(['9', '29', '49'])
    expect(await find('delivery-options/express/category-1/furniture')).toEqual([])
  })

  it('negates with not:', async () => {
    const ids = await find('productClusterIds/7/productClusterIds/not:9')
    expect(ids).toContain('1')
    expect(ids).not.toContain('5')
    expect(ids).not.toContain('2')
  })

  it('lets unavailable products through unless told to hide them', async () => {
    const url = `${V1}/product-search/shipping/delivery?${SAO_PAULO}&query=product:1;3;23`
    expect(await idsAt(`${url}&hideUnavailableItems=true`)).toEqual(['1'])
    expect(await idsAt(url)).toEqual(['1', '3'])
    expect(await idsAt(`${url}&hideUnavailableItems=false`)).toEqual(['1', '3', '23'])
  })

  it('takes the store from the query or the path', async () => {
    const id = encodeURIComponent('alamedabr_sp:moema=2')
    const ids = await find(`shipping/pickup-in-point/pickupPoint/${id}`)
    expect(ids).toContain('3')
    expect(ids).not.toContain('4')
    expect(await find('shipping/pickup-in-point', `${SAO_PAULO}&pickupPoint=${id}`)).toEqual(ids)
  })

  it('counts stores within 10 km as nearby, and within 50 km at all', async () => {
    const flagshipOnly = 'zip-code=09015000&query=product:4'
    expect(await find('shipping/pickup-all', flagshipOnly)).toEqual(['4'])
    expect(await find('shipping/pickup-nearby', flagshipOnly)).toEqual([])
  })

  it('stops promising today after the cut-off', async () => {
    const sameDay = 'shipping/delivery/dynamic-estimate/same-day'
    expect(await find(sameDay)).toEqual(await find('delivery-options/same-day'))
    await control.setClock('2027-01-04T14:00:00-03:00')
    expect(await find(sameDay)).toEqual([])
    expect(await find('dynamic-estimate/same-day')).toContain('1')
    expect(await find('dynamic-estimate/delivery-next-day')).toContain('1')
  })

  it.each([
    'shipping/delivery?',
    `shipping/pickup-in-point?${SAO_PAULO}`,
    `shipping/teleport?${SAO_PAULO}`,
    'shipping?',
    '?page=51',
    '?page=0',
    '?count=0',
  ])('refuses %s', async (rest) => {
    expect((await send(`${V1}/product-search/${rest}`)).status).toBe(400)
  })

  it('pages up to page 50', async () => {
    expect(await idsAt(`${V1}/product-search?count=1&page=50`)).toEqual(['50'])
    expect(await idsAt(`${V1}/product-search?from=2&to=3`)).toEqual(['3', '4'])
  })

  it('gives facet counts that the search then bears out', async () => {
    const { facets } = await json(
      `${V1}/facets?${SAO_PAULO}&pickupPoint=alamedabr_jardins&hideUnavailableItems=true`,
    )
    expect(facets.filter((facet) => facet.type === 'DELIVERY')).toHaveLength(3)
    for (const { key, value, quantity } of facets.flatMap((facet) => facet.values)) {
      const ids = await find(`${key}/${value}`, `${SAO_PAULO}&pickupPoint=alamedabr_jardins`)
      expect(ids, `${key}/${value}`).toHaveLength(quantity)
    }
  })
})

describe('products', () => {
  it.each([
    ['product', 'id', '7'],
    ['sku', 'sku', '72'],
    ['sku.ean', 'ean', '2000000000071'],
    ['sku.reference', 'reference', 'AL-71'],
    ['product.link', 'slug', 'ribbed-vase-chalk'],
  ])('finds one by %s', async (prefix, field, value) => {
    const { products } = await json(`${V1}/product-search?q=${prefix}:${value}&${SAO_PAULO}`)
    expect(products).toMatchObject([{ productId: '7' }])
    expect(await json(`${V1}/products?field=${field}&value=${value}&${SAO_PAULO}`)).toEqual(
      products[0],
    )
  })

  it('carries badges only when there is a location', async () => {
    const badgesOf = async (id, location = '') =>
      (await json(`${V1}/products?field=id&value=${id}&${location}`)).deliveryPromisesBadges
    expect(await badgesOf(1)).toBeUndefined()
    expect(await badgesOf(19, SAO_PAULO)).toEqual([])
    expect(await badgesOf(1, SAO_PAULO)).toEqual([
      { typeName: 'delivery' },
      {
        typeName: 'pickup-in-point',
        pickupId: 'alamedabr_paulista',
        pickupName: 'Alameda Paulista',
      },
    ])
  })
})

describe('location', () => {
  it('comes from the segment cookie in the legacy API alone', async () => {
    await control.seed({ facets: 'zip-code=23970000;country=BRA;shipping=pickup-all' })
    const query = '?query=product:1;2&hideUnavailableItems=true'
    expect(await idsAt(`${LEGACY}/product_search/trade-policy/1${query}`)).toEqual(['1'])
    expect(await idsAt(`${V1}/product-search${query}`)).toEqual(['1', '2'])
  })

  it('can be a pair of hashes, for 30 minutes', async () => {
    const { deliveryZonesHash, pickupPointsHash } = await json(
      '/api/logistics-shipping/zones/_search',
      {
        zipCode: '01310100',
        country: 'BRA',
        coordinate: { longitude: -46.6544, latitude: -23.5632 },
      },
    )
    expect(deliveryZonesHash).toMatch(/^[0-9a-f]{32}$/)
    const hashes = `deliveryZonesHash=${deliveryZonesHash}&pickupPointsHash=${pickupPointsHash}`
    const facets = 'shipping/pickup-nearby/delivery-options/express'
    expect(await find(facets, hashes)).toEqual(await find(facets))
    await control.setClock('2027-01-04T10:30:00-03:00')
    expect((await send(`${V1}/product-search?${hashes}`)).status).toBe(400)
    expect((await send(`${V1}/product-search?${hashes}&${SAO_PAULO}`)).status).toBe(200)
  })
})

describe('stores', () => {
  const PICKUPS = `${V1}/pickup-point-availability`

  it('lists them nearest first, with the inactive one marked', async () => {
    const stores = await storesAt(`${PICKUPS}/trade-policy/1?${SAO_PAULO}`)
    const distances = stores.map((store) => store.distance)
    expect(distances).toEqual(distances.toSorted((a, b) => a - b))
    expect(stores).toHaveLength(7)
    expect(stores.filter((store) => !store.isActive)).toMatchObject([
      { pickupId: 'alamedabr_centro' },
    ])
  })

  it('narrows to those that hold a collection or a SKU', async () => {
    const flagship = [{ pickupId: 'alamedabr_paulista' }]
    expect(await storesAt(`${PICKUPS}/productClusterIds/11?${SAO_PAULO}`)).toMatchObject(flagship)
    expect(await storesAt(`${PICKUPS}?query=sku:41&${SAO_PAULO}`)).toMatchObject(flagship)
  })

  it('tells no stores from no such place', async () => {
    expect(await storesAt(`${PICKUPS}?zip-code=80010000`)).toBeUndefined()
    expect((await send(`${PICKUPS}?zip-code=99999999`)).status).toBe(400)
  })

  it('can gain thousands, and lose one', async () => {
    await control.changeStores({ synthetic: 3000, close: 'alamedabr_paulista', unlist: 'jardins' })
    const stores = await storesAt(`${PICKUPS}?${SAO_PAULO}`)
    expect(stores).toHaveLength(3006)
    expect(stores.find((store) => store.pickupId === 'alamedabr_paulista').isActive).toBe(false)
    expect(await find('shipping/pickup-all')).not.toContain('4')
  })
})

describe('geocoder', () => {
  const reverse = (lat, lon) => json(`/sandbox/geocoder/reverse?format=json&lat=${lat}&lon=${lon}`)

  it('gives a whole code, a partial one, a foreign one or none', async () => {
    expect((await reverse(-23.56, -46.65)).address).toMatchObject({
      postcode: '01310-100',
      country_code: 'br',
    })
    expect((await reverse(-3.13, -60.02)).address.postcode).toBe('69005')
    expect((await reverse(40.75, -74)).address).toMatchObject({
      postcode: '10001',
      country_code: 'us',
    })
    expect(await reverse(0, 0)).toEqual({ error: 'Unable to geocode' })
  })
})
