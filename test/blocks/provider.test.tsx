import { act, render, screen, waitFor } from '@testing-library/react'
import React from 'react'
import { expect, test, vi } from 'vitest'

import {
  ShopperLocationSetter,
  useDeliveryPromiseDispatch,
  useDeliveryPromiseState,
  useSearchOptions,
} from '../../react/npm'
import { ARMCHAIR, PAULISTA, SAO_PAULO } from '../support/sample'
import { findButton, findDialog, openShop } from './shop'

const updateZipcode = (zipcode: string) => ({ type: 'UPDATE_ZIPCODE', args: { zipcode } }) as const

type Page = Awaited<ReturnType<typeof openShop>>['page']
async function send(page: Page, action: unknown) {
  let result: boolean | undefined
  await act(async () => {
    result = await page.dispatch(action as Parameters<Page['dispatch']>[0])
  })
  return result
}

/** React reports an error that a boundary caught, and jsdom then does too. */
function silenceErrors() {
  window.addEventListener('error', (event) => event.preventDefault())
  return vi.spyOn(console, 'error').mockImplementation(() => undefined)
}

test('the state has the documented fields', async () => {
  const { page } = await openShop(null)
  expect(await send(page, updateZipcode('01310-100'))).toBe(true)
  expect(await send(page, { type: 'UPDATE_PICKUP', args: { pickup: PAULISTA } })).toBe(true)
  expect(page.state).toMatchObject({
    ...SAO_PAULO,
    addressLabel: 'São Paulo, 01310-100',
    deliveryPromiseMethod: 'pickup-in-point',
    selectedPickup: PAULISTA,
    pickupSuggestion: PAULISTA,
    uiRegistry: {},
    shippingMethodModalRequestId: 0,
    fulfillmentSelectionAppliedId: 1,
    isLoading: false,
    areThereUnavailableCartItems: false,
    unavailableCartItems: [],
  })
})

test('dispatch keeps its identity, and answers false rather than rejecting', async () => {
  const { page } = await openShop(null, { cart: [ARMCHAIR] })
  const { dispatch } = page
  expect(await send(page, updateZipcode('12'))).toBe(false)
  expect(page.state.submitErrorMessage).toEqual({
    code: 'incomplete',
    message: expect.stringContaining('too short'),
  })
  for (const malformed of [undefined, { type: 'NO_SUCH_ACTION' }, { type: 'UPDATE_ZIPCODE' }]) {
    expect(await send(page, malformed)).toBe(false)
  }

  expect(await send(page, updateZipcode('22250040'))).toBe(false)
  expect(page.state.unavailableCartItems).toEqual([{ cartItemIndex: 0, product: ARMCHAIR }])
  expect(await send(page, { type: 'CONTINUE_UNAVAILABLE_ITEMS_ACTION' })).toBe(true)
  expect(page.dispatch).toBe(dispatch)
})

test('a selector renders only for its own slice, and may build a new value each time', async () => {
  const onRender = vi.fn()
  function Method() {
    onRender(useDeliveryPromiseState((state) => ({ method: state.deliveryPromiseMethod })))
    return null
  }
  function Stores() {
    const rows = useDeliveryPromiseState((state) => state.pickups.map((pickup) => ({ ...pickup })))
    return <p>{rows.length} stores</p>
  }
  const { page } = await openShop(
    <>
      <Method />
      <Stores />
    </>,
  )
  onRender.mockClear()
  await send(page, updateZipcode('01310100'))
  await screen.findByText('2 stores')
  expect(onRender).not.toHaveBeenCalled()
})

test('the host is refreshed after its components have the new state', async () => {
  const seen: unknown[] = []
  const onRefresh = () => seen.push(screen.getByRole('button').textContent)
  const { page } = await openShop(<ShopperLocationSetter />, {
    session: SAO_PAULO,
    props: { onRefresh },
  })
  await send(page, updateZipcode('22250040'))
  await waitFor(() => expect(seen).toEqual([expect.stringContaining('Rio de Janeiro')]))
})

test('a hook with no provider says how to fix it', () => {
  silenceErrors()
  function Lost() {
    useDeliveryPromiseDispatch()
    return null
  }
  expect(() => render(<Lost />)).toThrow(/Wrap this component in <DeliveryPromiseProvider/)
})

test('a block that fails takes nothing else down, is reported, and comes back with good props', async () => {
  silenceErrors()
  const shop = (names: unknown) => (
    <>
      <ShopperLocationSetter classes={{ shopperLocationSetterContainer: names as [] }} />
      <p>The shop</p>
    </>
  )
  const { onEvent, rerender } = await openShop(shop([null]), { session: SAO_PAULO })
  await waitFor(() =>
    expect(onEvent).toHaveBeenCalledWith(
      expect.objectContaining({ type: 'error', source: 'render' }),
    ),
  )
  expect(screen.getByText('The shop')).toBeVisible()

  rerender(shop([]))
  await findButton(/São Paulo/)
})

test('texts fall back key by key: the locale, its language, then English', async () => {
  const id = (key: string) => `store/delivery-promise.${key}`
  const messages = {
    'pt-BR': { [id('field.label')]: 'CEP de entrega' },
    pt: { [id('field.label')]: 'Código postal', [id('location.title')]: 'Onde você está?' },
  }
  await openShop(<ShopperLocationSetter required />, { props: { locale: 'pt-BR', messages } })
  await findDialog('Onde você está?')
  expect(screen.getByRole('textbox')).toHaveAccessibleName('CEP de entrega')
  await findButton('Apply')
})

test('blockClass and classes reach the block and its dialog', async () => {
  const classes = { shopperLocationModalDescription: 'lead', dialog: ['sheet', { name: 'box' }] }
  await openShop(<ShopperLocationSetter required blockClass="top" classes={classes} />)
  const dialog = (await findDialog(/Where/)).querySelector('[data-dialog]')
  expect(dialog).toHaveClass('dp-ui-dialog sheet box box--location', { exact: true })
  expect(dialog.querySelector('.lead')).not.toHaveClass('dp-shopperLocationModalDescription')
  expect(document.querySelector('.dp-shopperLocationSetterButtonValue')).toHaveClass(
    'dp-shopperLocationSetterButtonValue--top',
    'dp-shopperLocationSetterButtonValue--empty',
    'dp-shopperLocationSetterButtonValue--top--empty',
  )
})

test('a saved choice is never followed by a render without it', async () => {
  document.cookie = `dp_choice=${encodeURIComponent(JSON.stringify({ v: 1, ...SAO_PAULO }))};path=/`
  const seen: unknown[] = []
  function Search() {
    seen.push(useSearchOptions().zipcode)
    return null
  }
  await openShop(<Search />, { session: SAO_PAULO })
  // Before React 18, the first render has to be the one that a server would make.
  const first = parseInt(React.version) < 18 ? [undefined] : []
  expect(seen.filter((code, index) => !index || code !== seen[index - 1])).toEqual([
    ...first,
    SAO_PAULO.zipcode,
  ])
})
