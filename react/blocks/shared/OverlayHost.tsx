import type { ReactElement } from 'react'
import React, { useRef } from 'react'

import { reportError } from '../../core/flows/context'
import { getDialog, getFailure } from '../../core/state/sequencing'
import { useSlice, useStore } from '../../provider/useSlice'
import { ErrorBoundary } from './ErrorBoundary'
import { Lazy } from './Lazy'

/** The one place where modal dialogs render. It loads nothing until there is something to show. */
export function OverlayHost(): ReactElement | null {
  const store = useStore()
  const need = useSlice((state) => getDialog(state)?.kind ?? !!(state.request ?? getFailure(state)))
  // Once there it stays, for the sake of its live region.
  const wasNeeded = useRef(false)
  if (need) wasNeeded.current = true
  if (!wasNeeded.current) return null

  function onError(error: unknown): void {
    reportError(store, 'render', error)
    store.dispatch({ type: 'OVERLAY_CLOSED', args: {} })
  }

  return (
    <ErrorBoundary resetKey={need} onError={onError}>
      <Lazy render={({ Overlays }) => <Overlays />} />
    </ErrorBoundary>
  )
}
