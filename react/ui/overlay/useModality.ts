// What makes a dialog modal. The browser's `inert` does most of it, for some 5 kB less than
// @floating-ui's focus manager.

import { useLayoutEffect } from 'react'

import { isShown } from '../dom'

const CONTROLS = 'a[href], button, input, [tabindex="0"]'
/** `aria-hidden` is for browsers that are too old for `inert`. */
const HIDING = ['inert', 'aria-hidden']

/** Takes the rest of the page out of reach, live regions aside, and returns the way to undo that. */
function hidePageAround(panel: HTMLElement): () => void {
  const undo: Array<() => void> = []
  for (const part of Array.from(document.body.children)) {
    if (part.contains(panel) || part.hasAttribute('aria-live')) continue
    for (const name of HIDING.filter((attribute) => !part.hasAttribute(attribute))) {
      part.setAttribute(name, 'true')
      undo.push(() => part.removeAttribute(name))
    }
  }
  return () => undo.forEach((step) => step())
}

/** Past either end, Tab would leave for the browser's own toolbar. */
function wrapTab(panel: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Tab') return
  const controls = Array.from(panel.querySelectorAll<HTMLElement>(CONTROLS)).filter(isShown)
  if (event.shiftKey) controls.reverse()
  const isAtEnd =
    event.target === controls[controls.length - 1] || (event.shiftKey && event.target === panel)
  if (!isAtEnd) return
  event.preventDefault()
  controls[0]?.focus()
}

export function useModality(panel: HTMLElement | null): void {
  useLayoutEffect(() => {
    if (!panel) return undefined
    const showPage = hidePageAround(panel)
    const onKeyDown = (event: KeyboardEvent): void => wrapTab(panel, event)
    panel.addEventListener('keydown', onKeyDown)
    return () => {
      showPage()
      panel.removeEventListener('keydown', onKeyDown)
    }
  }, [panel])
}
