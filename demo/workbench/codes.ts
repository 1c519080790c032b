import type { ShopId } from '../sandbox/types'

/** Postal codes worth trying, by what they lead to. */
export const CODES = {
  both: { label: 'delivery and stores', br: '01310-100', us: '10001' },
  otherCity: { label: 'another city', br: '22250-040', us: '94103' },
  deliveryOnly: { label: 'delivery only', br: '80010-000', us: '59715' },
  pickupOnly: { label: 'pickup only', br: '23970-000', us: '02554' },
  nothing: { label: 'not served', br: '53990-000', us: '99723' },
  unknown: { label: 'unknown', br: '99999-999', us: '00000' },
  oddStores: { label: 'odd stores, scheduled delivery', br: '90010-150', us: '98101' },
  longCity: { label: 'long city name', br: '78245-000', us: '48236' },
  noCoordinates: { label: 'no coordinates', br: '70040-010', us: '20001' },
  noCity: { label: 'no city', br: '39280-000', us: '82190' },
} satisfies Record<string, Record<ShopId | 'label', string>>

export type CodeId = keyof typeof CODES
