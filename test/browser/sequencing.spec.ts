import { expect, RIO, SAO_PAULO, SAO_PAULO_FACETS, test } from './shop'
import type { Shop } from './shop'

const LOCATION_REQUIRED = { 'location.required': true }
const METHOD_REQUIRED = { 'method.required': true }
const chooseDelivery = (shop: Shop) =>
  shop.methodDialog.getByRole('button', { name: /^Delivery/ }).click()

for (const [title, params] of Object.entries({
  'optional location, no method block': { blocks: 'location,badges' },
  'optional location, optional method': {},
  'required location, no method block': { blocks: 'location,badges', ...LOCATION_REQUIRED },
  'required location, optional method': LOCATION_REQUIRED,
})) {
  test(`${title}: a code reloads at once`, async ({ shop }) => {
    await shop.open(params)
    await shop.submitCode(SAO_PAULO)
    await shop.expectReloads(1)
    await expect(shop.locationButton).toContainText('São Paulo, 01310-100')
    await expect(shop.dialog()).toHaveCount(0)
    await expect(shop.page.getByText('Delivery available').first()).toBeVisible()
  })
}

for (const [title, params] of Object.entries({
  'optional location, required method': METHOD_REQUIRED,
  'both required': { ...LOCATION_REQUIRED, ...METHOD_REQUIRED },
  'both required, in two headers': { ...LOCATION_REQUIRED, ...METHOD_REQUIRED, duplicate: true },
})) {
  test(`${title}: the one reload waits for the method`, async ({ shop }) => {
    const getMostModals = await shop.watchModals()
    await shop.open(params)
    await shop.submitCode(SAO_PAULO)
    await expect(shop.methodDialog).toBeVisible()
    await shop.expectReloads(0)

    await chooseDelivery(shop)
    await shop.expectReloads(1)
    await expect(shop.methodButton).toHaveAccessibleName('Delivery or pickup Delivery')
    await expect(shop.dialog()).toHaveCount(0)
    expect(getMostModals()).toBe(1)
  })
}

test('no location block, required method: a saved code opens the dialog, and a new code waits too', async ({
  shop,
}) => {
  await shop.control.seed({ facets: SAO_PAULO_FACETS })
  await shop.open({ blocks: 'method', ...METHOD_REQUIRED })
  await shop.button('Change location').click()
  await shop.submitCode(RIO)
  await expect(shop.methodDialog).toContainText('Rio de Janeiro, 22250-040')
  await shop.expectReloads(0)

  await chooseDelivery(shop)
  await shop.expectReloads(1)
  expect((await shop.control.state()).facets).toMatch(/zip-code=22250040;.*shipping=delivery/)
})

test('a required dialog ignores Escape and the backdrop', async ({ shop, page }) => {
  await shop.open({ ...LOCATION_REQUIRED, ...METHOD_REQUIRED })
  for (const dialog of [shop.locationDialog, shop.methodDialog]) {
    await expect(dialog).toBeVisible()
    await page.keyboard.press('Escape')
    await page.mouse.click(5, 5)
    await expect(dialog).toBeVisible()
    await expect(dialog.getByRole('button', { name: 'Close' })).toHaveCount(0)
    if (dialog === shop.locationDialog) await shop.submitCode(SAO_PAULO)
  }
})

test('a code changed in the store list reloads once, when the list is closed', async ({ shop }) => {
  await shop.control.seed({ facets: SAO_PAULO_FACETS })
  await shop.open()
  await shop.storeButton.click()
  await shop.button('Change location').click()
  await shop.submitCode(RIO)
  await expect(shop.field).toHaveCount(0)
  await expect(shop.storeDialog.getByRole('radio', { name: /Botafogo/ })).toBeVisible()
  await shop.expectReloads(0)

  await shop.button('Close').click()
  await shop.expectReloads(1)
  await expect(shop.locationButton).toContainText('Rio de Janeiro')
})

test('the cart dialog takes the place of the one that led to it', async ({ shop }) => {
  const getMostModals = await shop.watchModals()
  await shop.control.seed({ facets: SAO_PAULO_FACETS, items: [{ id: '11' }, { id: '31' }] })
  await shop.open()
  await shop.methodButton.click()
  await chooseDelivery(shop)
  await expect(shop.cartDialog.getByRole('listitem')).toHaveCount(1)
  await shop.expectReloads(0)

  await shop.button('Remove and continue').click()
  await shop.expectReloads(1)
  expect((await shop.control.state()).cart.items.map((item) => item.id)).toEqual(['11'])
  expect(getMostModals()).toBe(1)
})

test('the same code again writes nothing, and a new one clears the store', async ({ shop }) => {
  await shop.control.seed({ facets: SAO_PAULO_FACETS })
  await shop.open()
  await shop.storeButton.click()
  await shop.chooseStore(/Moema/)
  await shop.expectReloads(1)
  await expect(shop.storeButton).toContainText('Moema')

  await shop.control.clearRequests()
  await shop.changeCode('01310100')
  await expect(shop.dialog()).toHaveCount(0)
  await shop.expectReloads(1)
  expect((await shop.control.state()).requests.filter(({ method }) => method !== 'GET')).toEqual([])

  await shop.changeCode(RIO)
  await shop.expectReloads(2)
  await expect(shop.storeButton).toContainText('Choose a store')
  await expect(shop.methodButton).toContainText('Choose one')
})

test('only-pickup shows no control without a code, then goes straight to the stores', async ({
  shop,
}) => {
  await shop.open({ 'method.shippingSelection': 'only-pickup', ...METHOD_REQUIRED })
  await expect(shop.locationButton).toBeVisible()
  await expect(shop.button(/^(Pickup|Your store)/)).toHaveCount(0)
  await shop.submitCode(SAO_PAULO)
  await expect(shop.storeDialog).toBeVisible()
  await expect(shop.button('Back')).toHaveCount(0)
  await shop.chooseStore(/Pinheiros/)
  await shop.expectReloads(1)
})

test('an outage does not close the shop, on this page or the next', async ({ shop, page }) => {
  await shop.control.addFault({ endpoint: 'postalCode', fault: 'status', status: 503 })
  await shop.open(LOCATION_REQUIRED)
  await shop.submitCode(SAO_PAULO)
  await expect(shop.button('Try again')).toBeVisible()
  await expect(shop.button('Continue without choosing')).toHaveCount(0)
  await shop.button('Try again').click()
  await shop.button('Continue without choosing').click()
  await expect(shop.modals).toHaveCount(0)

  await page.reload()
  await shop.expectReloads(1)
  await expect(shop.modals).toHaveCount(0)
})

test('the popover opens by itself once per visit, and leaves the focus alone', async ({
  shop,
  page,
}) => {
  await shop.open()
  await expect(shop.locationDialog).toBeVisible()
  await expect(page.locator('body')).toBeFocused()

  await page.reload()
  await shop.expectReloads(1)
  await expect(shop.dialog()).toHaveCount(0)
})

for (const width of [1280, 360]) {
  test(`with two headers at ${width} px, the popover points at the one that shows`, async ({
    shop,
    page,
  }) => {
    await page.setViewportSize({ width, height: 720 })
    await shop.open({ duplicate: true })
    await expect(shop.locationDialog).toBeInViewport({ ratio: 1 })
    await expect(page.locator('[role=dialog]')).toHaveCount(1)
    await expect(shop.locationButton).toHaveAttribute('aria-expanded', 'true')
  })
}

test('a refresh in place changes the products with no page load', async ({ shop, page }) => {
  await shop.open({ refresh: 'in-place' })
  await shop.submitCode(SAO_PAULO)
  await expect(page.getByText('Pickup not available').first()).toBeVisible()
  await shop.storeButton.click()
  await shop.chooseStore(/Pinheiros/)
  await expect(
    page
      .getByRole('main')
      .getByRole('button', { name: /Pinheiros/ })
      .first(),
  ).toBeVisible()
  await expect(page.getByText('Pickup not available')).toHaveCount(0)

  await shop.locationButton.click()
  await shop.button('Remove my location').click()
  await expect(shop.locationButton).toContainText('Enter CEP')
  await expect(page.getByText('Delivery available')).toHaveCount(0)
  await shop.expectReloads(0)
})
