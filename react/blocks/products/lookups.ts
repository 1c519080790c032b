// The batchers of each provider, which last as long as the choice that they answer for.

import { reportError } from '../../core/flows/context'
import type { Batcher } from '../../core/products/batcher'
import { createBatcher } from '../../core/products/batcher'
import { getReadyPlace } from '../../core/state/sequencing'
import { findPickup } from '../../core/stores/pickups'
import type { Badge, Choice, ShippingOption, SkuOrder } from '../../core/types'
import type { Store } from '../../provider/store'

export interface Lookup<Question, Value> {
  getBatcher(store: Store, choice: Choice): Batcher<Question, Value>
}

function createLookup<Question, Value>(
  batchSize: number,
  /** The part of the choice that the answers depend on. */
  getScope: (choice: Choice | undefined) => string,
  request: (
    store: Store,
    choice: Choice,
    questions: Question[],
    signal: AbortSignal,
  ) => Promise<Array<Value | undefined>>,
): Lookup<Question, Value> {
  const batchers = new WeakMap<Store, Batcher<Question, Value>>()

  function open(store: Store, choice: Choice): Batcher<Question, Value> {
    const batcher = createBatcher<Question, Value>({
      size: batchSize,
      request: (questions, signal) => request(store, choice, questions, signal),
      onError: (error) => reportError(store, 'products', error),
    })
    const unsubscribe = store.subscribe(() => {
      if (getScope(getReadyPlace(store.state)) === getScope(choice)) return
      unsubscribe()
      batcher.close()
      batchers.delete(store)
    })
    batchers.set(store, batcher)
    return batcher
  }

  return { getBatcher: (store, choice) => batchers.get(store) ?? open(store, choice) }
}

function createOptionLookup(size: number): Lookup<SkuOrder, ShippingOption[]> {
  return createLookup(
    size,
    (choice) => `${choice?.zipcode}`,
    async ({ options }, place, orders: SkuOrder[], signal) =>
      (await options.backend.getShippingOptions?.(orders, place, signal)) ?? [],
  )
}

export const BADGES = /* @__PURE__ */ createLookup<string, Badge[]>(
  50,
  (choice) => `${choice?.zipcode} ${choice?.store?.id}`,
  async ({ options }, choice, productIds, signal) => {
    const byId = await options.backend.getBadges?.(productIds, choice, signal)
    return productIds.map((id) => byId?.[id])
  },
)

export const CARD_OPTIONS = /* @__PURE__ */ createOptionLookup(24)

/** One order at a time, because the orders of a batch share its shipping prices. */
export const PRICED_OPTIONS = /* @__PURE__ */ createOptionLookup(1)

/** An order at one store, which the place's own options may have left out. */
export const STORE_OPTIONS = /* @__PURE__ */ createLookup<[SkuOrder, string], ShippingOption[]>(
  1,
  (choice) => `${choice?.zipcode}`,
  async ({ options, state }, _, [question], signal) => {
    const { list } = state.stores
    const store = findPickup(list, question?.[1])
    if (!question || !store) return []
    return (await options.backend.getStoreOptions?.([question[0]], store, list, signal)) ?? []
  },
)
