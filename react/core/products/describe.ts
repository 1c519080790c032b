import { ESTIMATE_TEXT } from '../messages/estimates'
import type { Language } from '../messages/translate'
import { createTranslate } from '../messages/translate'
import type { ShippingOption } from '../types'
import { getTiming } from './timing'

/** "Arrives tomorrow", or "Pick up in 2 hours at {store}" with the store still to be filled in. */
export function describeOption(
  option: ShippingOption | undefined,
  language: Language,
  now: number,
): string | undefined {
  const timing = option && getTiming(option, language.locale, now)
  if (!timing) return undefined
  const key = `${option?.method === 'delivery' ? 'arrives' : 'pickUpAt'}.${timing.kind}`
  return createTranslate(ESTIMATE_TEXT, language)(key as keyof typeof ESTIMATE_TEXT, timing.values)
}
