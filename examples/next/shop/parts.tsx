import type { ReactElement } from 'react'

import type { ShopProduct } from './search'
import { shop } from './settings'

export function Photo({ product }: { product: ShopProduct }): ReactElement {
  return <img src={product.items[0]?.images[0]?.imageUrl} alt="" width={400} height={400} />
}

export function Price({ product }: { product: ShopProduct }): ReactElement {
  const { locale, currency } = shop
  const amount = product.priceRange.sellingPrice.lowPrice
  return <p className="price">{amount.toLocaleString(locale, { style: 'currency', currency })}</p>
}
