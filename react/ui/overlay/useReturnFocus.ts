import { useLayoutEffect } from 'react'

import { isShown } from '../dom'
import { findHost } from './findHost'

/** Where the focus was before the first of a run of dialogs, each handing over to the next. */
let origin: { opener: Element | null; fallback: string } | undefined
let pendingReturn: number | undefined

function returnFocus(): void {
  const { opener, fallback } = origin ?? {}
  origin = undefined
  const triggers = Array.from(document.querySelectorAll('[data-dp-trigger]')).reverse()
  // A required dialog has no opener, Safari does not focus buttons, and a badge may be gone.
  const target = [
    opener !== document.body && opener?.isConnected ? opener : null,
    ...triggers.filter((trigger) => trigger.getAttribute('data-dp-trigger') === fallback),
    ...triggers,
  ].find(isShown) as HTMLElement | undefined
  if (!target) return

  // A host's modal may have caught the focus as it fell, and some take it again a frame later.
  const host = findHost(target)
  const hasFallen = (): boolean => !!document.activeElement?.contains(target)
  if (hasFallen() || (host !== document.body && host === findHost(document.activeElement))) {
    target.focus()
    requestAnimationFrame(() => hasFallen() && target.focus())
  }
}

/** Once no dialog is left, focus returns to the opener, or else to a trigger of this type. */
export function useReturnFocus(fallback: string): void {
  useLayoutEffect(() => {
    clearTimeout(pendingReturn)
    origin = origin ?? { opener: document.activeElement, fallback }
    return () => {
      pendingReturn = window.setTimeout(returnFocus)
    }
  }, [fallback])
}
