import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  buildFacetsUrl,
  buildPickupsUrl,
  buildProductUrl,
  buildSearchUrl,
} from '../../../../react/backend/search/urls'
import { getSearchOptions } from '../../../../react/npm/core'

const V1 = '/api/intelligent-search/v1'
const LEGACY = '/api/io/_v/api/intelligent-search'
const shop = { salesChannel: '2' }
const rio = { ...shop, zipcode: '22250040', country: 'BRA' }
const hashes = { deliveryZonesHash: 'a1', pickupPointsHash: 'b2' }
const IN_RIO = 'zip-code=22250040&country=BRA'
const IN_STOCK = 'hideUnavailableItems=true'

const parse = (url) => new URL(url, 'http://localhost')
const queryOf = (url) => Object.fromEntries(parse(url).searchParams)

describe("the searches in VTEX's headless guide", () => {
  it.each([
    [{}, '', ''],
    [{ hideUnavailableItems: true }, '', `${IN_STOCK}&`],
    [{ hideUnavailableItems: false }, '', 'hideUnavailableItems=false&'],
    [{ shipping: 'delivery' }, '/shipping/delivery', `${IN_STOCK}&`],
    [{ shipping: 'pickup-all' }, '/shipping/pickup-all', `${IN_STOCK}&`],
    [{ shipping: 'pickup-nearby' }, '/shipping/pickup-nearby', `${IN_STOCK}&`],
    [
      { shipping: 'pickup-in-point', pickupPoint: 'botafogo' },
      '/shipping/pickup-in-point',
      `pickupPoint=botafogo&${IN_STOCK}&`,
    ],
    [{ deliveryOptions: ['express'] }, '/delivery-options/express', `${IN_STOCK}&`],
    [
      { deliveryOptions: ['week', 'day'] },
      '/delivery-options/week/delivery-options/day',
      `${IN_STOCK}&`,
    ],
    [{ dynamicEstimate: 'same-day' }, '/dynamic-estimate/same-day', `${IN_STOCK}&`],
    [{ dynamicEstimate: 'next-day' }, '/dynamic-estimate/next-day', `${IN_STOCK}&`],
    [
      { shipping: 'delivery', dynamicEstimate: 'same-day' },
      '/shipping/delivery/dynamic-estimate/same-day',
      `${IN_STOCK}&`,
    ],
    [
      { deliveryOptions: ['express'], dynamicEstimate: 'next-day' },
      '/delivery-options/express/dynamic-estimate/next-day',
      `${IN_STOCK}&`,
    ],
  ])('%j', (filters, path, query) => {
    const options = { ...rio, ...filters }
    expect(buildSearchUrl(options)).toBe(`${V1}/product-search${path}?sc=2&${query}${IN_RIO}`)
    expect(buildFacetsUrl(options)).toBe(`${V1}/facets${path}?sc=2&${query}${IN_RIO}`)
    expect(buildSearchUrl({ ...options, api: 'legacy' })).toBe(
      `${LEGACY}/product_search/trade-policy/2${path}?${query}${IN_RIO}`,
    )
  })

  it('facets for a word, with no location', () => {
    expect(buildFacetsUrl({ ...shop, api: 'legacy', query: 'moisturizer', page: 3 })).toBe(
      `${LEGACY}/facets/trade-policy/2?query=moisturizer`,
    )
  })

  it.each([
    ['id', '1234', 'product'],
    ['sku', '5678', 'sku'],
    ['ean', '07891000100103', 'sku.ean'],
    ['reference', 'REF-9', 'sku.reference'],
    ['slug', 'wireless-mouse', 'product.link'],
  ])('a product by %s', (field, value, type) => {
    const options = { ...rio, field, value, shipping: 'delivery' }
    expect(buildProductUrl(options)).toBe(
      `${V1}/products?sc=2&field=${field}&value=${value}&${IN_RIO}`,
    )
    expect(buildProductUrl({ ...options, api: 'legacy', hideUnavailableItems: true })).toBe(
      `${LEGACY}/product_search/trade-policy/2?query=${type}%3A${value}&${IN_STOCK}&${IN_RIO}`,
    )
  })

  it('the stores that hold a collection, by address or by hashes', () => {
    const path = 'pickup-point-availability/productClusterIds/140/trade-policy/2'
    const legacy = { collection: '140', api: 'legacy', account: 'shop' }
    expect(buildPickupsUrl({ ...rio, collection: '140' })).toBe(`${V1}/${path}?${IN_RIO}`)
    expect(buildPickupsUrl({ ...rio, ...legacy, coordinates: [-43.18, -22.95] })).toBe(
      `/api/intelligent-search/v0/${path}?${IN_RIO}&coordinates=-43.18%2C-22.95&an=shop`,
    )
    expect(buildPickupsUrl({ ...shop, ...legacy, ...hashes })).toBe(
      `/api/intelligent-search/v0/${path}?deliveryZonesHash=a1&pickupPointsHash=b2&an=shop`,
    )
    expect(buildPickupsUrl(rio)).toBe(`${V1}/pickup-point-availability/trade-policy/2?${IN_RIO}`)
  })
})

describe('other options', () => {
  it('passes on paging, order, language and preview', () => {
    const url = buildSearchUrl({
      ...shop,
      baseUrl: 'http://localhost:3000/br/',
      page: 50,
      count: 48,
      sort: 'price:asc',
      locale: 'pt-BR',
      preview: true,
    })
    expect(url).toBe(
      `http://localhost:3000/br${V1}/product-search?sc=2&page=50&count=48&sort=price%3Aasc&locale=pt-BR&dpPreview=true`,
    )
  })

  it('takes hashes in place of an address, or beside it', () => {
    expect(queryOf(buildSearchUrl({ ...shop, ...hashes, shipping: 'delivery' }))).toEqual({
      sc: '2',
      hideUnavailableItems: 'true',
      ...hashes,
    })
    expect(queryOf(buildSearchUrl({ ...rio, ...hashes }))).toMatchObject({
      'zip-code': '22250040',
      ...hashes,
    })
  })

  it('hides unavailable products under a delivery filter, even when told not to', () => {
    const url = buildSearchUrl({ ...rio, shipping: 'delivery', hideUnavailableItems: false })
    expect(url).toContain(IN_STOCK)
  })

  it.each([
    [{ zipcode: '22250-040', country: 'br' }, '22250040', 'BRA'],
    [{ zipcode: 'LS14DY', country: 'GB' }, 'LS1 4DY', 'GBR'],
    [{ zipcode: 'ls1 4dy', country: 'GBR' }, 'LS1 4DY', 'GBR'],
    [{ ...rio, postalCodeRule: { sentMasks: { search: '*-###' } } }, '22250-040', 'BRA'],
  ])('sends %j in the form that search wants', (location, code, country) => {
    expect(queryOf(buildSearchUrl({ ...shop, ...location }))).toEqual({
      sc: '2',
      'zip-code': code,
      country,
    })
  })

  it('keeps repeated and negated facets', () => {
    const facets = [
      { key: 'productClusterIds', value: '7' },
      { key: 'productClusterIds', value: 'not:9' },
      { key: 'constructor', value: 'A/B' },
    ]
    expect(buildSearchUrl({ ...shop, facets })).toBe(
      `${V1}/product-search/productClusterIds/7/productClusterIds/not:9/constructor/A%2FB?sc=2`,
    )
  })

  it('survives a query that was cut inside an emoji', () => {
    expect(queryOf(buildSearchUrl({ ...shop, query: '🎁🎁'.slice(0, 3) })).query).toBe('🎁\ufffd')
  })

  it('keeps any text inside its own segment or parameter', () => {
    const piece = fc.oneof(
      fc.constantFrom(...'/\\?#&=%+;:. \t\n', '..', '%2e', '%3A'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    )
    const text = fc.string({ unit: piece, minLength: 1, maxLength: 5 })
    const segment = text.filter((value) => value !== '.' && value !== '..')
    fc.assert(
      fc.property(segment, segment, segment, text, text, (key, value, id, query, pickupPoint) => {
        const url = buildSearchUrl({
          ...rio,
          facets: [{ key, value }],
          shipping: 'pickup-in-point',
          deliveryOptions: [id],
          query,
          pickupPoint,
        })
        const segments = parse(url).pathname.split('/').slice(5).map(decodeURIComponent)
        expect(segments).toEqual([
          key,
          value,
          'shipping',
          'pickup-in-point',
          'delivery-options',
          id,
        ])
        expect(queryOf(url)).toEqual({
          ...queryOf(`?sc=2&${IN_STOCK}&${IN_RIO}`),
          query,
          pickupPoint,
        })
      }),
      { seed: 5, numRuns: 1000 },
    )
  })
})

describe('refusals', () => {
  it.each([
    [{ ...shop, shipping: 'delivery' }, 'shipping filter needs a zipcode'],
    [{ ...shop, deliveryOptions: ['express'] }, 'delivery-options filter needs a zipcode'],
    [{ ...shop, dynamicEstimate: 'same-day' }, 'dynamic-estimate filter needs a zipcode'],
    [{ ...shop, coordinates: [1, 2] }, 'coordinates need a zipcode'],
    [{ ...shop, zipcode: '22250040' }, 'needs a country'],
    [{ ...shop, deliveryZonesHash: 'a1' }, 'pickupPointsHash go together'],
    [{ ...rio, pickupPointsHash: 'b2' }, 'pickupPointsHash go together'],
    [{ ...rio, salesChannel: undefined }, 'salesChannel is required'],
    [{ ...rio, api: 'v2' }, 'api must be'],
    [{ ...rio, zipcode: '*****040' }, 'letters and digits'],
    [{ ...rio, zipcode: 4538133 }, 'must be a string'],
    [{ ...rio, coordinates: [35.7, 139.7] }, '[longitude, latitude]'],
    [{ ...rio, coordinates: [NaN, 0] }, '[longitude, latitude]'],
    [{ ...rio, shipping: 'pickup' }, 'shipping must be one of'],
    [{ ...rio, shipping: 'pickup-in-point' }, 'pickupPoint and shipping'],
    [{ ...rio, shipping: 'delivery', pickupPoint: 'botafogo' }, 'pickupPoint and shipping'],
    [{ ...rio, dynamicEstimate: 'today' }, 'dynamicEstimate must be one of'],
    [{ ...rio, shipping: 'pickup-all', dynamicEstimate: 'delivery-same-day' }, 'contradicts'],
    [{ ...rio, facets: [{ key: 'shipping', value: 'delivery' }] }, 'as the shipping option'],
    [{ ...rio, facets: [{ key: 'brand', value: '..' }] }, '".." cannot be'],
    [{ ...rio, facets: [{ key: '.', value: 'acme' }] }, '"." cannot be'],
    [{ ...rio, facets: [{ key: 'brand' }] }, '"undefined" cannot be'],
    [{ ...rio, deliveryOptions: [''] }, '"" cannot be'],
    [{ ...rio, page: 0 }, 'from 1 to 50'],
    [{ ...rio, page: 51 }, 'from 1 to 50'],
    [{ ...rio, count: 2.5 }, 'count must be'],
  ])('a search with %j: %s', (options, reason) => {
    expect(() => buildSearchUrl(options)).toThrow(reason)
  })

  it.each([
    [{ field: 'name', value: 'mouse' }, 'field must be one of'],
    [{ field: 'id', value: '' }, 'needs a field and a value'],
    [{ field: 'id', value: '1;2', api: 'legacy' }, 'several products'],
  ])('a product with %j: %s', (options, reason) => {
    expect(() => buildProductUrl({ ...rio, ...options })).toThrow(reason)
  })

  it.each([
    [shop, 'stores need a zipcode'],
    [{ ...rio, api: 'legacy' }, 'needs an account'],
    [{ ...rio, collection: '..' }, '".." cannot be'],
  ])('stores with %j: %s', (options, reason) => {
    expect(() => buildPickupsUrl(options)).toThrow(reason)
  })
})

describe("a shopper's choice", () => {
  const place = { zipcode: '22250040', countryCode: 'BRA', city: 'Rio de Janeiro' }
  const search = (choice) =>
    buildSearchUrl({ ...shop, country: 'BRA', ...getSearchOptions(choice) })

  it('searches the whole catalogue until there is one', () => {
    expect(search(undefined)).toBe(`${V1}/product-search?sc=2`)
  })

  it('gives no key without a value', () => {
    expect(getSearchOptions(place)).toStrictEqual({ zipcode: '22250040', country: 'BRA' })
  })

  it('filters by its method and store', () => {
    const store = { id: 'shop:a=b', name: 'Botafogo' }
    expect(search({ ...place, method: 'delivery' })).toContain('/shipping/delivery?')
    expect(search({ ...place, geoCoordinates: [-43, -22], method: 'pickup-in-point', store })).toBe(
      `${V1}/product-search/shipping/pickup-in-point?sc=2&pickupPoint=shop%3Aa%3Db&${IN_STOCK}&${IN_RIO}&coordinates=-43%2C-22`,
    )
  })
})
