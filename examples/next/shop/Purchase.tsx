'use client'

import { DeliveryPromiseSummary } from 'delivery-promise-components'
import { useState } from 'react'
import type { ReactElement } from 'react'

import type { ShopProduct } from './search'

const QUANTITIES = [1, 2, 3, 5, 10]

export function Purchase({ product }: { product: ShopProduct }): ReactElement {
  const [skuId, setSkuId] = useState(product.items[0]?.itemId)
  const [quantity, setQuantity] = useState(1)
  return (
    <>
      <div className="options">
        <label>
          Size
          <select value={skuId} onChange={(event) => setSkuId(event.target.value)}>
            {product.items.map(({ itemId, name }) => (
              <option key={itemId} value={itemId}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Quantity
          <select value={quantity} onChange={(event) => setQuantity(Number(event.target.value))}>
            {QUANTITIES.map((count) => (
              <option key={count}>{count}</option>
            ))}
          </select>
        </label>
      </div>
      <DeliveryPromiseSummary product={product} skuId={skuId} quantity={quantity} />
    </>
  )
}
