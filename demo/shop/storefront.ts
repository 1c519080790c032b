import { createVtexBackend, type DeliveryBackend } from 'delivery-promise-components'
import { createContext, useContext } from 'react'
import { SHOPS, type Shop } from '../sandbox/data/shops'
import { withParams, type Settings } from '../settings'
import { shopFetch } from './instruments'

/** What stays the same for as long as the page is open. */
export interface Storefront {
  settings: Settings
  shop: Shop
  brand: string
  connection: { account: string; salesChannel: string; baseUrl: string }
  backend: DeliveryBackend
  formatPrice(amount: number): string
}

export function createStorefront(settings: Settings): Storefront {
  const shop = SHOPS[settings.shop]
  const connection = { account: shop.account, salesChannel: '1', baseUrl: `/${shop.id}` }
  const { country, locale, currency } = shop
  const { timeoutMs } = settings
  return {
    settings,
    shop,
    brand: settings.theme === 'brand' ? 'Pitanga' : 'Alameda',
    connection,
    backend: createVtexBackend({ ...connection, country, timeoutMs, fetch: shopFetch }),
    formatPrice: new Intl.NumberFormat(locale, { style: 'currency', currency }).format,
  }
}

export const StorefrontContext = createContext<Storefront | undefined>(undefined)

export function useStorefront(): Storefront {
  return useContext(StorefrontContext) as Storefront
}

const NO_PAGE = {
  product: undefined,
  department: undefined,
  q: undefined,
  color: undefined,
  sort: undefined,
}

export function pageParam(name: keyof typeof NO_PAGE): string | undefined {
  return new URLSearchParams(location.search).get(name) || undefined
}

/** The query of another page of the shop, with the same settings. */
export function linkTo(page: { product?: string; department?: string; q?: string }): string {
  return `?${withParams(new URLSearchParams(location.search), { ...NO_PAGE, ...page })}`
}

export async function requestJson<Reply>(url: string, init?: RequestInit): Promise<Reply> {
  const response = await shopFetch(url, init)
  if (!response.ok) throw Object.assign(new Error(`${url} failed`), { status: response.status })
  return response.json()
}
