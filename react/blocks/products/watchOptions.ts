import type { Batcher } from '../../core/products/batcher'
import type { Answer } from '../../core/products/cache'
import type { ShippingOption, SkuOrder } from '../../core/types'
import { watchViewport } from './viewport'

export type OptionsAnswer = Answer<ShippingOption[]>

/**
 * Asks for an order's options once its element is near the viewport, and no sooner than the answer
 * on show expires. That one stays while it is renewed, or is taken away if nobody is looking.
 */
export function watchOptions(
  batcher: Batcher<SkuOrder, ShippingOption[]>,
  order: SkuOrder,
  element: Element,
  shown: OptionsAnswer | undefined,
  show: (answer: OptionsAnswer | undefined) => void,
): () => void {
  let stop: () => void

  function ask(): void {
    let isAnswered = false
    const ticket = batcher.ask(order, (answer) => {
      isAnswered = true
      show(answer)
    })
    const stopWatching = watchViewport(element, (isNear) => {
      if (isNear) ticket.hurry()
      else if (shown && !isAnswered) show(undefined)
    })
    stop = () => {
      ticket.cancel()
      stopWatching()
    }
  }

  if (shown) {
    const timer = setTimeout(ask, shown.expiresAt - Date.now())
    stop = () => clearTimeout(timer)
  } else ask()
  return () => stop()
}
