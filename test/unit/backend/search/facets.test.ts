import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readDeliveryFacets } from '../../../../react/backend/search/facets'

const facet = (key, ...values) => ({ key, type: 'DELIVERY', hidden: false, values })
const read = (...facets) => readDeliveryFacets({ facets })

it('sorts the delivery facets into lists, with their counts', () => {
  expect(
    read(
      facet('brand', { value: 'acme', quantity: 3 }),
      facet('shipping', { value: 'delivery', name: 'Entrega', quantity: 142, selected: true }),
      facet('pickupPoint', { value: 'centro', name: 'Centro', quantity: 0 }),
      facet('delivery-options', { value: 7, name: 'Express', quantity: 20 }),
      facet('dynamic-estimate', { value: 'pickup-same-day', quantity: 5 }),
    ),
  ).toEqual({
    shipping: [{ value: 'delivery', name: 'Entrega', count: 142, selected: true }],
    pickupPoint: [{ value: 'centro', name: 'Centro', count: 0, selected: false }],
    deliveryOptions: [{ value: '7', name: 'Express', count: 20, selected: false }],
    dynamicEstimate: [
      { value: 'pickup-same-day', name: 'pickup-same-day', count: 5, selected: false },
    ],
  })
})

it('finds stores among the shipping values, each once', () => {
  const { shipping, pickupPoint } = read(
    facet('shipping', { value: 'pickup-in-point' }, { value: 'pickup-in-point-centro' }),
    facet('pickupPoint', { value: 'centro' }, { value: 'savassi' }),
  )
  expect(shipping.map(({ value }) => value)).toEqual(['pickup-in-point'])
  expect(pickupPoint.map(({ value }) => value)).toEqual(['centro', 'savassi'])
})

it('leaves out hidden facets, and values that could not be searched for', () => {
  const lists = read(
    { ...facet('delivery-options', { value: 'express' }), hidden: true },
    facet('shipping', { value: 'drone' }, { name: 'Delivery' }, null),
    facet('dynamic-estimate', { value: 'next-week' }),
    { key: 'pickupPoint' },
  )
  expect(Object.values(lists)).toEqual([[], [], [], []])
})

it.each([[undefined], ['many'], [-1], [12, true]])(
  'invents no count from a quantity of %j',
  (quantity, sampling) => {
    const facets = [facet('shipping', { value: 'delivery', quantity })]
    expect(readDeliveryFacets({ facets, sampling }).shipping).toEqual([
      { value: 'delivery', name: 'delivery', count: undefined, selected: false },
    ])
  },
)

it.each([null, '<html>', { status: 400 }, { facets: {} }])(
  'does not take %j for a search with no filters',
  (reply) => {
    expect(() => readDeliveryFacets(reply)).toThrow('no list of facets')
  },
)

it('gives well-typed values whatever the fields hold', () => {
  const anything = fc.jsonValue({ maxDepth: 1 })
  const row = fc.record({ value: anything, name: anything, quantity: anything, selected: anything })
  fc.assert(
    fc.property(fc.array(fc.oneof(row, anything)), (rows) => {
      for (const entry of read(facet('delivery-options', ...rows)).deliveryOptions) {
        expect(entry.value).toMatch(/\S/)
        expect(entry.name).toMatch(/\S/)
        expect(entry.selected).toBeTypeOf('boolean')
        expect(entry.count ?? 0).toBeGreaterThanOrEqual(0)
      }
    }),
    { seed: 5, numRuns: 300 },
  )
})
