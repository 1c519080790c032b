import React, { useEffect, useState, type ReactElement } from 'react'
import { useCart } from './cart'
import { Icon } from './Icon'
import { isInStock, type Product, type Sku } from './products'

const CONFIRMATION_MS = 2000

interface AddToCartProps {
  product: Product
  sku: Sku | undefined
  quantity?: number
  className: string
}

export function AddToCart({ product, sku, quantity = 1, className }: AddToCartProps): ReactElement {
  const { add } = useCart()
  const [isAdded, setAdded] = useState(false)

  useEffect(() => {
    if (!isAdded) return
    const timer = setTimeout(() => setAdded(false), CONFIRMATION_MS)
    return () => clearTimeout(timer)
  }, [isAdded])

  return (
    <>
      <button
        className={className}
        disabled={!isInStock(sku)}
        onClick={() => sku && add(sku, quantity).then(setAdded)}
      >
        {isAdded && <Icon name="check" />}
        {isInStock(sku) ? 'Add to cart' : 'Out of stock'}
        <span className="visually-hidden">: {product.productName}</span>
      </button>
      <span aria-live="polite" className="visually-hidden">
        {isAdded && `${product.productName} is in your cart.`}
      </span>
    </>
  )
}
