import { afterEach, beforeAll, beforeEach, vi } from 'vitest'

import { readChoiceFromCookies } from '../../../../react/npm/core'
import type { Choice } from '../../../../react/npm/core'
import { createFakeBrowser, loadLazyFlows } from '../../../support/fakeBrowser'
import { createSpiedShop, SAO_PAULO } from '../../../support/sample'

beforeAll(loadLazyFlows)
beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

export const DELIVERED: Choice = { ...SAO_PAULO, method: 'delivery' }
export const AT_PAULISTA: Choice = {
  ...SAO_PAULO,
  method: 'pickup-in-point',
  store: { id: 'paulista', name: 'Paulista' },
}

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** A shop and a browser before any page opens. The saved copy is the session's unless given. */
export function arrange({
  copy,
  ...server
}: Parameters<typeof createSpiedShop>[0] & { copy? } = {}) {
  const shop = createSpiedShop(server)
  const browser = createFakeBrowser()
  const saved = copy === undefined ? server.session : copy
  if (saved) browser.createMemory(shop.backend).saveChoice(saved)
  return {
    ...shop,
    browser,
    open: (options?) => browser.openPage(shop.backend, options),
    readCopy: () => readChoiceFromCookies(browser.document.cookie),
  }
}

export async function openShop(options?: Parameters<typeof arrange>[0]) {
  const shop = arrange(options)
  return { ...shop, page: await shop.open() }
}

/** Makes the spy's next call wait this long before it does its work. */
export function delayOnce(spy, ms: number) {
  const work = spy.getMockImplementation()
  spy.mockImplementationOnce(async (...args) => {
    await new Promise((resolve) => setTimeout(resolve, ms))
    return work(...args)
  })
}

/** Makes the spy's next call do its work, and then end in `finish`. */
export function afterWorkOnce(spy, finish: () => Promise<unknown>) {
  const work = spy.getMockImplementation()
  spy.mockImplementationOnce(async (...args) => {
    const result = await work(...args)
    await finish()
    return result
  })
}

export const waitFor = (ms: number) => () => new Promise((resolve) => setTimeout(resolve, ms))
