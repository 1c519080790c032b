// Runs on the server. Whatever belongs to a shopper comes from the request, and is kept nowhere.

import {
  applyDeliveryFilters,
  buildFacetsUrl,
  buildSearchUrl,
  fetchProduct,
  getSearchOptions,
  readChoiceFromCookies,
  readDeliveryFacets,
} from 'delivery-promise-components/core'
import type {
  Choice,
  DeliveryFacets,
  DeliveryFilterValue,
  Product,
} from 'delivery-promise-components/core'
import { headers } from 'next/headers'

import { shop, storeUrl } from './settings'

export interface ShopProduct extends Product {
  productId: string
  productName: string
  linkText: string
  priceRange: { sellingPrice: { lowPrice: number } }
  items: Array<{ itemId: string; name: string; images: Array<{ imageUrl: string }> }>
}

const connection = { account: shop.account, salesChannel: shop.salesChannel, baseUrl: storeUrl }

async function getJson<Reply>(url: string): Promise<Reply> {
  const response = await fetch(url, { signal: AbortSignal.timeout(8000) })
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`)
  return response.json()
}

export async function getChoice(): Promise<Choice | undefined> {
  return readChoiceFromCookies((await headers()).get('cookie'), shop.country)
}

export async function getListing(
  filters: DeliveryFilterValue,
): Promise<{ products: ShopProduct[]; facets?: DeliveryFacets }> {
  const chosen = getSearchOptions(await getChoice())
  const options = { ...connection, ...applyDeliveryFilters(chosen, filters) }
  const [{ products }, facets] = await Promise.all([
    getJson<{ products: ShopProduct[] }>(buildSearchUrl(options)),
    // A listing can do without its counts.
    getJson(buildFacetsUrl(options))
      .then(readDeliveryFacets)
      .catch(() => undefined),
  ])
  return { products, facets }
}

export async function getProduct(slug: string): Promise<ShopProduct | undefined> {
  const chosen = getSearchOptions(await getChoice())
  const product = await fetchProduct({ ...connection, ...chosen, field: 'slug', value: slug })
  return product as ShopProduct | undefined
}
