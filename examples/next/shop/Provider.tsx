'use client'

import { createVtexBackend, DeliveryPromiseProvider } from 'delivery-promise-components'
import type { Choice } from 'delivery-promise-components'
import { useRouter } from 'next/navigation'
import { useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

import type { Shop } from './settings'

interface ProviderProps {
  shop: Shop
  initialChoice?: Choice
  children: ReactNode
}

/** A client component, because a server cannot pass a backend or a callback as a prop. */
export function Provider({ shop, initialChoice, children }: ProviderProps): ReactElement {
  const router = useRouter()
  const [backend] = useState(() => createVtexBackend(shop))
  return (
    <DeliveryPromiseProvider
      backend={backend}
      initialChoice={initialChoice}
      locale={shop.locale}
      currency={shop.currency}
      timeZone={shop.timeZone}
      onRefresh={() => router.refresh()}
    >
      {children}
    </DeliveryPromiseProvider>
  )
}
