import type { FocusEvent, ReactElement, ReactNode } from 'react'
import React, { useEffect, useLayoutEffect, useRef } from 'react'

import { isShown } from '../dom'
import { useHandles } from '../handles'
import { useUniqueId } from '../useUniqueId'
import { CloseButton } from './CloseButton'
import { arrow, autoUpdate, offset, shift, useFloating } from './floating'
import { useFocusInside } from './focus'
import { useDismissal } from './useDismissal'

interface PopoverProps {
  anchor: HTMLElement
  title: string
  /** False when it opened by itself, and so must leave the focus where it is. */
  takesFocus: boolean
  onClose(): void
  children: ReactNode
}

/** In the browser's top layer, no header can clip or cover it. */
function raise(panel: HTMLElement & { showPopover?: () => void }): void {
  if (!panel.showPopover || panel.hasAttribute('popover')) return
  panel.setAttribute('popover', 'manual')
  // Unless it lays the panel out afresh, WebKit loses the field's caret inside a transformed drawer.
  panel.getBoundingClientRect()
  panel.showPopover()
}

/** Rendered right after its anchor, so that Tab leads into it. */
export function Popover({
  anchor,
  title,
  takesFocus,
  onClose,
  children,
}: PopoverProps): ReactElement {
  const cx = useHandles()
  const titleId = useUniqueId()
  const arrowRef = useRef<HTMLSpanElement>(null)
  const { elements, refs, floatingStyles, middlewareData } = useFloating({
    placement: 'bottom-start',
    strategy: 'fixed',
    elements: { reference: anchor },
    middleware: [offset(10), shift({ padding: 8 }), arrow({ element: arrowRef, padding: 16 })],
    // A resize can swap the header for another, and leave nothing to point at.
    whileElementsMounted: (reference, panel, update) =>
      autoUpdate(reference, panel, () => (isShown(anchor) ? update() : onClose())),
  })

  const panel = elements.floating
  useDismissal(panel, onClose)
  useEffect(() => {
    function onPress(event: Event): void {
      if (!event.composedPath().some((node) => node === panel || node === anchor)) onClose()
    }
    document.addEventListener('pointerdown', onPress)
    return () => document.removeEventListener('pointerdown', onPress)
  }, [panel, anchor, onClose])
  useLayoutEffect(() => {
    if (!panel) return undefined
    raise(panel)
    return () => {
      if (panel.contains(document.activeElement)) anchor.focus({ preventScroll: true })
    }
  }, [panel, anchor])
  useFocusInside(panel, takesFocus)

  /** Left open, it could hide whatever has the focus next. */
  function onBlur({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && relatedTarget !== anchor && !panel?.contains(relatedTarget as Node))
      onClose()
  }

  // Fixed to the window, it would be out of reach past the window's end.
  const room = `calc(100vh - ${Math.max(0, anchor.getBoundingClientRect().bottom) + 20}px)`

  return (
    <div
      ref={refs.setFloating}
      className={cx('dp-ui-popover', 'shopperLocationPopover')}
      style={floatingStyles}
      role="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      onBlur={onBlur}
    >
      <span
        ref={arrowRef}
        className={cx('dp-ui-arrow', 'shopperLocationPopoverArrow')}
        style={{ left: middlewareData.arrow?.x }}
      />
      <div className="dp-ui-popover-body dp-ui-stack" style={{ maxHeight: room }}>
        <h2 id={titleId} className={cx('dp-ui-title', 'dialogTitle')}>
          {title}
        </h2>
        {children}
      </div>
      <CloseButton onClick={onClose} />
    </div>
  )
}
