import {
  AvailabilityBadges,
  PickupPointSelector,
  ShippingMethodSelector,
  ShopperLocationSetter,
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
  const { blocks, props, locale } = useStorefront().settings
  if (!blocks.includes('badges')) return null
  return (
    <div className="badges" lang={locale}>
      <AvailabilityBadges product={product} {...props.badges} />
    </div>
  )
}
