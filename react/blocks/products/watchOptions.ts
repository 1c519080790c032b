import type { Batcher } from '../../core/products/batcher'
import type { Answer } from '../../core/products/cache'
import type { ShippingOption } from '../../core/types'
import { watchViewport } from './viewport'

export type OptionsAnswer = Answer<ShippingOption[]>

/**
 * Asks for an order's options once its element is near the viewport, and again when they expire.
 * The old answer stays while it is renewed, or is taken away if nobody is looking.
 */
export function watchOptions<Order>(
  batcher: Batcher<Order, ShippingOption[]>,
  order: Order,
  element: Element,
  show: (answer: OptionsAnswer | undefined) => void,
): () => void {
  let stop: (() => void) | undefined

  function ask(isRenewal: boolean): void {
    stop = undefined
    const ticket = batcher.ask(order, (answer) => {
      stop?.()
      const timer = setTimeout(ask, answer.expiresAt - Date.now(), true)
      stop = () => clearTimeout(timer)
      show(answer)
    })
    // A cached answer has come already.
    if (stop) return
    const stopWatching = watchViewport(element, (isNear) => {
      if (isNear) ticket.hurry()
      else if (isRenewal) show(undefined)
    })
    stop = () => {
      ticket.cancel()
      stopWatching()
    }
  }

  ask(false)
  return () => stop?.()
}
