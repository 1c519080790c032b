export const MODAL = 'dialog, [aria-modal="true"], [role="dialog"], [role="alertdialog"]'

/**
 * A host's modal shuts out whatever is not inside it: by `inert`, by its focus and scroll locks, or
 * by closing. So an overlay goes inside the one around this element, or else in `body`.
 */
export function findHost(from: Element | null | undefined): Element {
  const modal = from?.closest(MODAL)
  if (!modal) return document.body
  return modal.closest('.dp-ui') ? findHost(modal.parentElement) : modal
}
