'use client'

import { DeliveryFilters, writeFiltersToParams } from 'delivery-promise-components'
import type { DeliveryFiltersProps, DeliveryFilterValue } from 'delivery-promise-components'
import { useRouter } from 'next/navigation'
import { startTransition, useOptimistic } from 'react'
import type { ReactElement } from 'react'

/** Keeps the filters in the URL. A tick shows at once, while the server renders its products. */
export function Filters({ facets, value }: Omit<DeliveryFiltersProps, 'onChange'>): ReactElement {
  const router = useRouter()
  const [shown, show] = useOptimistic(value)

  function change(next: DeliveryFilterValue): void {
    startTransition(() => {
      show(next)
      router.replace(`?${writeFiltersToParams(location.search, next)}`, { scroll: false })
    })
  }

  return <DeliveryFilters facets={facets} value={shown} onChange={change} />
}
