// Each endpoint that the blocks call, against each way in which a reply can go wrong.

import type { Request } from '@playwright/test'

import { FAULTS } from '../../demo/sandbox/types'
import type { Endpoint, Fault, Seed } from '../../demo/sandbox/types'
import { DELIVERY_ONLY, expect, RIO, SAO_PAULO_FACETS, test } from './shop'
import type { Shop } from './shop'

const [MUG, PLANT] = [{ id: '11' }, { id: '31' }]
/** Only the page's clock can reach this limit, so a slow machine fails nothing. */
const TIME_LIMIT_MS = 600_000

/** A page in São Paulo that refreshes in place, so that one load serves every fault. */
async function open(shop: Shop, seed: Seed = {}, params = {}) {
  const { page, control } = shop
  const inFlight = new Set<Request>()
  page.on('request', (request) => inFlight.add(request))
  page.on('response', (response) => inFlight.delete(response.request()))
  page.on('requestfailed', (request) => inFlight.delete(request))

  await page.clock.install()
  await control.seed({ facets: SAO_PAULO_FACETS, ...seed })
  // A search that finds nothing keeps the page light.
  await shop.open({ refresh: 'in-place', q: 'nothing', timeoutMs: TIME_LIMIT_MS, ...params })
  await expect(shop.locationButton).toContainText('São Paulo')

  /** Passes the time limit once every request in flight is one that the sandbox leaves hanging. */
  async function passTimeLimit() {
    const hanging = (await control.state()).requests.filter(({ fault }) => fault === 'hang')
    const isHanging = (request: Request) =>
      hanging.some(({ url, method }) => request.url().endsWith(url) && request.method() === method)
    if (!inFlight.size || ![...inFlight].every(isHanging)) return
    inFlight.clear()
    await page.clock.fastForward(TIME_LIMIT_MS)
  }

  return {
    /** Tells the story once for each fault. It must leave the page ready for the next telling. */
    async forEachFault(endpoint: Endpoint | '*', story: (fault: Fault, round: number) => unknown) {
      for (const [round, fault] of FAULTS.entries()) {
        await control.clearFaults()
        await control.addFault({ endpoint, fault })
        // A read made ahead may have got through between those two calls, and would be reused.
        await dispatch(shop, 'CART_CHANGED')
        await test.step(fault, async () => story(fault, round))
      }
      await control.clearFaults()
      // A read made ahead of the next change may still hang.
      await control.release()
    },
    async until(isDone: () => Promise<boolean>) {
      const poll = async () => (await isDone()) || (await passTimeLimit(), false)
      await expect.poll(poll, { intervals: [50], timeout: 30_000 }).toBe(true)
    },
  }
}

const shows = (shop: Shop, text: string) => () => shop.page.getByText(text).isVisible()
const stateOf = ({ page }: Shop) => page.evaluate(() => window.shop.state)
const dispatch = ({ page }: Shop, type: string, args?: object) =>
  page.evaluate((action) => void window.shop.dispatch(action), { type, args })
const countEvents = ({ page }: Shop, wanted: string) =>
  page.evaluate((wanted) => window.shop.events.filter(({ type }) => type === wanted).length, wanted)

/** A new code for each round. The plant cannot be had at either. */
const codeFor = (round: number) => (round % 2 ? '70040-010' : DELIVERY_ONLY)

for (const endpoint of ['postalCode', 'catalogCount', 'sessionRead', 'sessionWrite'] as const) {
  test(`${endpoint}: the shopper is told why, nothing changes, and a retry works`, async ({
    shop,
  }) => {
    const { forEachFault, until } = await open(shop, { items: [MUG] })
    const { facets, cart } = await shop.control.state()
    const causes = { hang: 'The shop took too long', drop: 'We could not reach the shop' }

    await forEachFault(endpoint, async (fault, round) => {
      if (round) await shop.page.keyboard.press('Escape')
      await shop.changeCode(RIO)
      await until(shows(shop, causes[fault] ?? 'Something went wrong on our side'))
      await expect(shop.locationButton).toContainText('São Paulo')
      expect(await shop.control.state()).toMatchObject({ facets, cart })
    })
    expect(await countEvents(shop, 'error')).toBe(FAULTS.length)
    expect(await countEvents(shop, 'refresh')).toBe(0)

    await shop.button('Try again').click()
    await expect(shop.locationButton).toContainText('Rio de Janeiro')
    await expect.poll(() => countEvents(shop, 'refresh')).toBe(1)
  })
}

test('pickups: "could not load", never "no stores", and the saved store stays', async ({
  shop,
}) => {
  const facets = `${SAO_PAULO_FACETS};shipping=pickup-in-point;pickupPoint=alamedabr_paulista`
  const { forEachFault, until } = await open(shop, { facets })
  await expect(shop.storeButton).toContainText('Paulista')

  await forEachFault('pickups', async () => {
    await shop.page.evaluate(() => sessionStorage.clear())
    await shop.page.reload()
    await shop.storeButton.click()
    await until(shows(shop, 'Could not load the stores.'))
    expect((await stateOf(shop)).selectedPickup.pickupPoint.id).toBe('alamedabr_paulista')
  })
  await shop.button('Try again').click()
  await expect(shop.storeDialog.getByRole('radio', { name: /Paulista/ })).toBeChecked()
})

test('cartCheck: the simulation finds the unavailable item', async ({ shop }) => {
  const { forEachFault, until } = await open(shop, { items: [MUG, PLANT] })
  await forEachFault('cartCheck', async () => {
    await shop.changeCode(DELIVERY_ONLY)
    await until(() => shop.cartDialog.isVisible())
    await expect(shop.cartDialog.getByRole('listitem')).toHaveText([/rubber plant/])
    await shop.button('Keep my cart').click()
  })
})

for (const [endpoint, item, notice] of [
  ['cartRead', PLANT, 'your cart was not checked'],
  ['simulation', PLANT, 'your cart was not checked'],
  ['cartUpdate', PLANT, 'could not be removed and remain in your cart'],
  ['cartAddress', MUG, 'your cart may still have its old address'],
] as const) {
  test(`${endpoint}: the choice applies, and the refresh waits for "${notice}"`, async ({
    shop,
  }) => {
    const { forEachFault, until } = await open(shop, { items: [item] })
    await forEachFault(endpoint, async (_, round) => {
      if (endpoint === 'simulation') {
        await shop.control.addFault({ endpoint: 'cartCheck', fault: 'status', status: 404 })
      }
      await shop.changeCode(codeFor(round))
      if (endpoint === 'cartUpdate') await shop.button('Remove and continue').click()
      await until(shows(shop, notice))
      expect(await countEvents(shop, 'refresh')).toBe(round)
      const { facets, cart } = await shop.control.state()
      expect(facets).toContain(codeFor(round).replace('-', ''))
      expect(cart.items).toMatchObject([item])

      await shop.button('Got it').click()
      await expect.poll(() => countEvents(shop, 'refresh')).toBe(round + 1)
    })
  })
}

test('cartAdd: the item is named, and never sent twice', async ({ shop }) => {
  const { forEachFault, until } = await open(shop, {
    facets: `${SAO_PAULO_FACETS};shipping=delivery`,
  })
  const mug = { ...MUG, uniqueId: 'a', productId: '1', name: 'A mug', quantity: 1, seller: '1' }
  await forEachFault('cartAdd', async (_, round) => {
    await dispatch(shop, 'ADD_TO_CART_AFTER_CHOICE', { items: [mug] })
    await until(shows(shop, 'We could not confirm that these items were added'))
    await expect(shop.noticeDialog).toContainText('A mug')
    const { requests } = await shop.control.state()
    expect(requests.filter(({ endpoint }) => endpoint === 'cartAdd')).toHaveLength(round + 1)
    await shop.button('Got it').click()
  })
})

test('productSearch: delivery is not refused for want of an answer', async ({ shop }) => {
  const { forEachFault, until } = await open(shop)
  await forEachFault('productSearch', async () => {
    await dispatch(shop, 'SELECT_DELIVERY_SHIPPING_OPTION')
    await until(async () => (await stateOf(shop)).deliveryPromiseMethod === 'delivery')
    await dispatch(shop, 'RESET_FULFILLMENT_METHOD')
    await expect(shop.methodButton).toContainText('Choose one')
  })
})

for (const [endpoint, geocoder] of [
  ['geocoder', 'sandbox'],
  ['checkoutPickups', 'none'],
] as const) {
  test(`${endpoint}: the shopper is asked to type the code`, async ({ shop, context }) => {
    await context.grantPermissions(['geolocation'])
    await context.setGeolocation({ latitude: -22.95, longitude: -43.18 })
    const params = { geocoder, 'location.showLocationDetectorButton': true }
    const { forEachFault, until } = await open(shop, {}, params)
    await forEachFault(endpoint, async () => {
      await shop.locationButton.click()
      await shop.button('Use my location').click()
      await until(() => shop.page.getByText(/type (it|your)/).isVisible())
      await shop.page.keyboard.press('Escape')
    })
    await expect(shop.locationButton).toContainText('São Paulo')
  })
}

test('everything, on page load: the saved choice shows and nothing spins', async ({ shop }) => {
  const { forEachFault, until } = await open(shop)
  await forEachFault('*', async () => {
    await shop.page.evaluate(() => sessionStorage.clear())
    await shop.page.reload()
    await expect(shop.locationButton).toContainText('São Paulo, 01310-100')
    await until(async () => (await countEvents(shop, 'error')) === 2)
    expect(await stateOf(shop)).toMatchObject({ isLoading: false, pickupsStatus: 'failed' })
    await expect(shop.dialog()).toHaveCount(0)
  })
})
