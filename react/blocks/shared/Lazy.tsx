import type { ReactElement } from 'react'
import React from 'react'

import { HEADER_TEXT } from '../../core/messages/header'
import { useText } from '../../ui/language'
import type * as OverlayParts from '../overlays'
import { createChunk, useChunk } from './chunk'

const OVERLAYS = /* @__PURE__ */ createChunk(() => import('../overlays'))

/** Fetches the dialogs ahead of a press. A failure is told only when they are really needed. */
export function preloadOverlays(): void {
  OVERLAYS.load().catch(() => undefined)
}

/** Renders something from the overlays' chunk once it is there, or a retry if it does not come. */
export function Lazy({
  render,
}: {
  render(parts: typeof OverlayParts): ReactElement | null
}): ReactElement | null {
  const t = useText(HEADER_TEXT)
  const { parts, retry } = useChunk(OVERLAYS)
  if (!retry) return parts ? render(parts) : null
  return (
    <div className="dp-ui dp-ui-toast" role="alert">
      {t('loadFailed')}
      <button type="button" className="dp-ui-button dp-ui-link-button" onClick={retry}>
        {t('retry')}
      </button>
    </div>
  )
}
