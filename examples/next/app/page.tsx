import { AvailabilityBadges } from 'delivery-promise-components'
import { readFiltersFromParams } from 'delivery-promise-components/core'
import Link from 'next/link'
import type { ReactElement } from 'react'

import { Filters } from '../shop/Filters'
import { Photo, Price } from '../shop/parts'
import { getListing } from '../shop/search'

export default async function Listing({ searchParams }: PageProps<'/'>): Promise<ReactElement> {
  const params = await searchParams
  const filters = readFiltersFromParams({ getAll: (name) => [params[name] ?? []].flat() })
  const { products, facets } = await getListing(filters)

  return (
    <div className="listing">
      <h1>All products</h1>
      <Filters facets={facets} value={filters} />
      {products.length === 0 && <p>Nothing matches. Try fewer filters.</p>}
      <ul aria-label="Products">
        {products.map((product) => (
          <li key={product.productId}>
            <Link href={`/${product.linkText}/p`} prefetch={false}>
              <Photo product={product} />
              {product.productName}
            </Link>
            <Price product={product} />
            <AvailabilityBadges product={product} showEstimate />
          </li>
        ))}
      </ul>
    </div>
  )
}
