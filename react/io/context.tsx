// The provider and the hooks that other apps import. The hooks work with or without the provider.

import type { ReactElement, ReactNode } from 'react'
import React, { useReducer, useRef } from 'react'
import ReactDOM from 'react-dom'

import { readSettings } from '../core/settings'
import type { DeliveryPromiseAction } from '../core/state/actions'
import type { DeliveryPromiseState } from '../core/state/publicState'
import { getPublicState } from '../core/state/publicState'
import { createInitialState } from '../core/state/state'
import { useDeliveryPromiseState as useStateInContext } from '../provider/hooks'
import type { Dispatch, Store } from '../provider/store'
import { useBrowserLayoutEffect } from '../provider/useBrowserLayoutEffect'
import { useFaults } from '../provider/useFaults'
import { StoreContext } from '../provider/useSlice'
import type { HostOptions } from './page'
import { usePage } from './usePage'
import '../ui/styles'

/** Optional: the state belongs to the page. It adds the options that a theme's JSON cannot hold. */
export function DeliveryPromiseProvider({
  children,
  ...given
}: HostOptions & { children?: ReactNode }): ReactElement {
  const page = usePage()
  const { values, faults } = readSettings(given)
  const { geocoder, onEvent } = values
  useFaults(faults, page?.store)
  useBrowserLayoutEffect(() => {
    page?.setHostOptions({ geocoder, onEvent })
    return () => page?.setHostOptions({})
  }, [page, geocoder, onEvent])
  return <>{children}</>
}

const BEFORE_HYDRATION = getPublicState(createInitialState())

let current = BEFORE_HYDRATION
let isMirrored = false
const listeners = new Set<() => void>()

/** A hook cannot put a context around itself, so the state is read here and passed on. */
function Mirror(): null {
  const state = useStateInContext()
  useBrowserLayoutEffect(() => {
    current = state
    listeners.forEach((listener) => listener())
  }, [state])
  return null
}

function subscribe(store: Store, listener: () => void): () => void {
  listeners.add(listener)
  if (!isMirrored) {
    isMirrored = true
    ReactDOM.render(
      <StoreContext.Provider value={store}>
        <Mirror />
      </StoreContext.Provider>,
      document.createElement('div'),
    )
  }
  return () => listeners.delete(listener)
}

export function useDeliveryPromiseState(
  select: (state: DeliveryPromiseState) => unknown = (state) => state,
): unknown {
  const store = usePage()?.store
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)
  // A part of the page that hydrates late must still begin as the server left it.
  const isHydrated = useRef(false)
  const state = isHydrated.current ? current : BEFORE_HYDRATION
  const slice = select(state)

  useBrowserLayoutEffect(() => {
    isHydrated.current = true
    const check = (): void => {
      if (current !== state && select(current) !== slice) renderAgain()
    }
    check()
    return store && subscribe(store, check)
  })
  return slice
}

const dispatchOnServer = async (): Promise<boolean> => false

export function useDeliveryPromiseDispatch(): Dispatch<DeliveryPromiseAction> {
  return usePage()?.store.dispatch ?? dispatchOnServer
}
