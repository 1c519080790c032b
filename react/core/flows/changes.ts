// The one path of every change: check, ask, commit, follow up. The reducer decides the refresh.

import { findPickup } from '../pickups'
import { isRequired } from '../sequencing'
import type { Change, Plan, Problem } from '../state'
import { needsWrite } from '../transitions/choice'
import { getRequestedCode } from './check'
import { createChecker } from './checker'
import type { Ports, Queue } from './context'
import { callHost } from './context'
import { addWaitingItems, followUp } from './followUp'
import type { Session } from './session'
import type { LoadStores } from './stores'

export interface Request {
  id: number
  change: Change
  /** The plan that the shopper has agreed to, which needs no further check. */
  agreed?: Plan
  onAppliedWithoutReload?: () => void
}

export interface Changes {
  /** True once the change is applied. Rejects when it cannot be. */
  run(request: Request): Promise<boolean>
  /** Starts the reads for a change that has not been asked for yet. */
  readAhead(change: Change | undefined): Promise<void>
  forgetReads(): void
  addWaitingItems(): Promise<void>
}

export interface Parts {
  ports: Ports
  queue: Queue
  session: Session
  loadStores: LoadStores
}

export function createChanges({ ports, queue, session, loadStores }: Parts): Changes {
  const { emit, getState } = ports
  const checker = createChecker(ports)
  const isNewest = (id: number): boolean => getState().request?.id === id
  let newestIntent: unknown
  let hasToldOfCookies = false

  function report(problems: Problem[]): Problem[] {
    for (const problem of problems) ports.report({ type: 'problem', ...problem })
    return problems
  }

  async function addItemsIfReady(): Promise<void> {
    const { waitingItems: items, choice, isWaived } = getState()
    if (!items.length || !(choice?.method || isWaived)) return
    const problems = report(await addWaitingItems(ports, items))
    checker.forget()
    emit({ type: 'ITEMS_HANDLED', args: { items, problems } })
  }

  function saveCopy({ change, choice }: Plan): Problem[] {
    const pickups = change.kind === 'pickup' ? [change.pickup] : getState().stores.list
    if (session.save(choice, findPickup(pickups, choice?.store?.id)) || hasToldOfCookies) return []
    hasToldOfCookies = true
    return [{ code: 'cookiesBlocked' }]
  }

  /** Resolves, once the cart has followed too, to the store list's loading; undefined if dropped. */
  async function commit(request: Request, plan: Plan): Promise<[Promise<void>] | undefined> {
    const { id } = request
    const { change, choice } = plan
    session.followOtherTab()
    if (!isNewest(id)) return undefined

    const previous = getState().choice
    const isNew = needsWrite(getState(), choice)
    const started = checker.takeStores()
    if (isNew) await session.write(choice)

    const unsaved = isNew ? saveCopy(plan) : []
    ports.memory.setFlag('waived', false)
    emit({ type: 'CHANGE_COMMITTED', args: { ...plan, id } })
    const storesLoaded = loadStores({ started })
    if (isNew) ports.report({ type: 'choiceApplied', choice, previous })
    const reloads = isNew && change.kind === 'code' && change.reload
    const mayCallBack = !reloads || isRequired(getState(), 'shippingMethod')

    const isNewPlace = choice?.zipcode !== previous?.zipcode
    const problems = isNew ? await followUp(ports, plan, isNewPlace) : []
    await addItemsIfReady()
    checker.forget()
    emit({ type: 'CHANGE_FINISHED', args: { id, problems: report([...problems, ...unsaved]) } })
    if (mayCallBack) callHost(ports, request.onAppliedWithoutReload)
    return [storesLoaded]
  }

  async function run(request: Request): Promise<boolean> {
    const { id, change, agreed } = request
    // Bad input needs no waiting.
    getRequestedCode(ports, change)
    // A change builds on whatever earlier writes, here or in another tab, have left.
    await queue(async () => session.followOtherTab())
    if (!isNewest(id)) return false

    const plan = agreed ?? (await checker.check(change))
    if (!isNewest(id)) return false
    if (!agreed && plan.unavailable.length) {
      emit({ type: 'CONSENT_NEEDED', args: plan })
      ports.report({
        type: 'consentRequested',
        items: plan.unavailable.map((item) => item.product),
      })
      return false
    }

    const committed = await queue(() => commit(request, plan))
    await committed?.[0]
    return !!committed
  }

  return {
    async run(request) {
      try {
        return await run(request)
      } finally {
        if (!getState().request || isNewest(request.id)) checker.forget()
      }
    },

    async readAhead(change) {
      const intent = (newestIntent = {})
      await queue(async () => undefined)
      if (intent !== newestIntent || getState().request || getState().proposal) return
      if (change) await checker.check(change).catch(() => undefined)
      else checker.warmUp()
    },

    forgetReads: checker.forget,
    addWaitingItems: () => queue(addItemsIfReady),
  }
}
