// A page's timers die with it. The test's own, and the network's, do not.

import { AsyncLocalStorage } from 'node:async_hooks'
import { vi } from 'vitest'

const owner = new AsyncLocalStorage<{ isCut: boolean }>()
let setFakeTimeout: typeof setTimeout

export function useTimersOfPages() {
  vi.useFakeTimers()
  setFakeTimeout = setTimeout
  globalThis.setTimeout = Object.assign((callback, ms, ...args) => {
    const page = owner.getStore()
    return setFakeTimeout(() => page?.isCut || owner.run(page, callback, ...args), ms)
  }, setFakeTimeout)
}

/** Runs something on behalf of a page. */
export const inPage = <Result>(page: { isCut: boolean }, run: () => Result) => owner.run(page, run)
export const getPage = () => owner.getStore()
export const later = (callback: () => unknown, ms: number) => setFakeTimeout(callback, ms)
export const sleep = (ms: number) => ms && new Promise<void>((resolve) => later(resolve, ms))
