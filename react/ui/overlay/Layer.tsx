// Where an overlay goes in the page. A host's modal shuts out whatever is not inside it: by `inert`,
// by its focus and scroll locks, or by closing. So an overlay that opens over one goes inside it.

import type { ReactElement, ReactNode } from 'react'
import React, { useEffect, useRef, useState } from 'react'
import { createPortal } from 'react-dom'

import { isShown } from '../dom'

const MODAL = 'dialog, [aria-modal="true"], [role="dialog"], [role="alertdialog"]'
/** We use none of these, and a host takes them for a press or a scroll outside its own content. */
const KEPT_FROM_HOST = ['pointerdown', 'mousedown', 'touchstart', 'touchmove', 'wheel']

/** Missing from TypeScript 3.9's DOM types. */
type SizeObserver = new (callback: () => void) => {
  observe(element: Element): void
  disconnect(): void
}

function findHost(from: Element | null | undefined): Element {
  const modal = from?.closest(MODAL)
  if (!modal) return document.body
  return modal.closest('.dp-ui') ? findHost(modal.parentElement) : modal
}

export function Layer({ children }: { children: ReactNode }): ReactElement {
  const [host, setHost] = useState(() => findHost(document.activeElement))
  const box = useRef<HTMLDivElement>(null)

  useEffect(() => {
    const element = box.current
    const keep = (event: Event): void => event.stopPropagation()
    for (const type of KEPT_FROM_HOST) element?.addEventListener(type, keep, { passive: true })

    // A dialog in a drawer that has closed would be unseen, and still block the page.
    const Observer: SizeObserver | undefined = Reflect.get(window, 'ResizeObserver')
    const observer = Observer && new Observer(() => isShown(host) || setHost(document.body))
    if (element?.firstElementChild) observer?.observe(element.firstElementChild)
    return () => observer?.disconnect()
  }, [host])

  // A modal that opens later makes this box inert, which a dialog inside it escapes.
  return createPortal(
    <div ref={box} className="dp-ui-contents">
      {children}
    </div>,
    host,
  )
}
