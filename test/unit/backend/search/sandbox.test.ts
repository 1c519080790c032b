import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { startSandbox } from '../../../../demo/sandbox/serve'
import { createVisitor } from '../../../../demo/sandbox/visitor'
import { readDeliveryFacets } from '../../../../react/backend/search/facets'
import { fetchCollectionStores, fetchProduct } from '../../../../react/backend/search/fetch'
import { buildFacetsUrl, buildSearchUrl } from '../../../../react/backend/search/urls'
import { getSearchOptions } from '../../../../react/npm/core'

const place = { zipcode: '01310100', countryCode: 'BRA' }
const MOEMA = 'alamedabr_sp:moema=2'

let sandbox
beforeAll(async () => {
  sandbox = await startSandbox({ now: () => Date.parse('2025-06-02T10:00:00-03:00') })
})
afterAll(() => sandbox.close())

describe.each(['v1', 'legacy'])('the %s search API', (api) => {
  let shop, here, control

  beforeEach(() => {
    const visitor = createVisitor(sandbox.url)
    control = visitor.control
    shop = {
      api,
      account: 'alamedabr',
      salesChannel: '1',
      baseUrl: sandbox.url,
      fetch: visitor.fetch,
    }
    here = { ...shop, ...getSearchOptions(place) }
  })

  const get = async (url) => (await shop.fetch(url)).json()
  const search = (options) => get(buildSearchUrl({ count: 60, ...options }))
  const idsOf = async (options) =>
    (await search(options)).products.map(({ productId }) => productId)

  it('lists products before a choice, and fewer after one', async () => {
    const [mug, armchair, plant] = ['1', '2', '3']
    const choose = (choice) => idsOf({ ...shop, ...getSearchOptions(choice) })
    const among = (ids) => [mug, armchair, plant].filter((id) => ids.includes(id))
    const atStore = { ...place, method: 'pickup-in-point', store: { id: MOEMA } }

    expect(among(await choose(undefined))).toEqual([mug, armchair, plant])
    expect(among(await choose({ ...place, method: 'delivery' }))).toEqual([mug, armchair])
    expect(among(await choose(atStore))).toEqual([mug, plant])
  })

  it('finds as many products as each filter in the sidebar promised', async () => {
    const options = { ...here, facets: [{ key: 'productClusterIds', value: 'not:9' }] }
    const { shipping, deliveryOptions, dynamicEstimate } = readDeliveryFacets(
      await get(buildFacetsUrl(options)),
    )
    const filters = [
      ...shipping
        .filter(({ value }) => value !== 'pickup-in-point')
        .map(({ value, count }) => [{ shipping: value }, count]),
      ...deliveryOptions.map(({ value, count }) => [{ deliveryOptions: [value] }, count]),
      ...dynamicEstimate.map(({ value, count }) => [{ dynamicEstimate: value }, count]),
    ]
    expect(filters).toHaveLength(8)
    for (const [filter, count] of filters) {
      expect(count).toBeGreaterThan(0)
      expect(await idsOf({ ...options, ...filter })).toHaveLength(count)
    }
  })

  it('finds the same products by hashes as by address', async () => {
    const coordinate = { latitude: -23.56, longitude: -46.65 }
    const zones = await shop.fetch(`${sandbox.url}/api/logistics-shipping/zones/_search`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ zipCode: place.zipcode, country: 'BRA', coordinate }),
    })
    const { deliveryZonesHash, pickupPointsHash } = await zones.json()
    expect(
      await idsOf({ ...shop, deliveryZonesHash, pickupPointsHash, shipping: 'delivery' }),
    ).toEqual(await idsOf({ ...here, shipping: 'delivery' }))
  })

  it('gives the product page what the list showed, by any identifier', async () => {
    const choice = { ...place, method: 'pickup-in-point', store: { id: MOEMA } }
    const options = { ...shop, ...getSearchOptions(choice) }
    const [listed] = (await search(options)).products
    const [{ itemId, ean, referenceId }] = listed.items
    const identifiers = {
      id: listed.productId,
      slug: listed.linkText,
      sku: itemId,
      ean,
      reference: referenceId[0].Value,
    }
    expect(listed.deliveryPromisesBadges).toContainEqual(
      expect.objectContaining({ pickupId: MOEMA }),
    )
    for (const [field, value] of Object.entries(identifiers)) {
      expect(await fetchProduct({ ...options, field, value })).toEqual(listed)
    }
  })

  it('claims no badges with no location', async () => {
    const product = await fetchProduct({ ...shop, field: 'id', value: '1' })
    expect(product.productId).toBe('1')
    expect(product).not.toHaveProperty('deliveryPromisesBadges')
  })

  it('says when there is no such product', async () => {
    expect(await fetchProduct({ ...here, field: 'slug', value: 'no/such?thing' })).toBeUndefined()
  })

  it('lists the stores that hold a collection', async () => {
    const stores = await fetchCollectionStores({ ...here, collection: '11' })
    expect(stores.map(({ pickupPoint }) => pickupPoint.id)).toEqual(['alamedabr_paulista'])
    expect(await fetchCollectionStores(here)).toHaveLength(6)
  })

  it.each([{ fault: 'status' }, { fault: 'html', status: 404 }, { fault: 'empty' }])(
    'never passes %j off as "nothing found"',
    async (fault) => {
      await control.addFault({ endpoint: '*', ...fault })
      const failure = { code: 'service' }
      await expect(fetchProduct({ ...here, field: 'id', value: '1' })).rejects.toMatchObject(
        failure,
      )
      // The list of stores is optional.
      if (fault.fault === 'empty') expect(await fetchCollectionStores(here)).toEqual([])
      else await expect(fetchCollectionStores(here)).rejects.toMatchObject(failure)
    },
  )

  it('sends nothing for impossible options, or once cancelled', async () => {
    const signal = AbortSignal.abort()
    await control.clearRequests()
    await expect(fetchCollectionStores(shop)).rejects.toThrow('stores need a zipcode')
    await expect(fetchCollectionStores({ ...here, signal })).rejects.toThrow()
    await expect(fetchProduct({ ...here, field: 'id', value: '1', signal })).rejects.toThrow()
    expect((await control.state()).requests).toEqual([])
  })
})
