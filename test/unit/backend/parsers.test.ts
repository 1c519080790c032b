import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { encodeChoice, encodeShippingInfo } from '../../../react/core/memory/cookies'
import { readChoiceFromFacets, writeChoiceToFacets } from '../../../react/core/search/facets'
import { readChoiceFromCookies } from '../../../react/npm/core'
import { COUNTRIES } from '../core/place/postalCodes'

const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 1000 })
const textOf = (...parts) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...parts), fc.string({ unit: 'binary', maxLength: 2 })),
  })

const OWN_KEYS = ['zip-code', 'country', 'coordinates', 'shipping', 'pickupPoint']
const degrees = fc.integer({ min: -180e6, max: 180e6 }).map((millionths) => millionths / 1e6)
const name = fc
  .string({ unit: 'binary', minLength: 1, maxLength: 50 })
  .filter((text) => text.trim())
const storeId = fc
  .string({ unit: fc.constantFrom(...'a8_:= %"ç', 'zip-code=1', ':shipping=', 'pickupPoint=') })
  .filter((id) => id.trim())

/** A choice as a session holds it: with no names. */
const choice = fc
  .tuple(
    fc.constantFrom(...COUNTRIES),
    fc.option(fc.tuple(degrees, degrees), { nil: undefined }),
    fc.oneof(
      fc.constantFrom({}, { method: 'delivery' }),
      storeId.map((id) => ({ method: 'pickup-in-point', store: { id } })),
    ),
  )
  .map(([{ code, alpha3 }, geoCoordinates, method]) => ({
    zipcode: code,
    countryCode: alpha3,
    geoCoordinates,
    ...method,
  }))

const foreignFacets = fc.array(
  fc
    .tuple(
      fc.constantFrom('productClusterIds', 'Country', 'shipping-class', 'my-zip-code', 'tamanho ç'),
      textOf('not:9', '=', ' ', 'zip-code=1').filter((value) => !value.includes(';')),
    )
    .map((pair) => pair.join('=')),
)
const noise = textOf(
  ...OWN_KEYS.map((key) => `${key}=`),
  ...';:,%*',
  '01310100',
  'BRA',
  'pickup-in-point',
)

function expectWellFormed(read) {
  if (!read) return
  expect(`${read.zipcode} ${read.countryCode}`).toMatch(/^[A-Z\d]+ [A-Z]{2,3}$/)
  expect(!!read.store).toBe(read.method === 'pickup-in-point')
  expect(readChoiceFromFacets(writeChoiceToFacets('', read), '')).toMatchObject({
    zipcode: read.zipcode,
  })
}

describe('facets', () => {
  it('give back the choice that was written, whatever they held', () => {
    check(noise, choice, (facets, choice) => {
      expect(readChoiceFromFacets(writeChoiceToFacets(facets, choice), 'XXX')).toEqual(choice)
      expect(readChoiceFromFacets(writeChoiceToFacets(facets, undefined), 'BRA')).toBeUndefined()
    })
  })

  it("keep other apps' entries, in order, through set, change and clear", () => {
    check(foreignFacets, foreignFacets, choice, choice, (before, after, first, second) => {
      const set = [writeChoiceToFacets(before.join(';'), first), ...after].join(';')
      const changed = writeChoiceToFacets(set, second)
      expect(writeChoiceToFacets(changed, undefined)).toBe([...before, ...after].join(';'))
    })
  })

  it('gain no entry from a store id', () => {
    check(choice, noise, (choice, id) => {
      const write = () =>
        writeChoiceToFacets('', { ...choice, method: 'pickup-in-point', store: { id } })
      // eslint-disable-next-line no-control-regex
      if (/[;\x00-\x1f\x7f]|^\s*$/.test(id)) expect(write).toThrow('invalidStore')
      else expect(write().split(';').at(-1)).toBe(`pickupPoint=${id}`)
    })
  })

  it('of any content read as a well-formed choice or as none', () => {
    check(fc.constantFrom('', 'zip-code=01310100;'), noise, (start, rest) =>
      expectWellFormed(readChoiceFromFacets(start + rest, 'BRA')),
    )
  })

  it('lose the hashes of the old place', () => {
    expect(
      writeChoiceToFacets('deliveryZonesHash=a;color=red;pickupPointsHash=b;', undefined),
    ).toBe('color=red')
  })

  it("give back a code that a merchant's mask has dotted", () => {
    const place = { zipcode: '01310100', countryCode: 'BRA' }
    const facets = writeChoiceToFacets('', place, { sentMasks: { search: '##.###-###' } })
    expect(readChoiceFromFacets(facets, 'BRA')).toEqual(place)
  })

  it('show no masked code', () => {
    expect(readChoiceFromFacets('zip-code=*****100;country=BRA', 'BRA')).toBeUndefined()
  })
})

describe('cookies', () => {
  it('give back a choice with its names, from among others', () => {
    check(choice, name, name, (choice, city, storeName) => {
      const named = { ...choice, city, store: choice.store && { ...choice.store, name: storeName } }
      const header = `my_dp_choice=1; dp_choice=${encodeChoice(named)}; shipping_info=zip-code=1`
      expect(readChoiceFromCookies(header)).toEqual(named)
    })
  })

  it('hold any name as plain cookie text, within 4 kB', () => {
    const longName = fc.string({ unit: 'binary', minLength: 300, maxLength: 400 })
    const longId = '"'.repeat(256)
    check(choice, longName, (choice, name) => {
      const store = { id: longId, name }
      const value = encodeChoice({ ...choice, city: name, method: 'pickup-in-point', store })
      expect(value).toMatch(/^[\w%.!~*'()-]{1,4080}$/)
    })
  })

  it('give back a choice from shipping_info alone, with or without a closing colon', () => {
    // That format cannot tell a colon that ends an id from one that ends the list.
    const carried = choice.filter(({ store }) => !store?.id.endsWith(':'))
    check(carried, fc.constantFrom('', ':'), (choice, end) => {
      expect(readChoiceFromCookies(`shipping_info=${encodeShippingInfo(choice)}${end}`)).toEqual(
        choice,
      )
    })
  })

  it('of any content read as a well-formed choice or as none', () => {
    const fields = fc.record({
      v: fc.constant(1),
      zipcode: fc.oneof(fc.constant('01310100'), fc.jsonValue()),
      countryCode: fc.oneof(fc.constant('BRA'), fc.jsonValue()),
      geoCoordinates: fc.jsonValue(),
      method: fc.constantFrom('pickup-in-point', 'teleport'),
      store: fc.oneof(fc.record({ id: noise }), fc.jsonValue()),
    })
    const saved = fields.map((value) => encodeURIComponent(JSON.stringify(value)))
    check(fc.oneof(saved, noise), noise, (copy, shippingInfo) =>
      expectWellFormed(readChoiceFromCookies(`dp_choice=${copy}; shipping_info=${shippingInfo}`)),
    )
  })

  it("ignore another country's choice", () => {
    const header = `dp_choice=${encodeChoice({ zipcode: '10001', countryCode: 'USA' })}`
    expect(readChoiceFromCookies(header, 'BRA')).toBeUndefined()
  })
})
