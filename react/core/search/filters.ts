// The delivery filters of one listing, and how they give way to the shopper's choice.

import type { ChoiceSearchOptions } from './searchOptions'

export const SHIPPING_FILTERS = [
  'delivery',
  'pickup-all',
  'pickup-nearby',
  'pickup-in-point',
] as const

export const DYNAMIC_ESTIMATES = [
  'same-day',
  'next-day',
  'delivery-same-day',
  'delivery-next-day',
  'pickup-same-day',
  'pickup-next-day',
] as const

export type ShippingFilter = (typeof SHIPPING_FILTERS)[number]
export type DynamicEstimate = (typeof DYNAMIC_ESTIMATES)[number]

/** What the shopper has ticked, under the names of the search options that apply it. */
export interface DeliveryFilterValue {
  shipping?: ShippingFilter
  pickupPoint?: string
  deliveryOptions?: string[]
  dynamicEstimate?: DynamicEstimate
  hideUnavailableItems?: boolean
}

export interface FacetValue<Value extends string = string> {
  /** What to give the search option of the same name as this value's list. */
  value: Value
  /** The shop's name for it, or else the value. */
  name: string
  /** How many products have it. Undefined when search did not say, or counted only a sample. */
  count: number | undefined
  selected: boolean
}

/** The delivery filters that a search offers, each list named after the option that applies it. */
export interface DeliveryFacets {
  shipping: Array<FacetValue<ShippingFilter>>
  pickupPoint: FacetValue[]
  deliveryOptions: FacetValue[]
  dynamicEstimate: Array<FacetValue<DynamicEstimate>>
}

export function isPickup(shipping: ShippingFilter | undefined): boolean {
  return !!shipping && shipping !== 'delivery'
}

export function suitsShipping(estimate: DynamicEstimate, shipping?: ShippingFilter): boolean {
  return !shipping || !estimate.startsWith(isPickup(shipping) ? 'delivery' : 'pickup')
}

/** The filters that can be searched for together. No key is present without a value. */
export function dropConflicts(value: DeliveryFilterValue): DeliveryFilterValue {
  const { pickupPoint, deliveryOptions, dynamicEstimate, hideUnavailableItems } = value
  const isAtStore = value.shipping === 'pickup-in-point'
  const shipping = isAtStore && !pickupPoint ? undefined : value.shipping
  return {
    ...(shipping && { shipping }),
    ...(isAtStore && pickupPoint && { pickupPoint }),
    ...(deliveryOptions?.length && !isPickup(shipping) && { deliveryOptions }),
    ...(dynamicEstimate && suitsShipping(dynamicEstimate, shipping) && { dynamicEstimate }),
    ...(hideUnavailableItems && { hideUnavailableItems }),
  }
}

/**
 * The options for `buildSearchUrl`, from those of the shopper's choice and a listing's filters.
 * A chosen method or store overrules the filters, and with no location only stock is filtered.
 */
export function applyDeliveryFilters(
  { shipping, pickupPoint, ...place }: ChoiceSearchOptions,
  value: DeliveryFilterValue,
): Omit<ChoiceSearchOptions, 'shipping'> & DeliveryFilterValue {
  const filters = place.zipcode ? value : { hideUnavailableItems: value.hideUnavailableItems }
  return { ...place, ...dropConflicts(shipping ? { ...filters, shipping, pickupPoint } : filters) }
}
