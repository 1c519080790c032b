import { CATEGORIES, PRODUCTS, type Listing, type Product } from '../data/catalog'
import type { DeliveryOption } from '../data/deliveryOptions'
import { nearbyStores, optionsFor, searchIdOf, storesFor } from '../logistics/reach'
import type { StoreInReach } from '../logistics/reach'
import { daysBetween, deliveredAt, readyAt } from '../logistics/schedule'
import { DELIVERY_KEYS, type Search } from './request'

/** One SKU, and every way in which it can reach the shopper. */
export interface Offer extends Listing {
  options: DeliveryOption[]
  stores: StoreInReach[]
}

/** A product that the query and the catalogue filters let through. */
export interface Hit {
  product: Product
  offers: Offer[]
  /** Those of its offers that the query named: all, unless it asked for SKUs. */
  asked: Offer[]
}

const ID_FIELDS = new Map<string, (listing: Listing) => string>([
  ['product', ({ product }) => product.id],
  ['product.id', ({ product }) => product.id],
  ['product.link', ({ product }) => product.slug],
  ['sku', ({ sku }) => sku.id],
  ['sku.id', ({ sku }) => sku.id],
  ['sku.ean', ({ sku }) => sku.ean],
  ['sku.reference', ({ sku }) => sku.reference],
])

const CATALOG_FACETS = new Map<string, (product: Product) => string[]>([
  ['category-1', (product) => [product.category]],
  ['color', (product) => [product.color]],
  ['productClusterIds', (product) => product.collections],
])

const DAYS_ALLOWED = new Map([
  ['same-day', 0],
  ['next-day', 1],
])

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
}

function matchesQuery(listing: Listing, { query }: Search): boolean {
  const [, field = '', ids = ''] = /^([\w.]+):(.*)$/.exec(query) ?? []
  const idOf = ID_FIELDS.get(field)
  if (idOf) return ids.split(';').includes(idOf(listing))
  const { name, category } = listing.product
  const text = fold(`${name} ${CATEGORIES[category]}`)
  return fold(query)
    .split(/\s+/)
    .every((word) => text.includes(word))
}

function passesCatalogFilter(product: Product, key: string, values: string[]): boolean {
  const own = CATALOG_FACETS.get(key)?.(product) ?? []
  const wanted = values.filter((value) => !value.startsWith('not:'))
  return (
    own.every((value) => !values.includes(`not:${value}`)) &&
    (wanted.length === 0 || wanted.some((value) => own.includes(value)))
  )
}

export function passesCatalogFilters(product: Product, { filters }: Search): boolean {
  return [...filters].every(
    ([key, values]) => DELIVERY_KEYS.includes(key) || passesCatalogFilter(product, key, values),
  )
}

/** The products that match the query, before any filter. */
export function findHits(search: Search): Hit[] {
  const { reach } = search
  return PRODUCTS.flatMap((product) => {
    if (!product.skus.some((sku) => matchesQuery({ product, sku }, search))) return []
    const offers = product.skus.map((sku) => ({
      product,
      sku,
      options: reach ? optionsFor({ product, sku }, reach) : [],
      stores: reach ? storesFor({ product, sku }, reach) : [],
    }))
    return { product, offers, asked: offers.filter((offer) => matchesQuery(offer, search)) }
  })
}

/** The offer's stores that the request's `shipping` filter lets count. */
export function storesAllowed({ stores }: Offer, search: Search): StoreInReach[] {
  const shipping = search.filters.get('shipping')
  if (!shipping || shipping.includes('pickup-all')) return stores
  const nearby =
    search.reach && shipping.includes('pickup-nearby') ? nearbyStores(search.reach) : []
  return stores.filter(
    (store) =>
      nearby.includes(store) ||
      (shipping.includes('pickup-in-point') &&
        (!search.pickupPoint || searchIdOf(store, search.shop) === search.pickupPoint)),
  )
}

/** Whether the offer can reach the shopper in a way that every delivery filter accepts. */
export function isAvailable(offer: Offer, search: Search): boolean {
  const { filters, reach, now } = search
  if (!reach) return offer.product.supply !== 'none'
  const options = (filters.get('shipping')?.includes('delivery') ?? true) ? offer.options : []
  const stores = storesAllowed(offer, search)

  const meetsEstimate = (value: string): boolean => {
    const [, channel, timeframe = ''] = /^(?:(delivery|pickup)-)?(.*)$/.exec(value) ?? []
    const isInTime = (time: number): boolean =>
      daysBetween(now, time) <= (DAYS_ALLOWED.get(timeframe) ?? -1)
    return (
      (channel !== 'pickup' &&
        options.some((option) => !option.windows && isInTime(deliveredAt(option, now)))) ||
      (channel !== 'delivery' && stores.some((store) => isInTime(readyAt(store, now))))
    )
  }
  const hasOption = (id: string): boolean => offer.options.some((option) => option.id === id)

  return (
    options.length + stores.length > 0 &&
    (filters.get('delivery-options')?.some(hasOption) ?? true) &&
    (filters.get('dynamic-estimate')?.some(meetsEstimate) ?? true)
  )
}

/**
 * Whether a product is listed, given `hideUnavailableItems`. Left out, it lets through the
 * unavailable products that are marked to show anyway, in their usual place.
 */
export function isListed(hit: Hit, search: Search, hideUnavailable: string | undefined): boolean {
  if (!passesCatalogFilters(hit.product, search)) return false
  if (hideUnavailable === 'false') return true
  if (hideUnavailable !== 'true' && hit.product.showIfNotAvailable) return true
  return hit.asked.some((offer) => isAvailable(offer, search))
}
