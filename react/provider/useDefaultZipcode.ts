import { useEffect } from 'react'

import type { Store } from './store'
import { toAssumed } from './store'

/** Follows a default code that differs from the one that the store began with. */
export function useDefaultZipcode(store: Store, zipcode: string | undefined): void {
  useEffect(() => {
    const place = toAssumed(zipcode, store.options.backend)
    if (place?.zipcode !== store.state.assumed?.zipcode)
      store.dispatch({ type: 'DEFAULT_GIVEN', args: { place } })
  }, [store, zipcode])
}
