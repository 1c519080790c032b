import {
  AvailabilityBadges,
  DeliveryFilters,
  DeliveryPromiseCart,
  DeliveryPromiseSummary,
  PickupPointSelector,
  ShippingMethodSelector,
  ShopperLocationSetter,
  type DeliveryFiltersProps,
  type DeliveryPromiseSummaryProps,
} from 'delivery-promise-components'
import React, { type ReactElement } from 'react'
import type { Product } from './products'
import { useStorefront } from './storefront'

export function HeaderBlocks({ className }: { className: string }): ReactElement {
  const { blocks, props, locale } = useStorefront().settings
  return (
    <div className={`header-blocks ${className}`} lang={locale}>
      {blocks.includes('location') && <ShopperLocationSetter {...props.location} />}
      {blocks.includes('method') && <ShippingMethodSelector {...props.method} />}
      {blocks.includes('pickup') && <PickupPointSelector {...props.pickup} />}
    </div>
  )
}

export function ProductBadges({ product }: { product: Product }): ReactElement | null {
  const { blocks, props, locale, shelf } = useStorefront().settings
  if (!blocks.includes('badges')) return null
  const { deliveryPromisesBadges, ...asOnShelf } = product
  return (
    <div className="badges" lang={locale}>
      <AvailabilityBadges product={shelf === 'true' ? asOnShelf : product} {...props.badges} />
    </div>
  )
}

export function ProductSummary(own: DeliveryPromiseSummaryProps): ReactElement {
  const { props, locale } = useStorefront().settings
  return (
    <div lang={locale}>
      <DeliveryPromiseSummary {...own} {...props.summary} />
    </div>
  )
}

export function CartPromise(): ReactElement | null {
  const { blocks, props, locale } = useStorefront().settings
  if (!blocks.includes('cart')) return null
  return (
    <div lang={locale}>
      <DeliveryPromiseCart {...props.cart} />
    </div>
  )
}

export function ListingFilters(own: DeliveryFiltersProps): ReactElement | null {
  const { blocks, props, locale } = useStorefront().settings
  if (!blocks.includes('filters')) return null
  return (
    <div lang={locale}>
      <DeliveryFilters {...own} {...props.filters} />
    </div>
  )
}
