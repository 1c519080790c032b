import type { ReactElement } from 'react'
import React, { useContext, useEffect, useState } from 'react'

import { reportError } from '../../core/flows/context'
import { createLoader } from '../../core/loader'
import { HEADER_TEXT } from '../../core/messages/header'
import { StoreContext } from '../../provider/useSlice'
import { useText } from '../../ui/language'
import type * as OverlayParts from '../overlays'

type Parts = typeof OverlayParts

const load = /* @__PURE__ */ createLoader(() => import('../overlays'))
let loaded: Parts | undefined

/** Fetches the dialogs ahead of a press. A failure is told only when they are really needed. */
export function preloadOverlays(): void {
  load().then(
    (parts) => (loaded = parts),
    () => undefined,
  )
}

/** Renders something from the overlays' chunk once it is there, or a retry if it does not come. */
export function Lazy({
  render,
}: {
  render(parts: Parts): ReactElement | null
}): ReactElement | null {
  const t = useText(HEADER_TEXT)
  const store = useContext(StoreContext)
  const [parts, setParts] = useState(loaded)
  const [hasFailed, setHasFailed] = useState(false)

  useEffect(() => {
    if (parts || hasFailed) return undefined
    let isMounted = true
    load().then(
      (arrived) => isMounted && setParts((loaded = arrived)),
      (error) => {
        if (store) reportError(store, 'render', error)
        if (isMounted) setHasFailed(true)
      },
    )
    return () => {
      isMounted = false
    }
  }, [parts, hasFailed, store])

  if (!hasFailed) return parts ? render(parts) : null
  return (
    <div className="dp-ui dp-ui-toast" role="alert">
      {t('loadFailed')}
      <button
        type="button"
        className="dp-ui-button dp-ui-link-button"
        onClick={() => setHasFailed(false)}
      >
        {t('retry')}
      </button>
    </div>
  )
}
