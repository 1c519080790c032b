import type { RefObject } from 'react'
import { useEffect, useState } from 'react'

/** Ahead of the window and of a drawer's own scrolling, but not to the sides, where a closed drawer waits. */
const MARGINS = { rootMargin: '200px -1px', scrollMargin: '200px 0px' }

export function useIsVisible(element: RefObject<Element | null>): boolean {
  const [isVisible, setIsVisible] = useState(false)
  useEffect(() => {
    if (typeof IntersectionObserver === 'undefined') return setIsVisible(true)
    const observer = new IntersectionObserver(
      (entries) => setIsVisible(!!entries.pop()?.isIntersecting),
      MARGINS,
    )
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element])
  return isVisible
}
