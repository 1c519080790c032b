const account = process.env.VTEX_ACCOUNT

export const isSandbox = !account

/** Where the server finds the store. Browsers reach it through this app's own `/api`. */
export const storeUrl = account
  ? `https://${account}.vtexcommercestable.com.br`
  : (process.env.SANDBOX_URL ?? 'http://127.0.0.1:5173')

export const shop = {
  account: account || 'alamedabr',
  country: 'BRA',
  salesChannel: '1',
  currency: 'BRL',
  timeZone: 'America/Sao_Paulo',
  locale: 'en',
}

export type Shop = typeof shop
