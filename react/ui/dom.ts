/** False inside a header that the theme hides at this screen size. */
export function isShown(element: Element | null): boolean {
  const checkable = element as (Element & { checkVisibility?: () => boolean }) | null
  if (checkable?.checkVisibility) return checkable.checkVisibility()
  if (!element) return false
  const { parentElement } = element
  return getComputedStyle(element).display !== 'none' && (!parentElement || isShown(parentElement))
}

/** As a control's `form`, it names no form, and so keeps the control out of the host's. */
export const NO_FORM = 'dp-no-form'
