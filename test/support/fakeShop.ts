import { vi } from 'vitest'

import type { CartItem, Choice, DeliveryBackend, Pickup, Place } from '../../react/npm/core'

export const SAO_PAULO: Place = {
  zipcode: '01310100',
  countryCode: 'BRA',
  city: 'São Paulo',
  geoCoordinates: [-46.65, -23.56],
}
export const RIO: Place = {
  zipcode: '22250040',
  countryCode: 'BRA',
  city: 'Rio de Janeiro',
  geoCoordinates: [-43.18, -22.94],
}
/** Has delivery and no stores. */
export const CURITIBA: Place = { zipcode: '80010000', countryCode: 'BRA', city: 'Curitiba' }
/** Nothing is sold here. */
export const NORONHA: Place = {
  zipcode: '53990000',
  countryCode: 'BRA',
  city: 'Fernando de Noronha',
}

export function createPickup(id: string, friendlyName: string, distance: number): Pickup {
  const address = { street: `Rua ${friendlyName}`, number: '10', neighborhood: 'Centro' }
  return { distance, pickupPoint: { id, friendlyName, isActive: true, address } }
}

export const PAULISTA = createPickup('paulista', 'Paulista', 0.4)
export const MOEMA = createPickup('sp:moema=2', 'Moema', 5.2)
export const BOTAFOGO = createPickup('botafogo', 'Botafogo', 1.1)

export function createItem(id: string, name: string): CartItem {
  return { id, uniqueId: `line-${id}`, productId: id, name, quantity: 1, seller: '1' }
}

/** Can be had anywhere, by any means. */
export const MUG = createItem('11', 'Mug')
/** Can only be delivered, and only in São Paulo. */
export const ARMCHAIR = createItem('21', 'Armchair')

interface Server {
  session?: Choice
  cart: CartItem[]
  cartCode?: string
  stores: Record<string, Pickup[]>
}

/** A shop in memory. Every method is a spy, so a test can count its calls or make it fail. */
export function createFakeShop(initial: Partial<Server> = {}) {
  const server: Server = {
    cart: [],
    stores: { [SAO_PAULO.zipcode]: [PAULISTA, MOEMA], [RIO.zipcode]: [BOTAFOGO] },
    ...initial,
  }
  const backend = {
    country: 'BRA',
    getAddress: vi.fn(async (zipcode: string) =>
      [SAO_PAULO, RIO, CURITIBA, NORONHA].find((place) => place.zipcode === zipcode),
    ),
    isServed: vi.fn(async (place: Place) => place.zipcode !== NORONHA.zipcode),
    getPickups: vi.fn(async (place: Place) => server.stores[place.zipcode] ?? []),
    readChoice: vi.fn(async () => server.session),
    writeChoice: vi.fn(async (choice: Choice | undefined) => {
      server.session = choice
    }),
    getCart: vi.fn(async () => server.cart),
    findUnavailable: vi.fn(async (items: CartItem[], choice: Choice) =>
      items.filter(
        (item) => item.id === ARMCHAIR.id && (choice.store || choice.zipcode !== SAO_PAULO.zipcode),
      ),
    ),
    removeItems: vi.fn(async (uniqueIds: string[]) => {
      server.cart = server.cart.filter((item) => !uniqueIds.includes(item.uniqueId))
      return server.cart
    }),
    setCartAddress: vi.fn(async (place: Place | undefined): Promise<'set' | 'kept'> => {
      server.cartCode = place?.zipcode
      return 'set'
    }),
    addItems: vi.fn(async (items: CartItem[]) => {
      server.cart = [...server.cart, ...items]
    }),
  } satisfies DeliveryBackend
  return { backend, server }
}
