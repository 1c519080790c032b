import { act, screen, waitFor } from '@testing-library/react'
import React from 'react'
import { expect, test, vi } from 'vitest'

import { DeliveryPromiseCart, PickupPointSelector, ShopperLocationSetter } from '../../react/npm'
import { ARMCHAIR, MUG, SAO_PAULO } from '../support/sample'
import { findButton, findDialog, openShop } from './shop'

test('the cart block shows nothing for an empty cart, and follows CART_CHANGED', async () => {
  const { backend, page } = await openShop(<DeliveryPromiseCart />, { session: SAO_PAULO })
  await waitFor(() => expect(backend.getCart).toHaveBeenCalledTimes(1))
  expect(document.body.textContent).toBe('')

  backend.getCart.mockResolvedValue([MUG])
  await act(async () => void (await page.dispatch({ type: 'CART_CHANGED' })))
  expect(await screen.findByText('Standard')).toBeTruthy()
})

test('a backend with none of the optional methods still lists and chooses stores', async () => {
  const prepare = (backend) => {
    for (const name of [
      'getShippingOptions',
      'getStoreOptions',
      'selectStore',
      'getSavedAddresses',
    ])
      backend[name] = undefined
  }
  const props = { preselectAtCheckout: true }
  const { user, onRefresh } = await openShop(<PickupPointSelector />, {
    session: SAO_PAULO,
    cart: [MUG],
    prepare,
    props,
  })
  await user.click(await findButton(/Your store/))
  await user.click(await screen.findByRole('radio', { name: /Moema/ }))
  expect(document.querySelector('.dp-ui-stock')).toBeNull()
  await user.click(await findButton('Pick up here'))
  await waitFor(() => expect(onRefresh).toHaveBeenCalledTimes(1))
})

test('no alternative is offered that would lose something too', async () => {
  const plant = { ...MUG, id: '31', uniqueId: 'line-31', productId: '3', name: 'Plant' }
  const { backend, page } = await openShop(null, { session: SAO_PAULO, cart: [ARMCHAIR, plant] })
  await act(async () => void (await page.dispatch({ type: 'SELECT_DELIVERY_SHIPPING_OPTION' })))
  await findDialog(/not available/)
  await waitFor(() => expect(backend.getShippingOptions).toHaveBeenCalled())
  await act(async () => void (await backend.getShippingOptions.mock.results[0].value))
  expect(screen.queryByText('Or keep everything')).toBeNull()
})

test('a default code that does not exist is given up, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  await openShop(<ShopperLocationSetter />, { props: { defaultZipcode: '99999-999' } })
  await findButton(/^Your location Enter/)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('not "99999999"')]])
  warn.mockRestore()
})
