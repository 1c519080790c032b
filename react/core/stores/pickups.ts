import type { BusinessHours, Choice, Pickup } from '../types'
import type { Fields } from '../untrusted'
import { toFields, toNumber, toRows, toText } from '../untrusted'

const ADDRESS_FIELDS = ['street', 'number', 'neighborhood', 'city', 'state', 'postalCode']

/** An unreadable time is kept, so that its day reads as unknown and not as closed. */
function toBusinessHours(value: unknown): BusinessHours[] {
  return toRows(value).map((row) => ({
    dayOfWeek: Number(row.dayOfWeek),
    openingTime: String(row.openingTime),
    closingTime: String(row.closingTime),
  }))
}

/** Active stores, each once, nearest first, from untrusted rows with a pickup point's fields. */
export function toPickups(rows: Fields[]): Pickup[] {
  const byId = new Map<string, Pickup>()
  for (const row of rows) {
    const id = toText(row.id)
    if (!id || row.isActive === false || byId.has(id)) continue

    const address: Record<string, string | undefined> = {}
    for (const field of ADDRESS_FIELDS) address[field] = toText(toFields(row.address)[field])
    byId.set(id, {
      distance: toNumber(row.distance),
      pickupPoint: {
        id,
        friendlyName: toText(row.friendlyName) ?? id,
        isActive: true,
        address,
        businessHours: toBusinessHours(row.businessHours),
      },
    })
  }
  const rank = (pickup: Pickup): number => pickup.distance ?? Number.MAX_VALUE
  return Array.from(byId.values()).sort((a, b) => rank(a) - rank(b))
}

export function findPickup(pickups: Pickup[], id: string | undefined): Pickup | undefined {
  return pickups.find((pickup) => pickup.pickupPoint.id === id)
}

/** Search and Checkout may give one store different ids, so an equal name counts too. */
export function isSameStore(a: Choice['store'], b: Choice['store']): boolean {
  return !!a && !!b && (a.id === b.id || (!!a.name && a.name === b.name))
}
