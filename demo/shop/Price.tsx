import React, { type ReactElement } from 'react'
import type { Sku } from './products'
import { useStorefront } from './storefront'

export function Price({ sku }: { sku: Sku }): ReactElement {
  const { formatPrice } = useStorefront()
  const { Price: price, ListPrice: listPrice } = sku.sellers[0].commertialOffer
  return (
    <p className="price">
      <bdi className={listPrice > price ? 'price-reduced' : undefined}>{formatPrice(price)}</bdi>
      {listPrice > price && (
        <s>
          <span className="visually-hidden">was </span>
          <bdi>{formatPrice(listPrice)}</bdi>
        </s>
      )}
    </p>
  )
}
