import type { PostalCodeRule } from '../../core/place/postal/rules'
import type { DynamicEstimate, ShippingFilter } from '../../core/search/filters'
import type { Coordinates } from '../../core/types'

/** Where the shopper is: an address, a pair of hashes, both, or nothing yet. */
export interface SearchLocation {
  /** The postal code, with or without its separators. Needs `country`. */
  zipcode?: string
  /** ISO 3166-1 alpha-3 or alpha-2. */
  country?: string
  /** `[longitude, latitude]` of the postal code, for truer distances. */
  coordinates?: Coordinates
  /** With `pickupPointsHash`, stands in for the address. Both expire after 30 minutes. */
  deliveryZonesHash?: string
  /** The other half of the pair. VTEX's older guide calls it `pickupsHash`. */
  pickupPointsHash?: string
}

/** What decides a shopper's prices, from their segment. Version 1 reads it from the query alone. */
export interface PriceContext {
  /** As a list, or joined by commas. */
  priceTables?: string | string[] | null
  regionId?: string | null
  campaigns?: string | string[] | null
  utmSource?: string | null
  utmCampaign?: string | null
  utmiCampaign?: string | null
}

/** What every search request takes. */
export interface SearchContext extends SearchLocation, PriceContext {
  /** The sales channel, or trade policy, such as `'1'`. */
  salesChannel: string
  /** What comes before `/api`. The default is the page's own origin. */
  baseUrl?: string
  /** The VTEX account, for a host whose name does not give it. */
  account?: string
  /** Which generation of Intelligent Search to call. The default is `v1`. */
  api?: 'v1' | 'legacy'
  /** The language of the results, such as `pt-BR`. The default is the shop's. */
  locale?: string
  /** Applies Delivery Promise on an account where it is not live yet. Off by default. */
  preview?: boolean
  /** Changes to the built-in postal code rule, as given to `createVtexBackend`. */
  postalCodeRule?: Partial<PostalCodeRule>
}

export interface SearchOptions extends SearchContext {
  /** Keeps the products that can reach the shopper in this way. Needs a location. */
  shipping?: ShippingFilter
  /** The store's id. Given exactly when `shipping` is `pickup-in-point`. */
  pickupPoint?: string
  /** Keeps the products that have any of these delivery options, by id. Needs a location. */
  deliveryOptions?: string[]
  /** Keeps the products that can be had today, or tomorrow. Needs a location. */
  dynamicEstimate?: DynamicEstimate
  /** Other filters. Values of one key are alternatives, and `not:` before a value negates it. */
  facets?: Array<{ key: string; value: string }>
  /** What the shopper searched for. */
  query?: string
  /** From 1, the default, to 50. */
  page?: number
  /** Products per page. VTEX's default is 24. */
  count?: number
  /** The order of the results, such as `price:asc`. The default is by relevance. */
  sort?: string
  /** Leaves out what is not in stock. Always on with a delivery filter, which fails without it. */
  hideUnavailableItems?: boolean
}

export interface ProductOptions extends SearchContext {
  /** What kind of identifier `value` is. `ean` and `reference` are those of a SKU. */
  field: 'id' | 'sku' | 'ean' | 'reference' | 'slug'
  /** One identifier. */
  value: string
  /** The chosen store's id, so that the product's pickup badge agrees with the list's. */
  pickupPoint?: string
  /** Asks search to leave out a product that is not in stock. The default is the catalogue's. */
  hideUnavailableItems?: boolean
}

export interface PickupsOptions extends SearchContext {
  /** Keeps the stores that hold products of this collection, by id. The default is every store. */
  collection?: string
}
