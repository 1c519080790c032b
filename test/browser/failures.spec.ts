// Each thing that a shopper sees when a request fails. test/unit/backend/failures.test.ts has every
// endpoint against every fault.

import type { FaultRule, Seed } from '../../demo/sandbox/types'
import { requestsTo } from './products'
import { DELIVERY_ONLY, expect, RIO, SAO_PAULO_FACETS, test } from './shop'
import type { Shop } from './shop'

const [MUG, PLANT] = [{ id: '11' }, { id: '31' }]
/** Only the page's clock can reach this limit, so a slow machine fails nothing. */
const TIME_LIMIT_MS = 600_000

/** A page in São Paulo that refreshes in place, on which something then breaks. */
async function openBroken(shop: Shop, rule: FaultRule, seed: Seed = {}, params = {}) {
  await shop.control.seed({ facets: SAO_PAULO_FACETS, ...seed })
  // A search that finds nothing keeps the page light.
  await shop.open({ refresh: 'in-place', q: 'nothing', timeoutMs: TIME_LIMIT_MS, ...params })
  await expect(shop.locationButton).toContainText('São Paulo')
  await shop.control.addFault(rule)
}

const countEvents = ({ page }: Shop, wanted: string) =>
  page.evaluate((wanted) => window.shop.events.filter(({ type }) => type === wanted).length, wanted)

for (const [fault, message] of [
  ['html', 'Something went wrong on our side'],
  ['drop', 'We could not reach the shop'],
  ['hang', 'The shop took too long'],
] as const) {
  test(`"${message}": nothing changes, and a retry works`, async ({ shop, page }) => {
    await page.clock.install()
    await openBroken(shop, { endpoint: 'sessionWrite', fault }, { items: [MUG] })
    const { facets, cart } = await shop.control.state()
    await shop.changeCode(RIO)
    await expect.poll(() => requestsTo(shop, 'sessionWrite')).toHaveLength(1)
    if (fault === 'hang') await page.clock.fastForward(TIME_LIMIT_MS)
    await expect(page.getByText(message)).toBeVisible()
    await expect(shop.locationButton).toContainText('São Paulo')
    expect(await shop.control.state()).toMatchObject({ facets, cart })
    expect(await countEvents(shop, 'refresh')).toBe(0)

    await shop.control.clearFaults()
    await shop.button('Try again').click()
    await expect(shop.locationButton).toContainText('Rio de Janeiro')
    await expect.poll(() => countEvents(shop, 'refresh')).toBe(1)
  })
}

test('with everything down, the saved choice shows, and the list is not "no stores"', async ({
  shop,
  page,
}) => {
  const facets = `${SAO_PAULO_FACETS};shipping=pickup-in-point;pickupPoint=alamedabr_paulista`
  await shop.control.seed({ facets })
  await shop.open({ q: 'nothing' })
  await expect(shop.locationButton).toContainText('São Paulo')
  await expect(shop.storeButton).toContainText('Paulista')
  await shop.control.addFault({ endpoint: '*', fault: 'truncated' })
  await page.evaluate(() => sessionStorage.clear())
  await page.reload()
  await expect.poll(() => countEvents(shop, 'error')).toBe(2)
  await expect(shop.locationButton).toContainText('São Paulo, 01310-100')
  await expect(shop.dialog()).toHaveCount(0)

  await shop.storeButton.click()
  await expect(page.getByText('Could not load the stores.')).toBeVisible()
  await shop.control.clearFaults()
  await shop.button('Try again').click()
  await expect(shop.storeDialog.getByRole('radio', { name: /Paulista/ })).toBeChecked()
})

for (const [endpoint, item, notice] of [
  ['cartRead', PLANT, 'your cart was not checked'],
  ['cartUpdate', PLANT, 'could not be removed and remain in your cart'],
  ['cartAddress', MUG, 'your cart may still have its old address'],
] as const) {
  test(`the refresh waits until "${notice}" has been read`, async ({ shop }) => {
    await openBroken(shop, { endpoint, fault: 'status' }, { items: [item] })
    await shop.changeCode(DELIVERY_ONLY)
    if (endpoint === 'cartUpdate') await shop.button('Remove and continue').click()
    await expect(shop.noticeDialog).toContainText(notice)
    expect(await countEvents(shop, 'refresh')).toBe(0)
    await shop.button('Got it').click()
    await expect.poll(() => countEvents(shop, 'refresh')).toBe(1)
  })
}

test('an item that may not have been added is named, and the browser does not send it twice', async ({
  shop,
  page,
}) => {
  const facets = `${SAO_PAULO_FACETS};shipping=delivery`
  await openBroken(shop, { endpoint: 'cartAdd', fault: 'drop' }, { facets })
  const mug = { ...MUG, uniqueId: 'a', productId: '1', name: 'A mug', quantity: 1, seller: '1' }
  await page.evaluate(
    (item) => window.shop.dispatch({ type: 'ADD_TO_CART_AFTER_CHOICE', args: { items: [item] } }),
    mug,
  )
  await expect(shop.noticeDialog).toContainText(
    /could not confirm that these items were added.*A mug/,
  )
  expect(await requestsTo(shop, 'cartAdd')).toHaveLength(1)
})

test('when the geocoder fails, the shopper is asked to type the code', async ({
  shop,
  context,
}) => {
  await context.grantPermissions(['geolocation'])
  await context.setGeolocation({ latitude: -22.95, longitude: -43.18 })
  const params = { 'location.showLocationDetectorButton': true }
  await openBroken(shop, { endpoint: 'geocoder', fault: 'html' }, {}, params)
  await shop.locationButton.click()
  await shop.button('Use my location').click()
  await expect(shop.field).toHaveAccessibleDescription(/type it/)
  await expect(shop.locationButton).toContainText('São Paulo')
})
