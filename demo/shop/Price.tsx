import React, { type ReactElement } from 'react'
import { bestSeller, type Sku } from './products'
import { useStorefront } from './storefront'

export function Price({ sku }: { sku: Sku | undefined }): ReactElement {
  const { formatPrice } = useStorefront()
  const { Price: price = 0, ListPrice: listPrice = 0 } = bestSeller(sku)?.commertialOffer ?? {}
  if (!price) return <p className="price muted">No price</p>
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
