// Fetches what a card's badges lack. It is a chunk of its own, which most listings never load.

import type { Answer } from '../../core/products/cache'
import { describeOption } from '../../core/products/describe'
import { findOrder } from '../../core/products/product'
import { sortByTime } from '../../core/products/timing'
import { isSameStore } from '../../core/stores/pickups'
import type { Badge, SkuOrder } from '../../core/types'
import { getLanguage } from '../../provider/language'
import type { Store } from '../../provider/store'
import type { AvailabilityBadgesProps as Card } from '../AvailabilityBadges'
import { BADGES, CARD_OPTIONS } from './lookups'
import type { OptionsAnswer } from './watchOptions'
import { watchOptions } from './watchOptions'

interface Answers {
  badges?: Answer<Badge[]>
  options?: OptionsAnswer
}

/** What was fetched for a card. It answers only for the product and the place that it is about. */
export interface Fetched {
  read(card: Card): Answers
  /** The sentence for the soonest delivery or, given a store, for pickup there. */
  describe(card: Card, at?: { id?: string | null; name?: string }): string | undefined
}

interface Needs {
  productId?: string
  order?: SkuOrder
  /** Each changes whenever its answer stops being true of the card. */
  keys: Record<keyof Answers, string>
}

/** How long fetched badges wait for their dates, so that the card renders once for both. */
const PATIENCE_MS = 1000

function getNeeds({ state }: Store, { product, skuId, showEstimate }: Card): Needs {
  const lacksBadges = product?.productId && !product.deliveryPromisesBadges
  const productId = lacksBadges ? String(product?.productId) : undefined
  const order = showEstimate ? findOrder(product, skuId) : undefined
  const keys = {
    badges: JSON.stringify([BADGES.getScope(state.choice), productId]),
    options: JSON.stringify([CARD_OPTIONS.getScope(state.choice), order]),
  }
  return { productId, order, keys }
}

function toFetched(store: Store, about: Needs['keys'], answers: Answers): Fetched {
  function read(card: Card): Answers {
    const { keys } = getNeeds(store, card)
    return {
      badges: keys.badges === about.badges ? answers.badges : undefined,
      options: keys.options === about.options ? answers.options : undefined,
    }
  }

  return {
    read,
    describe(card, at) {
      const now = Date.now()
      const options = read(card).options?.value ?? []
      const soonest = sortByTime(options, at ? 'pickup-in-point' : 'delivery', now).find(
        (option) => !at || isSameStore(option.store, { id: at.id ?? '', name: at.name }),
      )
      return describeOption(soonest, getLanguage(store.options), now)
    },
  }
}

/** Asks for whatever `shown` lacks, and passes `show` its successor. Returns the way to stop. */
export function watchCard(
  store: Store,
  card: Card,
  element: Element | null,
  shown: Fetched | undefined,
  show: (fetched: Fetched) => void,
): () => void {
  const { choice } = store.state
  const { productId, order, keys } = getNeeds(store, card)
  const answers: Answers = { ...shown?.read(card) }
  const stops: Array<() => void> = []
  const publish = (): void => show(toFetched(store, keys, { ...answers }))

  if (choice && order && element) {
    const batcher = CARD_OPTIONS.getBatcher(store, choice)
    stops.push(
      watchOptions(batcher, order, element, answers.options, (options) => {
        answers.options = options
        if (!productId || answers.badges) publish()
      }),
    )
  }

  if (choice && productId && !answers.badges) {
    const ticket = BADGES.getBatcher(store, choice).ask(productId, (badges) => {
      answers.badges = badges
      if (!order || answers.options) return publish()
      const timer = setTimeout(publish, PATIENCE_MS)
      stops.push(() => clearTimeout(timer))
    })
    ticket.hurry()
    stops.push(ticket.cancel)
  }
  return () => stops.forEach((stop) => stop())
}
