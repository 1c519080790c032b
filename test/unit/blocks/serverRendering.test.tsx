import React from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'

import {
  AvailabilityBadges,
  DeliveryPromiseProvider,
  PickupPointSelector,
  ShippingMethodSelector,
  ShopperLocationSetter,
  useSearchOptions,
} from '../../../react/npm'
import type { Choice } from '../../../react/npm'
import { createSpiedShop, SAO_PAULO } from '../../support/sample'

test('a server renders each request with its own choice, and calls nothing', () => {
  const { backend } = createSpiedShop()
  const onError = vi.spyOn(console, 'error')
  const render = (initialChoice?: Choice) =>
    renderToString(
      <DeliveryPromiseProvider backend={backend} initialChoice={initialChoice}>
        <ShopperLocationSetter required />
        <ShippingMethodSelector required />
        <PickupPointSelector />
        <AvailabilityBadges
          product={{ productId: '1', deliveryPromisesBadges: [{ typeName: 'delivery' }] }}
        />
      </DeliveryPromiseProvider>,
    )

  expect(render(SAO_PAULO)).toMatch(
    /São Paulo, 01310-100.*Choose one.*Choose a store.*Delivery available/,
  )
  const anonymous = render()
  expect(anonymous).toContain('Enter CEP')
  expect(anonymous).not.toMatch(/São Paulo|Delivery available|role="dialog"/)
  expect(backend.readChoice).not.toHaveBeenCalled()
  expect(onError).not.toHaveBeenCalled()
})

test('a server renders with the default code', () => {
  const Search = () => <output>{useSearchOptions().zipcode}</output>
  const html = renderToString(
    <DeliveryPromiseProvider backend={createSpiedShop().backend} defaultZipcode="22250-040">
      <ShopperLocationSetter />
      <Search />
    </DeliveryPromiseProvider>,
  )
  expect(html).toMatch(/Assumed location.*22250-040.*<output>22250040/)
})
