import { useContext, useEffect, useState } from 'react'

import { reportError } from '../../core/flows/context'
import { createLoader } from '../../core/loader'
import { StoreContext } from '../../provider/useSlice'

/** Code that loads on demand. */
export interface Chunk<Parts> {
  load(): Promise<Parts>
  /** Present once it has arrived. */
  parts?: Parts
}

export function createChunk<Parts>(importParts: () => Promise<Parts>): Chunk<Parts> {
  const chunk: Chunk<Parts> = {
    load: createLoader(async () => (chunk.parts = await importParts())),
  }
  return chunk
}

/** Loads the chunk. There is a `retry` while the last attempt has failed. */
export function useChunk<Parts>(chunk: Chunk<Parts>): { parts?: Parts; retry?: () => void } {
  const store = useContext(StoreContext)
  const [status, setStatus] = useState<'loading' | 'loaded' | 'failed'>(
    chunk.parts ? 'loaded' : 'loading',
  )

  useEffect(() => {
    if (status !== 'loading') return undefined
    let isMounted = true
    chunk.load().then(
      () => isMounted && setStatus('loaded'),
      (error) => {
        if (store) reportError(store, 'render', error)
        if (isMounted) setStatus('failed')
      },
    )
    return () => {
      isMounted = false
    }
  }, [chunk, status, store])

  return status === 'failed' ? { retry: () => setStatus('loading') } : { parts: chunk.parts }
}
