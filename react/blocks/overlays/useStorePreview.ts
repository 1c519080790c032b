import { useEffect, useState } from 'react'

import { getErrorCode } from '../../core/errors'
import { reportError } from '../../core/flows/context'
import type { Stores } from '../../core/state/state'
import type { Place } from '../../core/types'
import { useSlice, useStore } from '../../provider/useSlice'

export interface Preview {
  zipcode: string
  /** Known once the stores have loaded. */
  place?: Place
  stores: Stores
  isUnknownCode?: boolean
}

const LOADING: Stores = { status: 'loading', list: [] }
const FAILED: Stores = { status: 'failed', list: [] }

/** The stores of a code that the shopper has typed and not applied. It changes nothing. */
export function useStorePreview(): [Preview | undefined, (zipcode: string | undefined) => void] {
  const store = useStore()
  const { currentCode, appliedId } = useSlice((state) => ({
    currentCode: state.choice?.zipcode,
    appliedId: state.appliedId,
  }))
  // An object, so that asking for the same code again is a retry.
  const [asked, setAsked] = useState<{ zipcode?: string; appliedId: number }>()
  const [answer, setAnswer] = useState<Preview & { asked: unknown }>()
  const zipcode =
    asked?.appliedId === appliedId && asked.zipcode !== currentCode ? asked.zipcode : undefined

  useEffect(() => {
    if (!zipcode) return undefined
    const controller = new AbortController()
    const { signal } = controller
    const { backend } = store.options

    async function load(code: string): Promise<Omit<Preview, 'zipcode'>> {
      try {
        const place = await backend.getAddress(code, signal)
        if (!place) return { stores: FAILED, isUnknownCode: true }
        return {
          place,
          stores: { status: 'loaded', list: await backend.getPickups(place, signal) },
        }
      } catch (error) {
        if (getErrorCode(error) === 'unknownCode') return { stores: FAILED, isUnknownCode: true }
        if (!signal.aborted) reportError(store, 'stores', error)
        return { stores: FAILED }
      }
    }
    load(zipcode).then((loaded) => signal.aborted || setAnswer({ ...loaded, zipcode, asked }))
    return () => controller.abort()
  }, [store, zipcode, asked])

  const ask = (code: string | undefined): void => setAsked({ zipcode: code, appliedId })
  if (!zipcode) return [undefined, ask]
  return [answer?.asked === asked ? answer : { zipcode, stores: LOADING }, ask]
}
