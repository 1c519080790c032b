import fc from 'fast-check'
import { expect, test } from 'vitest'

import {
  applyDeliveryFilters,
  buildSearchUrl,
  readFiltersFromParams,
  writeFiltersToParams,
} from '../../../../react/npm/core'
import type { ChoiceSearchOptions, DeliveryFilterValue } from '../../../../react/npm/core'

const PLACE = { zipcode: '01310100', country: 'BRA' }
const AT_STORE = { ...PLACE, shipping: 'pickup-in-point', pickupPoint: 'moema' } as const
const CHOICES: ChoiceSearchOptions[] = [{}, PLACE, { ...PLACE, shipping: 'delivery' }, AT_STORE]
const EXPRESS: DeliveryFilterValue = {
  shipping: 'delivery',
  deliveryOptions: ['express'],
  dynamicEstimate: 'delivery-same-day',
  hideUnavailableItems: true,
}

test('with a place and no method, the filters apply as they are', () => {
  expect(applyDeliveryFilters(PLACE, EXPRESS)).toEqual({ ...PLACE, ...EXPRESS })
})

test('the chosen store overrules the filters, and what only suits delivery goes', () => {
  expect(applyDeliveryFilters(AT_STORE, EXPRESS)).toEqual({
    ...AT_STORE,
    hideUnavailableItems: true,
  })
})

test('with no location, only stock is filtered', () => {
  expect(applyDeliveryFilters({}, EXPRESS)).toEqual({ hideUnavailableItems: true })
})

test('filters go through a URL unchanged, beside the page’s own parameters', () => {
  const atOddStore = { shipping: 'pickup-in-point', pickupPoint: 'sp:a=2&b' } as const
  for (const value of [EXPRESS, atOddStore, { deliveryOptions: ['a,b', 'c'] }, {}]) {
    const params = writeFiltersToParams('?q=mug&shipping=pickup-all&deliveryOptions=old', value)
    expect(readFiltersFromParams(new URLSearchParams(String(params)))).toEqual(value)
    expect(params.get('q')).toBe('mug')
  }
})

test('no URL can break the search, or make it disagree with the header', () => {
  const odd = fc.oneof(fc.constantFrom('', '.', '..', 'true'), fc.string({ unit: 'binary' }))
  const entry = (name: string, ...known: string[]) =>
    fc.tuple(fc.constant(name), fc.oneof(fc.constantFrom(...known), odd))
  const entries = fc.array(
    fc.oneof(
      entry('shipping', 'delivery', 'pickup-all', 'pickup-nearby', 'pickup-in-point'),
      entry('pickupPoint', 'jardins'),
      entry('deliveryOptions', 'express'),
      entry('dynamicEstimate', 'same-day', 'delivery-next-day', 'pickup-same-day'),
    ),
  )
  fc.assert(
    fc.property(fc.constantFrom(...CHOICES), entries, (chosen, pairs) => {
      const options = applyDeliveryFilters(
        chosen,
        readFiltersFromParams(new URLSearchParams(pairs)),
      )
      expect(options).toMatchObject(chosen)
      expect(() => buildSearchUrl({ ...options, salesChannel: '1' })).not.toThrow()
    }),
    { seed: 5, numRuns: 500 },
  )
})
