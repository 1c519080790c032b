import { act, fireEvent } from '@testing-library/react'
import { expect, test, vi } from 'vitest'

import { ARMCHAIR, RIO, SAO_PAULO } from '../support/sample'
import { openShop } from './shop'

test('an action dispatched from onAction reaches the flows and the page in one order', async () => {
  const onAction = vi.fn()
  const { page } = await openShop(null, { props: { onAction } })
  onAction.mockImplementationOnce(() => page.dispatch({ type: 'UNREGISTER_SHIPPING_METHOD_BLOCK' }))
  await act(() =>
    page.dispatch({ type: 'REGISTER_SHIPPING_METHOD_BLOCK', args: { required: true } }),
  )

  // The flows call back only if they too see a required block.
  const onAppliedWithoutReload = vi.fn()
  const args = { zipcode: RIO.zipcode, onAppliedWithoutReload }
  await act(() => page.dispatch({ type: 'UPDATE_ZIPCODE', args }))
  expect(page.state.uiRegistry).toEqual({ shippingMethod: { required: true } })
  expect(onAppliedWithoutReload).toHaveBeenCalledOnce()
})

test('hiding the tab ends the reuse of what was read ahead', async () => {
  const { page, server } = await openShop(null, { session: SAO_PAULO })
  const action = { type: 'UPDATE_ZIPCODE', args: { zipcode: RIO.zipcode } } as const
  await act(() => page.dispatch({ type: 'INTENT_SHOWN', args: { action } }))

  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)
  fireEvent(document, new Event('visibilitychange'))
  server.cart = [ARMCHAIR]
  await act(() => page.dispatch(action))
  expect(page.state.areThereUnavailableCartItems).toBe(true)
})
