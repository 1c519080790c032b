import { vi } from 'vitest'

import type { Badge, Choice, Place, ShippingOption, SkuOrder } from '../../react/npm'
import { MOEMA, SAO_PAULO } from '../support/sample'

export const AT_MOEMA: Choice = {
  ...SAO_PAULO,
  method: 'pickup-in-point',
  store: { id: MOEMA.pickupPoint.id, name: 'Moema' },
}

/** A product as a shelf has it. Product 7 has the SKUs 71 and 72. */
export const createProduct = (productId: string) => ({
  productId,
  items: ['1', '2'].map((size) => ({
    itemId: productId + size,
    sellers: [{ sellerId: '1', commertialOffer: { AvailableQuantity: 10000 } }],
  })),
})

export const deliveryIn = (amount: number, name = 'Standard', price = 1590): ShippingOption => ({
  method: 'delivery',
  name,
  price,
  duration: { amount, unit: 'bd' },
})

/** Under Checkout's id for the store, which is not the one that search has. */
export const pickupAt = (name: string, distance: number, hours = 2): ShippingOption => ({
  method: 'pickup-in-point',
  name: 'Pickup',
  price: 0,
  duration: { amount: hours, unit: 'h' },
  store: { id: `1_${name}`, name, distance },
})

/** The backend's methods for products. Anywhere but in São Paulo, there is only slow delivery. */
export function createProductMethods() {
  const isHome = ({ zipcode }: Place) => zipcode === SAO_PAULO.zipcode
  return {
    getStoreOptions: undefined,
    getBadges: vi.fn(async (productIds: string[], choice: Choice) => {
      const { id, name } = choice.store ?? { id: 'paulista', name: 'Paulista' }
      const badges: Badge[] = [{ typeName: 'delivery' }]
      if (isHome(choice))
        badges.push({ typeName: 'pickup-in-point', pickupId: id, pickupName: name })
      return Object.fromEntries(productIds.map((productId) => [productId, badges]))
    }),
    getShippingOptions: vi.fn(
      async (orders: SkuOrder[], place: Place): Promise<Array<ShippingOption[] | undefined>> =>
        orders.map(() =>
          isHome(place)
            ? [
                deliveryIn(3),
                deliveryIn(1, 'Express', 3200),
                pickupAt('Moema', 5.2, 4),
                pickupAt('Paulista', 0.4),
              ]
            : [deliveryIn(6)],
        ),
    ),
  }
}

/** Holds back a spy's next reply, until the function that this returns is called. */
export function holdNext(spy: ReturnType<typeof vi.fn>) {
  const answer = spy.getMockImplementation()
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  spy.mockImplementationOnce((...args) => released.then(() => answer(...args)))
  return release
}
