import type { Zone } from './regions'

export interface DeliveryOption {
  id: string
  name: string
  dollars: number
  amount: number
  unit: 'h' | 'd' | 'bd'
  /** An order placed at this local hour or later counts as placed the next morning. */
  cutOffHour: number
  /** Carries only what the city hubs hold. */
  isFromHub: boolean
  /** The shopper books one of these, whatever the option's own time and price say. */
  windows?: Array<{ daysAhead: number; dollars: number }>
}

const STANDARD = {
  id: 'standard',
  name: 'Standard',
  unit: 'bd',
  cutOffHour: 18,
  isFromHub: false,
} as const

/** Cheapest first. */
export const DELIVERY_OPTIONS: Record<Zone, DeliveryOption[]> = {
  metro: [
    { ...STANDARD, dollars: 4, amount: 3 },
    {
      id: 'express',
      name: 'Express',
      dollars: 8,
      amount: 1,
      unit: 'd',
      cutOffHour: 20,
      isFromHub: true,
    },
    {
      id: 'same-day',
      name: 'Same day',
      dollars: 12,
      amount: 4,
      unit: 'h',
      cutOffHour: 14,
      isFromHub: true,
    },
  ],
  regional: [{ ...STANDARD, dollars: 7, amount: 6 }],
  scheduled: [
    {
      ...STANDARD,
      id: 'scheduled',
      name: 'Scheduled',
      dollars: 0,
      amount: 0,
      windows: [
        { daysAhead: 5, dollars: 3.75 },
        { daysAhead: 4, dollars: 5 },
      ],
    },
  ],
  none: [],
}
