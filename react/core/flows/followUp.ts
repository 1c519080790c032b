// What happens to the cart once the session holds the new choice. Nothing here rejects.

import type { Plan, Problem } from '../state/state'
import type { CartItem, Choice } from '../types'
import type { Ports } from './context'
import { reportError } from './context'

const isIn =
  (items: CartItem[]) =>
  (item: CartItem): boolean =>
    items.some((other) => other.uniqueId === item.uniqueId)

const without = (items: CartItem[], others: CartItem[]): CartItem[] =>
  items.filter((item) => !isIn(others)(item))

function about(code: Problem['code'], items: CartItem[]): Problem[] {
  return items.length ? [{ code, items }] : []
}

async function removeAgreed(
  ports: Ports,
  agreed: CartItem[],
  cart: CartItem[],
): Promise<Problem[]> {
  const present = agreed.filter(isIn(cart))
  if (!present.length) return []

  const after = await ports.backend
    .removeItems(present.map((item) => item.uniqueId))
    .catch((error) => {
      reportError(ports, 'cart', error)
      // The removal may have landed all the same: only the cart can say.
      return ports.backend.getCart()
    })
  const removed = without(cart, after)
  if (removed.length) ports.report({ type: 'itemsRemoved', items: removed })
  return [
    ...about('itemsRemain', present.filter(isIn(after))),
    ...about('itemsAlsoRemoved', without(removed, agreed)),
  ]
}

async function settleItems(
  ports: Ports,
  checked: CartItem[],
  agreed: CartItem[],
): Promise<Problem[]> {
  try {
    const cart = await ports.backend.getCart()
    const addedSinceCheck = without(cart, checked)
    return [
      ...(await removeAgreed(ports, agreed, cart)),
      ...about('itemsNotChecked', addedSinceCheck),
    ]
  } catch (error) {
    reportError(ports, 'cart', error)
    return about('removalUnconfirmed', agreed)
  }
}

async function settleAddress(ports: Ports, choice: Choice | undefined): Promise<Problem[]> {
  try {
    const isKept = (await ports.backend.setCartAddress(choice)) === 'kept'
    return isKept && choice ? [{ code: 'addressKept' }] : []
  } catch (error) {
    reportError(ports, 'cart', error)
    return [{ code: 'addressNotSet' }]
  }
}

/** Brings the cart in line with the plan, and resolves to whatever the shopper must be told. */
export async function followUp(ports: Ports, plan: Plan, isNewPlace: boolean): Promise<Problem[]> {
  if (plan.cart === 'failed') return [{ code: 'cartNotChecked' }]

  const agreed = plan.unavailable.map((item) => item.product)
  const items = plan.cart ? settleItems(ports, plan.cart, agreed) : []
  // Two writes to one cart must not overlap.
  if (agreed.length) await items
  const address = isNewPlace ? await settleAddress(ports, plan.choice) : []
  return [...(await items), ...address]
}

/** Adds the items that waited for a choice, less those that it cannot supply. One attempt only. */
export async function addWaitingItems(ports: Ports, items: CartItem[]): Promise<Problem[]> {
  const { backend } = ports
  const { choice } = ports.getState()
  const problems: Problem[] = []
  let unavailable: CartItem[] = []
  try {
    if (choice?.method)
      unavailable = await backend.findUnavailable(items, choice, 'deliveryorpickup')
  } catch (error) {
    reportError(ports, 'cart', error)
    problems.push({ code: 'itemsNotChecked', items })
  }

  const wanted = without(items, unavailable)
  try {
    if (wanted.length) {
      if (!backend.addItems) throw new Error('The backend has no addItems method.')
      await backend.addItems(wanted)
      ports.report({ type: 'itemsAdded', items: wanted })
    }
  } catch (error) {
    reportError(ports, 'cart', error)
    return [...about('itemsUnavailable', unavailable), ...about('itemsNotAdded', wanted)]
  }
  return [...problems, ...about('itemsUnavailable', unavailable)]
}
