import type { RefObject } from 'react'
import { useEffect, useState } from 'react'

import type { SkuOrder } from '../../core/types'
import { useSlice, useStore } from '../../provider/useSlice'
import { PRICED_OPTIONS } from './lookups'
import type { OptionsAnswer } from './watchOptions'
import { watchOptions } from './watchOptions'

/** The answer for this order at the current place, undefined while it loads, and a way to retry. */
export function useShippingOptions(
  { id, quantity, seller }: SkuOrder,
  element: RefObject<Element | null>,
): [OptionsAnswer | undefined, () => void] {
  const store = useStore()
  const key = JSON.stringify([useSlice((state) => state.choice?.zipcode), id, quantity, seller])
  const [last, setLast] = useState<{ key: string; answer?: OptionsAnswer }>()
  const answer = last?.key === key ? last.answer : undefined

  useEffect(() => {
    const { choice } = store.state
    if (!choice || !element.current) return undefined
    const batcher = PRICED_OPTIONS.getBatcher(store, choice)
    return watchOptions(batcher, { id, quantity, seller }, element.current, answer, (next) =>
      setLast({ key, answer: next }),
    )
  }, [store, element, key, answer, id, quantity, seller])

  return [answer, () => setLast(undefined)]
}
