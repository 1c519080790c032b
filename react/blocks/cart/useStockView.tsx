import React, { useEffect, useState } from 'react'

import { CART_TEXT } from '../../core/messages/cart'
import type { Stores } from '../../core/state/state'
import type { Choice, SkuOrder } from '../../core/types'
import { useStore } from '../../provider/useSlice'
import { useText } from '../../ui/language'
import type { StockView } from '../../ui/stores/StorePicker'
import { StoreStock } from './StoreStock'
import { useCartLines, useOutlook } from './useOutlook'

/** After this, the shopper is reading the rows, and they must stay where they are. */
const SETTLE_MS = 300

/** What the store list says of the cart, or of one product. Nothing, for an empty cart. */
export function useStockView(
  order: SkuOrder | undefined,
  place: Choice | undefined,
  stores: Stores,
): StockView | undefined {
  const { backend } = useStore().options
  const t = useText(CART_TEXT)
  const cart = useCartLines(!order)
  const lines = order ? [order] : cart?.value
  const outlook = useOutlook(lines, place, stores)?.value

  const needsSpace = !!backend.getShippingOptions && !(cart && !lines?.length)
  const isOnScreen = needsSpace && stores.list.length > 0
  const [keepsSpace, setKeepsSpace] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => isOnScreen && setKeepsSpace(true), SETTLE_MS)
    return () => clearTimeout(timer)
  }, [isOnScreen])
  if (!needsSpace && !keepsSpace) return undefined

  return {
    render: (pickup, isChecked) => (
      <StoreStock outlook={outlook} pickup={pickup} isChecked={isChecked} />
    ),
    hasAll: outlook && ((pickup) => outlook.stockAt(pickup)?.missing.length === 0),
    filterLabel: t(order ? 'stock.filterProduct' : 'stock.filter'),
    noMatch: t('stock.noMatch'),
  }
}
