import { describe, expect, it } from 'vitest'

import { ARMCHAIR, MUG, PAULISTA, RIO, SAO_PAULO } from '../../../support/sample'
import { delayOnce, openShop, pass } from './setup'

const READS = ['getAddress', 'isServed', 'getPickups', 'findUnavailable']
const DELIVERY = 'SELECT_DELIVERY_SHIPPING_OPTION'
const intend = (page, type, args?) => page.dispatch('INTENT_SHOWN', { action: { type, args } })
const pauseOn = (page, zipcode) => intend(page, 'UPDATE_ZIPCODE', { zipcode })
const countCalls = (backend, methods) => methods.map((name) => backend[name].mock.calls.length)

/** The shopper in São Paulo has paused on Rio's code. */
async function openPaused() {
  const shop = await openShop({ session: SAO_PAULO, cart: [MUG] })
  shop.backend.getPickups.mockClear()
  await pauseOn(shop.page, '22250-040')
  return shop
}

describe('reading ahead', () => {
  it('leaves only the write to do, for up to 10 s', async () => {
    const { page, backend, server } = await openPaused()
    await pass(10_000)
    expect(await page.submit('22250040')).toBe(true)
    expect(countCalls(backend, READS)).toEqual([1, 1, 1, 1])
    expect(page.view.pickups).toEqual(server.stores[RIO.zipcode])
  })

  it('never writes, and shows nothing', async () => {
    const { page, backend, browser } = await openShop({ session: SAO_PAULO, cart: [ARMCHAIR] })
    const [state, cookies] = [page.state, browser.document.cookie]
    for (const text of [RIO.zipcode, '99999-999', '123']) await pauseOn(page, text)
    await intend(page, 'UPDATE_PICKUP', { pickup: PAULISTA })
    await intend(page, 'CLEAR_ZIPCODE')

    const writes = ['writeChoice', 'removeItems', 'setCartAddress', 'addItems']
    expect(countCalls(backend, writes)).toEqual([0, 0, 0, 0])
    expect(page.state).toBe(state)
    expect([browser.document.cookie, page.events]).toEqual([cookies, []])
  })

  it.each([
    ['10 s', () => pass(10_001)],
    ['the tab was hidden', ({ page }) => page.dispatch('PAGE_HIDDEN')],
    ['the cart changed', ({ page }) => page.dispatch('CART_CHANGED')],
    ['the choice changed', ({ page }) => page.dispatch(DELIVERY)],
    ['another tab changed the choice', async ({ open }) => (await open()).dispatch(DELIVERY)],
  ])('is not reused after %s', async (_, interrupt) => {
    const shop = await openPaused()
    await interrupt(shop)
    shop.server.cart = [MUG, ARMCHAIR]
    await shop.page.submit(RIO.zipcode)
    expect(shop.page.dialog).toBe('unavailableItems')
  })

  it('is not kept fresh by further pauses', async () => {
    const { page, backend } = await openPaused()
    await pass(6000)
    await pauseOn(page, RIO.zipcode)
    await pass(6000)
    await page.submit(RIO.zipcode)
    expect(backend.getAddress).toHaveBeenCalledTimes(2)
  })

  it('still names an item that came into the cart unannounced', async () => {
    const { page, server } = await openPaused()
    server.cart = [MUG, ARMCHAIR]
    await page.submit(RIO.zipcode)
    expect(page.notices).toEqual([['itemsNotChecked', 'Armchair']])
  })

  it.each(['getAddress', 'getCart', 'findUnavailable', 'getPickups'])(
    'gives the request a fresh try where %s failed',
    async (method) => {
      const { page, backend } = await openShop({ cart: [MUG] })
      backend[method].mockRejectedValueOnce(new Error('Down'))
      await pauseOn(page, RIO.zipcode)
      expect(await page.submit(RIO.zipcode)).toBe(true)
      expect([page.notices, page.view.pickupsStatus]).toEqual([[], 'loaded'])
    },
  )

  it("does not give one code another's stores", async () => {
    const { page, server } = await openShop()
    await pauseOn(page, SAO_PAULO.zipcode)
    await page.submit(RIO.zipcode)
    expect(page.view.pickups).toEqual(server.stores[RIO.zipcode])
  })

  it('keeps one check alive and reads the cart once, however fast someone types', async () => {
    const { page, backend } = await openShop({ cart: [MUG] })
    backend.getAddress.mockImplementation(() => new Promise(() => undefined))
    for (let count = 100; count < 200; count++) {
      pauseOn(page, `01310${count}`)
      await pass(20)
    }
    const alive = backend.getAddress.mock.calls.filter(([, signal]) => !signal.aborted)
    expect(alive.map(([zipcode]) => zipcode)).toEqual(['01310199'])
    expect(backend.getCart).toHaveBeenCalledOnce()
  })

  it('does not disturb a request under way', async () => {
    const { page, backend } = await openShop()
    delayOnce(backend.getAddress, 1000)
    const result = page.submit(RIO.zipcode)
    await pauseOn(page, SAO_PAULO.zipcode)
    await pass(1000)
    expect(await result).toBe(true)
    expect(backend.getAddress.mock.calls.map(([, signal]) => signal.aborted)).toEqual([false])
  })

  it("serves the method dialog that opens while a new place's stores are loading", async () => {
    const { page, backend } = await openShop({ cart: [MUG] })
    delayOnce(backend.getPickups, 1000)
    page.submit(RIO.zipcode)
    await pass(100)
    await intend(page, DELIVERY)
    await pass(1000)
    backend.findUnavailable.mockClear()
    expect(await page.dispatch(DELIVERY)).toBe(true)
    expect(backend.findUnavailable).not.toHaveBeenCalled()
  })
})
