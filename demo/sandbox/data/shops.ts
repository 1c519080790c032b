export type ShopId = 'br' | 'us'

export interface Shop {
  id: ShopId
  account: string
  country: string
  locale: string
  currency: string
  currencySymbol: string
  /** The clock that the shop's main city keeps. */
  timeZone: string
  /** Whether Checkout writes its dates in UTC, which then say nothing of that clock. */
  hasUtcDates: boolean
  /** Turns the catalogue's dollar amounts into this shop's. */
  priceFactor: number
}

export const SHOPS: Record<ShopId, Shop> = {
  br: {
    id: 'br',
    account: 'alamedabr',
    country: 'BRA',
    locale: 'pt-BR',
    currency: 'BRL',
    currencySymbol: 'R$',
    timeZone: 'America/Sao_Paulo',
    hasUtcDates: true,
    priceFactor: 4,
  },
  us: {
    id: 'us',
    account: 'alamedaus',
    country: 'USA',
    locale: 'en-US',
    currency: 'USD',
    currencySymbol: '$',
    timeZone: 'America/New_York',
    hasUtcDates: false,
    priceFactor: 1,
  },
}

/** Each shop is its own only seller. */
export const SELLER = '1'
