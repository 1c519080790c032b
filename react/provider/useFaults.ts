import { useEffect } from 'react'

import { tellFaults } from '../core/settings'
import type { Store } from './store'

/** In an effect, so that neither a server nor a render that is thrown away says anything. */
export function useFaults(faults: string[], store: Store | undefined): void {
  const text = faults.join('\n')
  useEffect(() => {
    if (text) tellFaults(text.split('\n'), store)
  }, [text, store])
}
