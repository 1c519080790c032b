import { getErrorCode } from '../errors'
import { createLoader } from '../loader'
import type { ChangeAction, FlowAction } from '../state/actions'
import { getFailure, getStep } from '../state/sequencing'
import type { Change, State } from '../state/state'
import type { Changes, Request } from './changes'
import type { Ports } from './context'
import { createQueue, reportError } from './context'
import type { Session } from './session'
import { createSession } from './session'
import { createStoreLoader } from './stores'

/** One function for each action that needs the outside world. False means "not applied". */
export type Flows = {
  [Type in FlowAction['type']]: (action: Extract<FlowAction, { type: Type }>) => unknown
}

/** Most page views change nothing, so they can start without the code that does. */
const loadChanges = /* @__PURE__ */ createLoader(() => import('./changes'))

function toChange(action: ChangeAction, state: State): Change {
  switch (action.type) {
    case 'UPDATE_ZIPCODE': {
      const { zipcode, reload = true, cartAvailability = 'deliveryorpickup' } = action.args
      const isInPlace = !reload && (getStep(state)?.kind ?? 'location') !== 'location'
      return { kind: 'code', text: String(zipcode ?? ''), reload, isInPlace, cartAvailability }
    }
    case 'UPDATE_PICKUP': {
      const { pickup, canUnselect, zipcode } = action.args
      return { kind: 'pickup', pickup, canUnselect, text: zipcode }
    }
    case 'SELECT_DELIVERY_SHIPPING_OPTION':
      return { kind: 'delivery' }
    case 'RESET_FULFILLMENT_METHOD':
      return { kind: 'noMethod' }
    case 'CLEAR_ZIPCODE':
      return { kind: 'clear' }
  }
}

export function createFlows(ports: Ports, session: Session = createSession(ports)): Flows {
  const { emit, getState, memory } = ports
  const queue = createQueue()
  const loadStores = createStoreLoader(ports)
  let changes: Changes | undefined
  let newest: (Request & { result: Promise<boolean> }) | undefined
  let lastId = 0
  let isOpened = false
  /** Stands in for the visit's flag where storage is blocked. */
  let hasOffered = false

  async function getChanges(): Promise<Changes> {
    const { createChanges } = await loadChanges()
    return (changes = changes ?? createChanges({ ports, queue, session, loadStores }))
  }

  async function run(request: Request): Promise<boolean> {
    const { id, change, agreed } = request
    emit({ type: 'CHANGE_REQUESTED', args: { id, change, isAgreed: !!agreed } })
    try {
      return await (await getChanges()).run(request)
    } catch (error) {
      // A superseded check ends in an abort, which is nobody's fault.
      if (getState().request?.id === id) reportError(ports, 'change', error)
      emit({ type: 'CHANGE_FAILED', args: { id, code: getErrorCode(error) } })
      return false
    } finally {
      catchUp()
    }
  }

  function request(details: Omit<Request, 'id'>): Promise<boolean> {
    const running = JSON.stringify(getState().request?.change)
    // A double click is one change.
    if (newest && running === JSON.stringify(details.change)) return newest.result
    const id = ++lastId
    const result = run({ ...details, id })
    // Before React 18, a render can ask for another change while this one is being announced.
    if (id === lastId) newest = { ...details, id, result }
    return result
  }

  function continueProposal(): Promise<boolean> | false {
    const { proposal } = getState()
    const onAppliedWithoutReload = newest?.onAppliedWithoutReload
    return (
      !!proposal && request({ change: proposal.change, agreed: proposal, onAppliedWithoutReload })
    )
  }

  async function addWaitingItems(): Promise<boolean> {
    const items = getState().waitingItems
    try {
      return !!items.length && (await (await getChanges()).addWaitingItems())
    } catch (error) {
      reportError(ports, 'cart', error)
      emit({ type: 'ITEMS_HANDLED', args: { items, problems: [{ code: 'itemsNotAdded', items }] } })
      return false
    }
  }

  /** Whatever may have replaced the choice ends with this. */
  const catchUp = (): Promise<unknown> => Promise.all([loadStores(), addWaitingItems()])
  const adoptBy = (job: () => unknown): Promise<unknown> => queue(async () => job()).then(catchUp)

  const change = (action: ChangeAction): Promise<boolean> =>
    request({ change: toChange(action, getState()) })
  const forgetReads = (): void => changes?.forgetReads()

  return {
    UPDATE_ZIPCODE: (action) =>
      request({
        change: toChange(action, getState()),
        onAppliedWithoutReload: action.args.onAppliedWithoutReload,
      }),
    UPDATE_PICKUP: change,
    SELECT_DELIVERY_SHIPPING_OPTION: change,
    RESET_FULFILLMENT_METHOD: change,
    CLEAR_ZIPCODE: change,
    CONTINUE_UNAVAILABLE_ITEMS_ACTION: continueProposal,

    RETRY_PRESSED() {
      const failure = getFailure(getState())
      const onAppliedWithoutReload = newest?.onAppliedWithoutReload
      // Only the agreed plan's own failure carries the shopper's consent over to another try.
      if (failure && failure.change === getState().proposal?.change) return continueProposal()
      return !!failure && request({ change: failure.change, onAppliedWithoutReload })
    },
    STORES_RETRY_PRESSED: () => loadStores({ isRetry: true }),
    GO_ON_WITHOUT_PRESSED() {
      memory.setFlag('waived', true)
      emit({ type: 'REQUIREMENT_WAIVED' })
      return addWaitingItems()
    },
    ADD_TO_CART_AFTER_CHOICE({ args }) {
      emit({ type: 'ITEMS_OFFERED', args })
      return addWaitingItems()
    },

    POPOVER_OFFERED({ args }) {
      const { popover } = getState()
      // While the offer stands, a later copy of the block takes it over.
      if (popover ? popover.isInvited : memory.hasFlag('offered') || hasOffered) return
      hasOffered = true
      memory.setFlag('offered', true)
      emit({ type: 'POPOVER_OPENED', args: { ...args, isInvited: false } })
    },
    async INTENT_SHOWN({ args: { action } }) {
      // An open dialog should not offer a store that has closed since the page was loaded.
      if (getStep(getState())) loadStores()
      const loaded = await getChanges().catch(() => undefined)
      await loaded?.readAhead(action && toChange(action, getState()))
    },
    CART_CHANGED: forgetReads,
    PAGE_HIDDEN: forgetReads,

    async PAGE_OPENED() {
      // StrictMode opens the page twice.
      if (isOpened) return
      isOpened = true
      const wasServerRendered = !!getState().choice
      session.showCopy()
      if (memory.hasFlag('waived')) emit({ type: 'REQUIREMENT_WAIVED' })
      const restore = async (): Promise<void> => (await getChanges()).restoreSession()
      await Promise.all([adoptBy(() => session.verify(wasServerRendered, restore)), loadStores()])
    },
    PAGE_MAY_BE_STALE: () => adoptBy(session.followOtherTab),
    CHOICE_MADE_BESIDE({ args }) {
      const { request: running, session: status } = getState()
      if (running || status === 'reading') return adoptBy(() => session.accept(args.choice))
      // Not behind a repair, which may wait for another tab until the shopper has left.
      session.accept(args.choice)
      return catchUp()
    },
    SESSION_INSPECTED: ({ args }) => adoptBy(() => session.mend?.(args.choice, args.isHeld)),
    SYNC_WITH_SESSION: async () => (await getChanges()).syncWithSession().then(catchUp),
  }
}
