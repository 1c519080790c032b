import type { HTMLAttributes, ReactElement, RefObject } from 'react'
import React, { createContext, createElement, useContext, useRef } from 'react'

type FrameRef = RefObject<HTMLElement | null>

/** A platform that must keep a block's outer element for good renders it, and lends it to the block. */
export const FrameContext = createContext<
  { ref: FrameRef; Lent(props: FrameProps): ReactElement } | undefined
>(undefined)

export interface FrameProps extends HTMLAttributes<HTMLElement> {
  as: 'div' | 'span' | 'section'
  frameRef?: FrameRef
}

export function useFrameRef(): FrameRef {
  const own = useRef<HTMLElement>(null)
  return useContext(FrameContext)?.ref ?? own
}

/** A block's outermost element. */
export function Frame(props: FrameProps): ReactElement {
  const Lent = useContext(FrameContext)?.Lent
  const { as, frameRef, ...attributes } = props
  return Lent ? <Lent {...props} /> : createElement(as, { ...attributes, ref: frameRef })
}
