import React, { type ReactElement } from 'react'
import { AddToCart } from './AddToCart'
import { ProductBadges } from './blocks'
import { Picture } from './Picture'
import { Price } from './Price'
import { bestSeller, leadingSku, type Product } from './products'
import { linkTo } from './storefront'

function ProductCard({ product }: { product: Product }): ReactElement {
  const sku = leadingSku(product)
  const { Price: price = 0, ListPrice: listPrice = 0 } = bestSeller(sku)?.commertialOffer ?? {}
  return (
    <li className="card">
      {/* The badges are inside the link, as in most VTEX themes. */}
      <a href={linkTo({ product: product.linkText })}>
        <Picture src={sku?.images?.[0]?.imageUrl} />
        <h2>{product.productName}</h2>
        {listPrice > price && <span className="tag">Sale</span>}
        <Price sku={sku} />
        <ProductBadges product={product} />
      </a>
      <AddToCart product={product} sku={sku} className="button" />
    </li>
  )
}

export function ProductGrid({ products }: { products: Product[] }): ReactElement {
  return (
    <ul className="grid" aria-label="Products">
      {products.map((product) => (
        <ProductCard key={product.productId} product={product} />
      ))}
    </ul>
  )
}

export function GridPlaceholder(): ReactElement {
  return (
    <div className="grid" aria-hidden="true">
      {Array.from({ length: 12 }, (_, index) => (
        <div key={index} className="placeholder" />
      ))}
    </div>
  )
}
