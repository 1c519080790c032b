import { act, screen, waitFor } from '@testing-library/react'
import React from 'react'
import type { ReactNode } from 'react'
import { expect, test, vi } from 'vitest'

import { AvailabilityBadges } from '../../react/npm'
import type { AvailabilityBadgesProps } from '../../react/npm'
import { CURITIBA, MOEMA, RIO, SAO_PAULO } from '../support/sample'
import { createProduct, createProductMethods, holdNext } from './products'
import { findButton, openShop } from './shop'

const ON_SHELF = createProduct('1')
const LISTED = {
  ...ON_SHELF,
  deliveryPromisesBadges: [
    { typeName: 'delivery' },
    { typeName: 'pickup-in-point', pickupId: 'paulista', pickupName: 'Paulista' },
  ],
}
const PLAIN = 'Delivery available Pickup at Paulista'
const DATED = 'Can arrive in 1 business day Pick up in 2 hours at Paulista'
const FAR_AWAY = 'Arrives in 6 business days Pickup not available'

const Card = (props: AvailabilityBadgesProps) => (
  <article>
    <AvailabilityBadges {...props} />
  </article>
)
const texts = () => screen.getAllByRole('article').map((card) => card.textContent)
const expectCards = (...expected: string[]) => waitFor(() => expect(texts()).toEqual(expected))

async function openCards(cards: ReactNode, methods: object = createProductMethods()) {
  const shop = await openShop(cards, {
    session: SAO_PAULO,
    prepare: (backend) => Object.assign(backend, methods),
  })
  const moveTo = ({ zipcode }: { zipcode: string }) =>
    act(async () => void (await shop.page.dispatch({ type: 'UPDATE_ZIPCODE', args: { zipcode } })))
  return { ...shop, ...(methods as ReturnType<typeof createProductMethods>), moveTo }
}

test('products with no badges get them from one search, which leaves out the others', async () => {
  const { getBadges, getShippingOptions } = await openCards(
    [LISTED, createProduct('2'), createProduct('3'), createProduct('2')].map((product, index) => (
      <Card key={index} product={product} />
    )),
  )
  await expectCards(PLAIN, PLAIN, PLAIN, PLAIN)
  expect(getBadges.mock.calls.map(([ids]) => ids)).toEqual([['2', '3']])
  expect(getShippingOptions).not.toHaveBeenCalled()
})

test('a product that search does not know is not called unavailable', async () => {
  const methods = createProductMethods()
  methods.getBadges.mockResolvedValue({ 1: LISTED.deliveryPromisesBadges })
  await openCards(
    ['1', '2'].map((id) => <Card key={id} product={createProduct(id)} />),
    methods,
  )
  await expectCards(PLAIN, '')
})

test('a card says the soonest delivery, and the time at the store that it names', async () => {
  const { getShippingOptions } = await openCards(<Card product={LISTED} skuId="12" showEstimate />)
  await expectCards(DATED)
  expect(getShippingOptions.mock.calls[0]?.[0]).toEqual([{ id: '12', quantity: 1, seller: '1' }])
  expect(await findButton('Paulista')).toHaveAttribute('aria-haspopup', 'dialog')
})

test('a date never overrules search, and never borrows another store’s time', async () => {
  const elsewhere = [{ typeName: 'pickup-in-point', pickupId: 'lapa', pickupName: 'Lapa' }]
  await openCards(
    <>
      <Card product={LISTED} showEstimate />
      <Card product={{ ...LISTED, deliveryPromisesBadges: elsewhere }} showEstimate />
    </>,
  )
  await expectCards(DATED, 'Delivery not available Pickup at Lapa')
})

test('a failed simulation leaves the plain badge, and is reported once', async () => {
  const methods = createProductMethods()
  methods.getShippingOptions.mockRejectedValue(new Error('Down'))
  const { onEvent } = await openCards(
    ['1', '2'].map((id) => <Card key={id} product={createProduct(id)} showEstimate />),
    methods,
  )
  await expectCards(PLAIN, PLAIN)
  const errors = onEvent.mock.calls.filter(([event]) => event.type === 'error')
  expect(errors).toEqual([[expect.objectContaining({ source: 'products' })]])
})

test('a slow simulation does not keep a shelf’s badges waiting', async () => {
  const methods = createProductMethods()
  const release = holdNext(methods.getShippingOptions)
  await openCards(<Card product={ON_SHELF} showEstimate />, methods)
  await expectCards(PLAIN)
  release()
  await expectCards(DATED)
})

test('a backend that has no dates still gives plain badges', async () => {
  const { getBadges } = createProductMethods()
  await openCards(<Card product={ON_SHELF} showEstimate />, {
    getBadges,
    getShippingOptions: undefined,
  })
  await expectCards(PLAIN)
})

test('a new code takes the old answers away at once, and a late one never shows', async () => {
  const { getBadges, moveTo } = await openCards(<Card product={ON_SHELF} showEstimate />)
  await expectCards(DATED)
  await moveTo(RIO)
  await expectCards(FAR_AWAY)

  const release = holdNext(getBadges)
  await moveTo(SAO_PAULO)
  expect(texts()).toEqual([''])
  // São Paulo's answers left with the shopper, so they are asked for again.
  await waitFor(() => expect(getBadges).toHaveBeenCalledTimes(3))

  await moveTo(CURITIBA)
  expect(getBadges.mock.calls[2]?.[2].aborted).toBe(true)
  await waitFor(() => expect(getBadges).toHaveBeenCalledTimes(4))
  await expectCards(FAR_AWAY)
  await act(async () => release())
  expect(texts()).toEqual([FAR_AWAY])
})

test('a card that is given another product does not keep the last one’s dates', async () => {
  const { getShippingOptions, rerender } = await openCards(<Card product={LISTED} showEstimate />)
  await expectCards(DATED)
  holdNext(getShippingOptions)
  rerender(<Card product={{ ...LISTED, ...createProduct('2') }} showEstimate />)
  expect(texts()).toEqual([PLAIN])
})

test('choosing a store fetches the badges again, and keeps the dates', async () => {
  const { page, getShippingOptions } = await openCards(<Card product={ON_SHELF} showEstimate />)
  await expectCards(DATED)
  await act(async () => void page.dispatch({ type: 'UPDATE_PICKUP', args: { pickup: MOEMA } }))
  await expectCards('Can arrive in 1 business day Pick up in 4 hours at Moema')
  expect(getShippingOptions).toHaveBeenCalledOnce()
})

test('a card that renders or mounts again asks nothing again', async () => {
  const card = (key: string) => <Card key={key} product={createProduct('1')} showEstimate />
  const { getBadges, getShippingOptions, rerender } = await openCards(card('first'))
  await expectCards(DATED)
  rerender(card('first'))
  expect(texts()).toEqual([DATED])
  rerender(card('second'))
  await expectCards(DATED)
  expect(getBadges).toHaveBeenCalledOnce()
  expect(getShippingOptions).toHaveBeenCalledOnce()
})

test('a badge renders once for a new code, and once for all that it fetches', async () => {
  // React 16's Profiler also counts a parent's renders. A badge reads this once in each of its own.
  const onRead = vi.fn()
  const card = () => {
    const classes = Object.defineProperty({}, 'availabilityBadges', { get: onRead })
    return <Card product={ON_SHELF} classes={classes} showEstimate />
  }
  const { moveTo, rerender } = await openCards(card())
  await expectCards(DATED)
  onRead.mockClear()
  rerender(card())
  const readsPerRender = onRead.mock.calls.length

  onRead.mockClear()
  await moveTo(RIO)
  await expectCards(FAR_AWAY)
  expect(onRead.mock.calls.length / readsPerRender).toBe(2)
})
