import type { RefObject } from 'react'
import { useEffect, useState } from 'react'

/** Nothing to the sides, where a closed drawer waits. */
const MARGIN = '200px -1px'

export function useIsVisible(element: RefObject<Element | null>): boolean {
  const [isVisible, setIsVisible] = useState(false)
  useEffect(() => {
    if (typeof IntersectionObserver === 'undefined') return setIsVisible(true)
    const observer = new IntersectionObserver(
      (entries) => setIsVisible(!!entries.pop()?.isIntersecting),
      { rootMargin: MARGIN },
    )
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element])
  return isVisible
}
