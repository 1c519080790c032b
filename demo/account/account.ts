export interface Account {
  account: string
  country: string
  salesChannel: string
  currency?: string
}

declare const VTEX_ACCOUNT: Account | null | undefined

/** The real account that the demo was started on, in place of the sandbox. Vite fills it in. */
export const ACCOUNT = (typeof VTEX_ACCOUNT === 'object' && VTEX_ACCOUNT) || undefined

/** A POST here has the proxy drop the session's and the cart's cookies. */
export const FORGET_PATH = '/account/forget'
