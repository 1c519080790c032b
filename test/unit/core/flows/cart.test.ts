import { describe, expect, it } from 'vitest'

import { DeliveryError } from '../../../../react/npm/core'
import {
  ARMCHAIR,
  createItem,
  CURITIBA,
  MUG,
  PAULISTA,
  RIO,
  SAO_PAULO,
} from '../../../support/sample'
import { afterWorkOnce, delayOnce, openShop, pass } from './setup'

const LAMP = createItem('41', 'Lamp')
const CONTINUE = 'CONTINUE_UNAVAILABLE_ITEMS_ACTION'
const ABORT = 'ABORT_UNAVAILABLE_ITEMS_ACTION'
const fail = () => Promise.reject(new DeliveryError('timeout'))

const openWithCart = () =>
  openShop({ session: SAO_PAULO, cart: [MUG, ARMCHAIR], cartCode: SAO_PAULO.zipcode })

/** The shopper has asked for Rio, where the armchair cannot go. */
async function openAsking() {
  const shop = await openWithCart()
  expect(await shop.page.submit(RIO.zipcode)).toBe(false)
  return shop
}

describe('items that would become unavailable', () => {
  it('are listed before anything changes', async () => {
    const { page, server } = await openAsking()
    expect(page.view).toMatchObject({
      zipcode: SAO_PAULO.zipcode,
      unavailableCartItems: [{ cartItemIndex: 1, product: ARMCHAIR }],
      unavailabilityMessage: 'We cannot get these items to Rio de Janeiro, 22250-040.',
      isLoading: false,
    })
    expect(page.events).toEqual([{ type: 'consentRequested', items: [ARMCHAIR] }])
    expect(server).toMatchObject({ session: SAO_PAULO, cart: [MUG, ARMCHAIR] })
  })

  it('are listed for a store too', async () => {
    const { page } = await openWithCart()
    expect(await page.dispatch('UPDATE_PICKUP', { pickup: PAULISTA })).toBe(false)
    expect(page.view.unavailabilityMessage).toBe('These items cannot be picked up at Paulista.')
  })

  it('stay when the shopper keeps the cart', async () => {
    const { page, server } = await openAsking()
    await page.dispatch(ABORT)
    expect(await page.dispatch(CONTINUE)).toBe(false)
    expect(server).toMatchObject({ session: SAO_PAULO, cart: [MUG, ARMCHAIR] })
    expect([page.dialog, page.refreshes]).toEqual([undefined, 0])
  })

  it('go, once, when the shopper agrees twice over', async () => {
    const { page, server, backend } = await openAsking()
    const clicks = [page.dispatch(CONTINUE), page.dispatch(CONTINUE)]
    expect(await Promise.all(clicks)).toEqual([true, true])
    expect(server).toMatchObject({ session: RIO, cart: [MUG], cartCode: RIO.zipcode })
    expect(backend.removeItems).toHaveBeenCalledOnce()
    expect(page.events).toContainEqual({ type: 'itemsRemoved', items: [ARMCHAIR] })
    expect([page.dialog, page.refreshes]).toEqual([undefined, 1])
  })

  it('are still there when the write then fails, and go at the retry', async () => {
    const { page, server, backend } = await openAsking()
    backend.writeChoice.mockImplementationOnce(fail)
    expect(await page.dispatch(CONTINUE)).toBe(false)
    expect([page.error, page.dialog]).toEqual(['timeout', 'unavailableItems'])
    expect(server).toMatchObject({ cart: [MUG, ARMCHAIR], cartCode: SAO_PAULO.zipcode })

    expect(await page.dispatch('RETRY_PRESSED')).toBe(true)
    expect(server.cart).toEqual([MUG])
  })

  it('are not removed by "Try again" for an earlier, unconfirmed write', async () => {
    const { page, server, backend } = await openWithCart()
    backend.writeChoice.mockImplementationOnce(fail)
    backend.readChoice.mockImplementationOnce(fail)
    await page.dispatch('SELECT_DELIVERY_SHIPPING_OPTION')
    await page.submit(RIO.zipcode)
    expect([page.dialog, page.error]).toEqual(['unavailableItems', 'unconfirmed'])

    await page.dispatch('RETRY_PRESSED')
    expect(server).toMatchObject({ session: SAO_PAULO, cart: [MUG, ARMCHAIR] })
  })

  it('are asked about again for another change', async () => {
    const { page, server } = await openAsking()
    expect(await page.submit(CURITIBA.zipcode)).toBe(false)
    expect([page.dialog, server.cart]).toEqual(['unavailableItems', [MUG, ARMCHAIR]])
  })

  it('go even if another tab has made the same change meanwhile', async () => {
    const { page, server, browser, backend } = await openAsking()
    server.session = RIO
    browser.createMemory(backend).saveChoice(RIO)
    expect(await page.dispatch(CONTINUE)).toBe(true)
    expect(server.cart).toEqual([MUG])
  })

  it('cannot be kept once the write is out', async () => {
    const { page, backend } = await openAsking()
    delayOnce(backend.writeChoice, 1000)
    page.dispatch(CONTINUE)
    await pass(100)
    await page.dispatch(ABORT)
    expect(page.dialog).toBe('unavailableItems')
  })
})

describe('before the refresh, the shopper is told of', () => {
  type Shop = Awaited<ReturnType<typeof openAsking>>
  it.each<[string, (shop: Shop) => unknown, string[][]]>([
    [
      'an item that refuses removal',
      ({ backend, server }) => backend.removeItems.mockResolvedValue(server.cart),
      [['itemsRemain', 'Armchair']],
    ],
    [
      'a removal that failed',
      ({ backend }) => backend.removeItems.mockImplementation(fail),
      [['itemsRemain', 'Armchair']],
    ],
    [
      'a removal that cannot be confirmed',
      ({ backend, server }) => {
        backend.removeItems.mockImplementation(fail)
        backend.getCart.mockImplementation(fail).mockResolvedValueOnce(server.cart)
      },
      [['removalUnconfirmed', 'Armchair']],
    ],
    [
      'an item that left with the agreed one',
      ({ backend }) => backend.removeItems.mockResolvedValue([]),
      [['itemsAlsoRemoved', 'Mug']],
    ],
    [
      'an item that was added after the check',
      ({ server }) => (server.cart = [LAMP, ...server.cart]),
      [['itemsNotChecked', 'Lamp']],
    ],
    [
      'an address that could not be set',
      ({ backend }) => backend.setCartAddress.mockImplementation(fail),
      [['addressNotSet']],
    ],
    [
      'an address that was kept',
      ({ backend }) => backend.setCartAddress.mockResolvedValue('kept'),
      [['addressKept']],
    ],
  ])('%s', async (_, arrange, notices) => {
    const shop = await openAsking()
    const { page } = shop
    arrange(shop)
    expect(await page.dispatch(CONTINUE)).toBe(true)
    expect([page.notices, page.dialog, page.refreshes]).toEqual([notices, 'notice', 0])
    expect(page.events).toContainEqual(expect.objectContaining({ code: notices[0][0] }))

    await page.dispatch('PROBLEMS_ACKNOWLEDGED')
    expect([page.dialog, page.refreshes]).toEqual([undefined, 1])
  })

  it('nothing, when a removal that timed out is seen to have landed', async () => {
    const { page, backend } = await openAsking()
    afterWorkOnce(backend.removeItems, fail)
    await page.dispatch(CONTINUE)
    expect([page.notices, page.refreshes]).toEqual([[], 1])
  })

  it.each(['getCart', 'findUnavailable'])('a cart left alone because %s failed', async (method) => {
    const { page, backend, server } = await openWithCart()
    backend[method].mockImplementation(fail)
    expect(await page.submit(RIO.zipcode)).toBe(true)
    expect([page.notices, page.errors]).toEqual([[['cartNotChecked']], ['cart:timeout']])
    expect(server).toMatchObject({
      session: RIO,
      cart: [MUG, ARMCHAIR],
      cartCode: SAO_PAULO.zipcode,
    })
  })
})
