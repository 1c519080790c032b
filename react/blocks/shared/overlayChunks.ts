import { createChunk } from './chunk'

/** What is said of a change afterwards. */
export const STATUS = /* @__PURE__ */ createChunk(() => import('../overlays/Status'))

export const DIALOGS = /* @__PURE__ */ createChunk(() => {
  STATUS.preload()
  return import('../overlays')
})

/** Apart from the dialogs, since it opens by itself for every new shopper. */
export const POPOVER = /* @__PURE__ */ createChunk(() => import('../overlays/LocationPopover'))
