import type { CSSProperties, ReactElement, ReactNode } from 'react'

declare const opaque: unique symbol
/** Values that only pass from one of the library's functions to another. */
export type FloatingContext = { [opaque]: 'context' }
export type Middleware = { [opaque]: 'middleware' }

export function arrow(options: {
  element: { current: Element | null }
  padding: number
}): Middleware
export function offset(distance: number): Middleware
export function shift(options: { padding: number }): Middleware
export function autoUpdate(
  reference: Element,
  floating: HTMLElement,
  update: () => void,
): () => void

export function useFloating(options: {
  open: boolean
  onOpenChange(isOpen: boolean): void
  placement?: 'bottom-start'
  strategy?: 'fixed'
  elements?: { reference: Element | null }
  middleware?: Middleware[]
  whileElementsMounted?: typeof autoUpdate
}): {
  context: FloatingContext
  floatingStyles: CSSProperties
  middlewareData: { arrow?: { x?: number } }
  elements: { floating: HTMLElement | null }
  refs: { setFloating(element: HTMLElement | null): void }
}

export function useDismiss(
  context: FloatingContext,
  options: {
    enabled?: boolean
    outsidePressEvent?: 'mousedown' | 'pointerdown'
    capture: { outsidePress: boolean }
  },
): unknown

export function FloatingOverlay(props: {
  children: ReactNode
  className: string
  lockScroll: boolean
  style?: CSSProperties
}): ReactElement | null
