// Beside the provider of vtex.delivery-promise-components, which every Store Framework page has.

import { expect, RIO, SAO_PAULO, SAO_PAULO_FACETS, test } from '../store'
import type { Store } from '../store'
import { createTheme } from '../themes'

const WITH_FILTERS = { 'store.page#home': { children: ['header', 'filters', 'shelf'] } }

const getFacets = async (store: Store) => (await store.control.state()).facets
const getWriters = async (store: Store) =>
  (await store.requestsTo('sessionWrite')).map(({ url }) => (/by=original/.test(url) ? 'it' : 'we'))

/** Opens a page with a saved code, on which the original's start-up hangs before its write. */
async function openWhileItStarts(store: Store, blocks = {}) {
  await store.control.seed({ facets: SAO_PAULO_FACETS })
  await store.control.addFault({
    endpoint: 'postalCode',
    match: 'by=original',
    fault: 'hang',
    times: 1,
  })
  await store.open('/home', { theme: createTheme(blocks, WITH_FILTERS) })
}

test('our write waits for its start-up', async ({ store, page }) => {
  await openWhileItStarts(store)
  await store.locationButton.click()
  await store.field.fill(RIO)
  await expect.poll(() => store.requestsTo('catalogCount')).toHaveLength(1)
  await store.field.press('Enter')
  // An absence cannot be awaited.
  await page.waitForTimeout(500)
  await store.control.release()

  await store.expectReloads(1)
  expect((await getWriters(store)).slice(0, 2)).toEqual(['it', 'we'])
  expect(await getFacets(store)).toContain('zip-code=22250040')
  await expect(store.output('Filtering by')).toHaveText('22250040')
})

test('a start-up that never ends does not lock the shopper in', async ({ store }) => {
  await openWhileItStarts(store)
  await store.changeCode(RIO)
  await store.expectReloads(1)
  await expect(store.locationButton).toContainText('Rio de Janeiro')
})

test('a start-up that outlasts the wait has its old code replaced again', async ({
  store,
  page,
}) => {
  await openWhileItStarts(store, { method: { required: true } })
  await store.button('Change location').click()
  await store.submitCode(RIO)
  await expect(store.methodDialog).toContainText('Rio de Janeiro')

  await store.control.release()
  await expect.poll(() => getWriters(store)).toEqual(['we', 'it', 'we'])
  await store.expectReloads(0)
  expect(await getFacets(store)).toContain('zip-code=22250040')
  expect(await page.evaluate('document.cookie')).toContain('shipping_info=zip-code=22250040')
  await expect(store.methodDialog).toContainText('Rio de Janeiro')
})

test('a choice made through it shows in our header, and on the next page', async ({
  store,
  page,
}) => {
  await store.control.seed({ facets: SAO_PAULO_FACETS })
  await store.open('/home', { theme: createTheme({}, WITH_FILTERS) })
  await expect(store.output('Filtering by')).toHaveText('01310100')

  await store.button('Filter by Jardins').click()
  await expect(store.storeButton).toContainText('Jardins')
  await store.button('Filter by Rio').click()
  await expect(store.locationButton).toContainText('Rio de Janeiro, 22250-040')
  await expect(store.storeButton).toContainText('Choose a store')
  await store.expectReloads(0)

  await page.reload()
  await store.expectReloads(1)
  await expect(store.locationButton).toContainText('Rio de Janeiro')
  expect(await getWriters(store)).not.toContain('we')
})

test('a first location set through it shows with no reload', async ({ store }) => {
  await store.open('/home', { theme: createTheme({}, WITH_FILTERS) })
  await store.button('Close').click()
  await store.button('Filter by Rio').click()
  await expect(store.locationButton).toContainText('Rio de Janeiro, 22250-040')
  await store.expectReloads(0)
})

test('the cookie that it writes at start-up does not reload the page', async ({ store, page }) => {
  await store.control.seed({ facets: SAO_PAULO_FACETS })
  await store.control.addFault({ endpoint: 'sessionRead', fault: 'hang' })
  await store.open()
  await expect.poll(() => page.evaluate('document.cookie')).toContain('shipping_info')
  await store.control.release()
  await expect(store.locationButton).toContainText('São Paulo')
  await store.expectReloads(0)
})

test('it reads our choice, and an ordinary page view costs us one read', async ({
  store,
  page,
}) => {
  await store.open('/home', { theme: createTheme({}, WITH_FILTERS) })
  await store.submitCode(SAO_PAULO)
  await store.expectReloads(1)
  await store.storeButton.click()
  await store.chooseStore(/Jardins/)
  await store.expectReloads(2)

  await page.goto('/about')
  await store.control.clearRequests()
  await page.goto('/search')
  await store.expectReloads(4)
  await expect(store.storeButton).toContainText('Jardins')
  expect(await getFacets(store)).toContain('pickupPoint=alamedabr_jardins')
  const ours = (await store.control.state()).requests.filter(({ url }) => !url.includes('by='))
  expect(ours.map(({ endpoint }) => endpoint)).toEqual(['sessionRead'])
})

test('a removed location stays removed', async ({ store }) => {
  await store.control.seed({ facets: SAO_PAULO_FACETS })
  await store.open()
  await store.locationButton.click()
  await store.button('Remove my location').click()
  await store.expectReloads(1)
  await expect(store.locationButton).toContainText('Enter postal code')
  expect(await getFacets(store)).toBe('')
})

for (const original of ['absent', 'loaded'] as const) {
  test(`nothing needs it: ${original}, with no provider`, async ({ store }) => {
    await store.control.seed({ facets: SAO_PAULO_FACETS })
    await store.open('/home', { original })
    await store.changeCode(RIO)
    await store.expectReloads(1)
    expect(await getWriters(store)).toEqual(['we'])
  })
}
