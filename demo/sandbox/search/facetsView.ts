import { CATEGORIES, COLORS } from '../data/catalog'
import type { Json } from '../http'
import { isListed, type Hit } from './match'
import { DELIVERY_KEYS, SHIPPING_VALUES, type Search } from './request'

type Values = Array<[value: string, name: string]>

/** Each count is what the search would find with that value in place of its facet's others. */
export function facetsView(hits: Hit[], search: Search, hideUnavailable?: string): Json[] {
  const { reach, filters } = search
  const unnamed = (values: string[]): Values => values.map((value) => [value, value])

  function facet(key: string, name: string, candidates: Values): Json[] {
    const isDelivery = DELIVERY_KEYS.includes(key)
    const values = candidates
      .map(([value, valueName]) => {
        const narrowed = { ...search, filters: new Map(filters).set(key, [value]) }
        const hide = isDelivery ? 'true' : hideUnavailable
        const quantity = hits.filter((hit) => isListed(hit, narrowed, hide)).length
        const selected = filters.get(key)?.includes(value) ?? false
        return { id: value, key, value, name: valueName, quantity, selected }
      })
      .filter(({ quantity, selected }) => isDelivery || selected || quantity > 0)
    const type = isDelivery ? 'DELIVERY' : 'TEXT'
    if (values.length === 0 || (isDelivery && !reach)) return []
    return [{ key, name, type, hidden: false, quantity: values.length, values }]
  }

  const options: Values = (reach?.options ?? []).map(({ id, name }) => [id, name])
  return [
    ...facet('shipping', 'shipping', unnamed(SHIPPING_VALUES)),
    ...facet('delivery-options', 'delivery-options', options),
    ...facet('dynamic-estimate', 'dynamic-estimate', unnamed(['same-day', 'next-day'])),
    ...facet('category-1', 'Department', Object.entries(CATEGORIES)),
    ...facet('color', 'Color', Object.entries(COLORS)),
  ]
}
