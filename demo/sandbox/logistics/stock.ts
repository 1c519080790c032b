import type { Listing } from '../data/catalog'
import type { Store } from '../data/stores'

const WAREHOUSE_UNITS = 50
const STORE_UNITS = 5

/** FNV-1a: spreads stock unevenly, and the same way on every run. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193)
  return value >>> 0
}

export function unitsInWarehouse({ product }: Listing): number {
  return ['everywhere', 'mixed', 'warehouse'].includes(product.supply) ? WAREHOUSE_UNITS : 0
}

export function unitsInStore({ product, sku }: Listing, store: Store): number {
  switch (product.supply) {
    case 'everywhere':
    case 'stores':
      return STORE_UNITS
    case 'flagships':
      return store.isFlagship ? STORE_UNITS : 0
    case 'mixed':
      return hash(`${sku.id}@${store.id}`) % 100 < (store.isFlagship ? 70 : 45) ? STORE_UNITS : 0
    case 'warehouse':
    case 'none':
      return 0
  }
}
