import type { FaultRule, SandboxState, Seed, ShopId, StoreChanges } from './types'

/** The control API. Each call resolves to the state that it left. */
export interface SandboxControl {
  state(shop?: ShopId): Promise<SandboxState>
  reset(): Promise<SandboxState>
  seed(seed: Seed): Promise<SandboxState>
  addFault(rule: FaultRule): Promise<SandboxState>
  clearFaults(): Promise<SandboxState>
  /** Lets every hanging request go on to its ordinary answer. */
  release(): Promise<SandboxState>
  clearRequests(): Promise<SandboxState>
  expireSession(shop?: ShopId): Promise<SandboxState>
  changeStores(changes: StoreChanges): Promise<SandboxState>
  /** Stops the clock at an ISO date, or with null lets it run. */
  setClock(now: string | null): Promise<SandboxState>
}

/** Sends one request as the browser to be controlled. */
export type Send = (
  path: string,
  init: { method: string; body?: string },
) => Promise<{ json(): Promise<unknown> }>

export function createControl(send: Send): SandboxControl {
  async function call(method: string, path: string, body?: object): Promise<SandboxState> {
    const response = await send(`/sandbox/${path}`, { method, body: body && JSON.stringify(body) })
    const reply = (await response.json()) as SandboxState | { message: string }
    if ('message' in reply) throw new Error(`The sandbox refused /${path}: ${reply.message}`)
    return reply
  }
  return {
    state: (shop = 'br') => call('GET', `state?shop=${shop}`),
    reset: () => call('POST', 'reset'),
    seed: (seed) => call('POST', 'seed', seed),
    addFault: (rule) => call('POST', 'faults', rule),
    clearFaults: () => call('DELETE', 'faults'),
    release: () => call('POST', 'release'),
    clearRequests: () => call('DELETE', 'requests'),
    expireSession: (shop) => call('POST', 'expire-session', { shop }),
    changeStores: (changes) => call('POST', 'stores', changes),
    setClock: (now) => call('POST', 'clock', { now }),
  }
}
