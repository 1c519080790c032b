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
  const [attempt, setAttempt] = useState(0)
  const zipcode = useSlice((state) => state.choice?.zipcode)
  const key = JSON.stringify([zipcode, id, quantity, seller, attempt])
  const [last, setLast] = useState<{ key: string; answer?: OptionsAnswer }>()

  useEffect(() => {
    const { choice } = store.state
    if (!choice || !element.current) return undefined
    const batcher = PRICED_OPTIONS.getBatcher(store, choice)
    return watchOptions(batcher, { id, quantity, seller }, element.current, (answer) =>
      setLast({ key, answer }),
    )
  }, [store, element, key, id, quantity, seller])

  return [last?.key === key ? last.answer : undefined, () => setAttempt(attempt + 1)]
}
