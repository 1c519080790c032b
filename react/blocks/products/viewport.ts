const listeners = new WeakMap<Element, (isNear: boolean) => void>()
let shared: IntersectionObserver | undefined

function createObserver(): IntersectionObserver {
  return new IntersectionObserver(
    (entries) => entries.forEach((entry) => listeners.get(entry.target)?.(entry.isIntersecting)),
    // Badges are at the foot of their cards, so they need a card's height of warning.
    { rootMargin: '600px' },
  )
}

/** Says whether the element is near the viewport: soon, and on each change until it is stopped. */
export function watchViewport(element: Element, listener: (isNear: boolean) => void): () => void {
  if (typeof IntersectionObserver === 'undefined') {
    listener(true)
    return () => undefined
  }
  // An observer says nothing until its tab is shown again.
  if (document.hidden) listener(false)
  const observer = (shared = shared ?? createObserver())
  listeners.set(element, listener)
  observer.observe(element)
  return () => {
    listeners.delete(element)
    observer.unobserve(element)
  }
}
