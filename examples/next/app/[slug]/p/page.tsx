import { notFound } from 'next/navigation'
import type { ReactElement } from 'react'

import { Photo, Price } from '../../../shop/parts'
import { Purchase } from '../../../shop/Purchase'
import { getProduct } from '../../../shop/search'

export default async function ProductPage({
  params,
}: PageProps<'/[slug]/p'>): Promise<ReactElement> {
  const product = await getProduct((await params).slug)
  if (!product) notFound()
  return (
    <article className="product">
      <Photo product={product} />
      <div>
        <h1>{product.productName}</h1>
        <Price product={product} />
        <Purchase product={product} />
      </div>
    </article>
  )
}
