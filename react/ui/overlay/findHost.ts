export const MODAL = 'dialog, [aria-modal="true"], [role="dialog"], [role="alertdialog"], [popover]'
/** Headless UI has the role on a wrapper, and closes on a press anywhere but in this. */
const PANEL = '[id^="headlessui-dialog-panel"]'

/**
 * A host's modal shuts out whatever is not inside it: by `inert`, by its focus and scroll locks, or
 * by closing. So an overlay goes inside the one around this element, or else in `body`.
 */
export function findHost(from: Element | null | undefined): Element {
  const modal = from?.closest(MODAL)
  if (!modal) return document.body
  if (modal.closest('.dp-ui')) return findHost(modal.parentElement)
  return modal.querySelector(PANEL) ?? modal
}
