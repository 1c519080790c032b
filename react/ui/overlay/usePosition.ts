import type { RefObject } from 'react'
import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'

import { isShown } from '../dom'
import { arrow, autoUpdate, computePosition, offset, shift } from './floating'

interface Position {
  left: number
  top: number
  arrowLeft?: number
}

/** Keeps a panel under its anchor. The library's own hook does this too, for 2 kB more. */
export function usePosition(
  anchor: HTMLElement,
  panel: HTMLElement | null,
  arrowRef: RefObject<Element | null>,
  onAnchorLost: () => void,
): Position {
  const [position, setPosition] = useState<Position>({ left: 0, top: 0 })
  const latest = useRef(onAnchorLost)
  latest.current = onAnchorLost

  useLayoutEffect(() => {
    if (!panel) return undefined
    return autoUpdate(anchor, panel, async () => {
      // A resize can swap the header for another, and leave nothing to point at.
      if (!isShown(anchor)) return latest.current()
      const { x, y, middlewareData } = await computePosition(anchor, panel, {
        placement: 'bottom-start',
        strategy: 'fixed',
        middleware: [offset(10), shift({ padding: 8 }), arrow({ element: arrowRef, padding: 16 })],
      })
      // At once, or the panel would be painted in the window's corner first.
      if (panel.isConnected)
        flushSync(() => setPosition({ left: x, top: y, arrowLeft: middlewareData.arrow?.x }))
    })
  }, [anchor, panel, arrowRef])
  return position
}
