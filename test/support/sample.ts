// The memory backend's sample shop, by name, and a way to spy on it.

import { vi } from 'vitest'

import type { CartItem, Pickup } from '../../react/npm/core'
import { createMemoryBackend } from '../../react/npm/testing'
import type { MemoryBackendOptions } from '../../react/npm/testing'

export * from '../../react/testing/sampleShop'

export function createPickup(id: string, friendlyName: string, distance: number): Pickup {
  const address = { street: `Rua ${friendlyName}`, number: '10', neighborhood: 'Centro' }
  return { distance, pickupPoint: { id, friendlyName, isActive: true, address } }
}

export function createItem(id: string, name: string): CartItem {
  return { id, uniqueId: `line-${id}`, productId: id, name, quantity: 1, seller: '1' }
}

/** Can be had anywhere, by any means. */
export const MUG = createItem('11', 'Mug')
/** Can only be delivered, and only in São Paulo. */
export const ARMCHAIR = createItem('21', 'Armchair')

/** Every method is a spy, so a test can count its calls or script a reply. */
export function createSpiedShop(options?: MemoryBackendOptions) {
  const backend = createMemoryBackend({ session: undefined, ...options })
  for (const [name, value] of Object.entries(backend)) {
    if (typeof value === 'function') backend[name] = vi.fn(value)
  }
  return { backend, server: backend.shop }
}

const address = { addressType: 'residential', country: 'BRA', street: 'Rua das Acácias' }
/** For the sandbox. */
export const SIGNED_IN = {
  email: 'shopper@example.com',
  signedInAs: 'shopper@example.com',
  savedAddresses: [
    { ...address, addressId: 'home', postalCode: '01310-100', city: 'São Paulo', number: '120' },
    {
      ...address,
      addressId: 'work',
      postalCode: '22250-040',
      city: 'Rio de Janeiro',
      number: '435',
    },
    {
      ...address,
      addressId: 'annex',
      postalCode: '22250-040',
      city: 'Rio de Janeiro',
      number: '437',
    },
  ],
}
