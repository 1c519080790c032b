// The one path of every change: check, ask, commit, follow up. The reducer decides the refresh.

import { isSameChoice } from '../choice'
import { isRequired } from '../state/sequencing'
import type { Change, Plan, Problem } from '../state/state'
import { needsWrite } from '../state/transitions/choice'
import { findPickup } from '../stores/pickups'
import type { Choice } from '../types'
import { getRequestedCode } from './check'
import { createChecker } from './checker'
import type { Ports, Queue } from './context'
import { callHost } from './context'
import { addWaitingItems, followUp } from './followUp'
import type { Session } from './session'
import type { LoadStores } from './stores'
import { inTurnWithOtherTabs, restoreSession, writeChoice } from './write'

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
  /** True when the items went into the cart with nothing to tell. */
  addWaitingItems(): Promise<boolean>
  /** Not queued: it is the last part of the page's first read, which is. */
  restoreSession(): Promise<void>
  /** Takes over whatever the session holds, at a moment when no tab is writing to it. */
  syncWithSession(): Promise<void>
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
  let lastCommit: Promise<boolean> | undefined
  let storesLoaded: Promise<void> | undefined
  let hasToldOfCookies = false

  function report(problems: Problem[]): Problem[] {
    for (const problem of problems) ports.report({ type: 'problem', ...problem })
    return problems
  }

  async function addItemsIfReady(): Promise<boolean> {
    const { waitingItems: items, choice, isWaived } = getState()
    if (!items.length || !(choice?.method || isWaived)) return false
    const problems = report(await addWaitingItems(ports, items))
    checker.forget()
    emit({ type: 'ITEMS_HANDLED', args: { items, problems } })
    return !problems.length
  }

  function saveCopy({ change, choice }: Plan): Problem[] {
    const pickups = change.kind === 'pickup' ? [change.pickup] : getState().stores.list
    if (session.save(choice, findPickup(pickups, choice?.store?.id)) || hasToldOfCookies) return []
    hasToldOfCookies = true
    return [{ code: 'cookiesBlocked' }]
  }

  /** False, with nothing done, when the plan no longer builds on the choice that it was made for. */
  async function commit(request: Request, plan: Plan, base: Choice | undefined): Promise<boolean> {
    const { id } = request
    const { change, choice } = plan
    session.followOtherTab()
    const previous = getState().choice
    if (!isNewest(id) || !isSameChoice(previous, base)) return false

    const isNew = needsWrite(getState(), choice)
    const started = checker.takeStores()
    if (isNew) await writeChoice(ports, session, choice)

    const unsaved = isNew ? saveCopy(plan) : []
    ports.memory.setFlag('waived', false)
    emit({ type: 'CHANGE_COMMITTED', args: { ...plan, id } })
    storesLoaded = loadStores({ started })
    if (isNew) ports.report({ type: 'choiceApplied', choice, previous })
    const reloads = isNew && change.kind === 'code' && change.reload
    const mayCallBack = !reloads || isRequired(getState(), 'shippingMethod')

    const problems = await followUp(ports, plan, choice?.zipcode !== previous?.zipcode)
    await addItemsIfReady()
    checker.forget()
    emit({ type: 'CHANGE_FINISHED', args: { id, problems: report([...problems, ...unsaved]) } })
    if (mayCallBack) callHost(ports, request.onAppliedWithoutReload)
    return true
  }

  async function run(request: Request): Promise<boolean> {
    const { id, change, agreed } = request
    // Failing before an older change is through would end the loading, and let a refresh cut it short.
    await lastCommit?.catch(() => undefined)
    // Bad input need not wait for the session.
    getRequestedCode(ports, change)
    // A change builds on whatever earlier writes, here or in another tab, have left.
    await queue(async () => session.followOtherTab())
    if (!isNewest(id)) return false

    const base = getState().choice
    const plan = agreed ?? (await checker.check(change))
    if (!isNewest(id)) return false
    if (!agreed && plan.unavailable.length) {
      checker.forget()
      emit({ type: 'CONSENT_NEEDED', args: plan })
      ports.report({
        type: 'consentRequested',
        items: plan.unavailable.map((item) => item.product),
      })
      return false
    }

    lastCommit = queue(() => inTurnWithOtherTabs(() => commit(request, plan, base)))
    if (!(await lastCommit)) return run(request)
    // So that a host finds the new place's stores as soon as it hears of the place.
    await storesLoaded
    return true
  }

  return {
    run: (request) =>
      run(request).catch((error) => {
        // A second try starts from fresh reads.
        if (isNewest(request.id)) checker.forget()
        throw error
      }),

    async readAhead(change) {
      const intent = (newestIntent = {})
      await queue(async () => undefined)
      if (intent !== newestIntent || getState().request || getState().proposal) return
      if (change) await checker.check(change).catch(() => undefined)
      else checker.warmUp()
    },

    forgetReads: checker.forget,
    addWaitingItems: () => queue(addItemsIfReady),
    restoreSession: () => inTurnWithOtherTabs(() => restoreSession(ports, session)),
    syncWithSession: () => queue(() => inTurnWithOtherTabs(session.sync)),
  }
}
