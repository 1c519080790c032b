// From the store list to Checkout.

import { SIGNED_IN } from '../support/sample'
import { atStore, card, requestsTo, returnTo } from './products'
import { THREE_ITEMS } from './scenes'
import { expect, RIO, SAO_PAULO, SAO_PAULO_FACETS, test } from './shop'
import type { Shop } from './shop'

const [MUG, ARMCHAIR, PLANT] = [{ id: '11' }, { id: '21' }, { id: '31' }]
const rows = ({ page }: Shop) => page.locator('.dp-pickupPointItem')
const stock = (shop: Shop, name: string) =>
  rows(shop)
    .filter({ hasText: `Alameda ${name}` })
    .locator('.dp-pickupPointAvailability')
const tops = (locator) =>
  locator.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().top))

async function openWith(shop: Shop, items, params = {}, facets?: string) {
  await shop.control.seed({ items })
  await returnTo(shop, { q: 'mug', ...params }, { facets })
}

test.use({ reducedMotion: 'reduce' })

test.describe('before choosing', () => {
  for (const width of [1280, 360]) {
    test(`one simulation feeds both dialogs, and moves nothing at ${width} px`, async ({
      shop,
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 })
      await shop.control.addFault({ endpoint: 'simulation', fault: 'hang' })
      await openWith(shop, THREE_ITEMS, { timeoutMs: 60000 })
      await shop.methodButton.click()
      const options = page.locator('.dp-shippingMethodOptionButton')
      await expect(options.last()).toContainText('Nearest store')
      const optionTops = await tops(options)
      await options.last().click()
      await expect(rows(shop).first()).toBeVisible()
      const rowTops = await tops(rows(shop))

      await expect.poll(() => requestsTo(shop, 'simulation')).toHaveLength(1)
      await shop.control.release()
      await expect(stock(shop, 'Paulista')).toHaveText('Has all 3 items. Ready in 2 hours')
      await expect(stock(shop, 'Jardins')).toHaveText('Has 2 of 3 items')
      expect(await tops(rows(shop))).toEqual(rowTops)

      await shop.button('Back').click()
      await expect(options.last()).toContainText('Pick up in 2 hours at Alameda Paulista')
      expect(await tops(options)).toEqual(optionTops)
      expect(await requestsTo(shop, 'simulation')).toHaveLength(1)
    })
  }

  test('the keyboard finds what is missing, filters, and takes the way that loses nothing', async ({
    shop,
    page,
  }) => {
    await openWith(shop, THREE_ITEMS)
    await shop.storeButton.press('Enter')
    await expect(stock(shop, 'Jardins')).toBeVisible()
    await page.getByRole('radio', { name: /Jardins/ }).press('Space')
    await expect(stock(shop, 'Jardins')).toHaveText(/^Has 2 of 3 items. Missing: Dome table lamp/)

    await page.getByRole('switch').press('Space')
    await expect(rows(shop)).toHaveText([/Paulista/])
    await shop.button('Pick up here').press('Enter')
    await expect(shop.storeDialog).toContainText('Select a store from the list first.')

    await page.getByRole('switch').press('Space')
    await shop.chooseStore(/Jardins/)
    await shop.cartDialog
      .getByRole('button', { name: /^Pick up at Alameda Paulista/ })
      .press('Enter')
    await expect(shop.storeButton).toContainText('Paulista')
    expect((await shop.control.state()).cart.items).toHaveLength(3)
  })

  test('delivery is the way out when no store has everything', async ({ shop }) => {
    await openWith(shop, [MUG, ARMCHAIR])
    await shop.storeButton.click()
    await shop.chooseStore(/Jardins/)
    await shop.button(/^Have it all delivered/).click()
    await expect(shop.methodButton).toHaveAccessibleName(/Delivery$/)
    expect((await shop.control.state()).cart.items).toHaveLength(2)
  })

  test('a store that the simulation left out makes no claim until it is checked', async ({
    shop,
    page,
  }) => {
    await openWith(shop, [MUG])
    await shop.storeButton.click()
    await expect(rows(shop).first()).toContainText('Has your item')
    const last = rows(shop).last()
    await expect(last.locator('.dp-pickupPointAvailability')).toHaveCount(0)
    await last.getByRole('radio').check()
    await expect(last).toContainText('Has your item')
    await page.getByRole('radio').first().check()
    await expect(last).toContainText('Has your item')
  })

  test('from a badge, the list speaks of that product', async ({ shop, page }) => {
    await openWith(shop, [ARMCHAIR], { q: 'lamp' })
    await card(page, 'lamp')
      .getByRole('button', { name: /Paulista/ })
      .first()
      .click()
    await expect(stock(shop, 'Paulista')).toContainText('Has this item. Ready')
    await page.getByRole('radio', { name: /Jardins/ }).check()
    await expect(stock(shop, 'Jardins')).toHaveText('Does not have this item')
    await expect(stock(shop, 'Jardins')).toHaveClass(/pickupPointAvailability--none/)
  })

  test('an empty cart, or a failed simulation, leaves the plain texts', async ({ shop, page }) => {
    await shop.control.addFault({ endpoint: 'simulation', fault: 'status', status: 403 })
    for (const items of [[], [MUG]]) {
      await openWith(shop, items)
      await shop.methodButton.click()
      await expect.poll(() => requestsTo(shop, 'simulation')).toHaveLength(items.length)
      await expect(shop.methodDialog).toContainText('Sent to your address')
      await shop.button(/^Pickup/).click()
      await expect(rows(shop).first()).toBeVisible()
      await expect(page.locator('.dp-pickupPointAvailability')).toHaveCount(0)
      await expect(page.getByRole('switch')).toHaveCount(0)
    }
  })
})

test('Checkout opens on the store, for a line added later too', async ({ shop, page }) => {
  await openWith(shop, [{ id: '151' }], { 'pickup.preselectAtCheckout': true })
  await shop.storeButton.click()
  await shop.chooseStore(/Jardins/)
  await expect(shop.storeButton).toContainText('Jardins')
  await shop
    .button(/^Add to cart/)
    .first()
    .click()
  const selections = async () =>
    (await shop.control.state()).cart.items.filter((it) => it.selection?.sla)
  await expect.poll(selections).toHaveLength(2)

  await shop.button(/^Cart/).click()
  await page.getByRole('link', { name: 'Checkout' }).click()
  const lines = page.getByRole('list', { name: 'Items' }).getByRole('listitem')
  await expect(lines).toHaveText([/Pickup at Alameda Jardins/, /Pickup at Alameda Jardins/])
  expect(await page.evaluate('localStorage.activeDeliveryChannel')).toBe('pickup-in-point')
  await shop.expectAccessible()
})

test.describe('the cart block', () => {
  const block = ({ page }: Shop) => page.getByRole('region', { name: 'Getting your order' })

  test('follows the cart and the choice, by keyboard, and goes with the last line', async ({
    shop,
  }) => {
    await openWith(shop, [MUG, PLANT], { blocks: 'cart' }, `${SAO_PAULO_FACETS};shipping=delivery`)
    await shop.button(/^Cart/).click()
    await expect(block(shop)).toContainText('Cannot be delivered here: Potted rubber plant')
    await expect(block(shop).getByRole('listitem').first()).toHaveText(/^Arrives .*R\$/)

    await shop.button('Change delivery or pickup').press('Enter')
    await shop.button(/^Pickup/).press('Enter')
    await shop.chooseStore(/Paulista/)
    await expect(block(shop)).toContainText('Pick up in 2 hours at Alameda Paulista')
    await expect(shop.button('Change delivery or pickup')).toBeFocused()

    await shop.button(/^Remove Potted/).click()
    await shop.button(/^Remove Stoneware/).click()
    await expect(block(shop)).toBeHidden()
  })

  test('says when it cannot tell, and tries again', async ({ shop }) => {
    await shop.control.addFault({ endpoint: 'simulation', fault: 'status', status: 403, times: 1 })
    await openWith(shop, [MUG, ARMCHAIR], { blocks: 'cart' }, atStore('jardins'))
    await shop.button(/^Cart/).click()
    await expect(block(shop)).toContainText('We could not check')
    await shop.button('Try again').click()
    await expect(block(shop)).toContainText('Not available at Alameda Jardins: Lounge armchair')
  })

  test('asks nothing while it is out of sight', async ({ shop, page }) => {
    await openWith(shop, [MUG], { blocks: 'cart' })
    const style = await page.addStyleTag({ content: '.dp-cartContainer { translate: 100vw }' })
    await shop.button(/^Cart/).click()
    await shop.expectReloads(0)
    expect(await requestsTo(shop, 'simulation')).toEqual([])
    await style.evaluate((element: Element) => element.remove())
    await expect(block(shop)).toContainText('Arrives')
  })
})

test.describe('less typing', () => {
  test('a saved address goes to the cart whole, and only its code is stored', async ({
    shop,
    page,
  }) => {
    await shop.control.seed({ ...SIGNED_IN, items: [MUG] })
    await shop.open({ q: 'mug' })
    await expect(page.locator('.dp-savedAddressOption')).toHaveCount(3)
    expect((await shop.control.state()).facets).toBeNull()
    await shop.button(/Acácias 437/).press('Enter')
    await shop.expectReloads(1)
    await expect(shop.locationButton).toContainText(RIO)
    expect((await shop.control.state()).cart.address).toMatchObject(SIGNED_IN.savedAddresses[2])
    const stored = await page.evaluate(
      'JSON.stringify([localStorage, sessionStorage, document.cookie])',
    )
    expect(stored).not.toMatch(/Ac.{1,12}cias|annex|example/)
  })

  test('a saved address that is not served says so', async ({ shop, page }) => {
    const savedAddresses = [{ ...SIGNED_IN.savedAddresses[0], postalCode: '53990-000' }]
    await shop.control.seed({ ...SIGNED_IN, savedAddresses })
    await shop.open({ q: 'mug' })
    await shop.button(/Acácias/).click()
    await expect(page.locator('.dp-errorMessage')).toBeVisible()
  })

  test("a default code describes products, writes nothing, and gives way to the shopper's", async ({
    shop,
    page,
  }) => {
    await shop.open({ q: 'mug', 'location.defaultZipcode': RIO, shelf: true })
    await expect(shop.button(/^Assumed location/)).toContainText('Rio de Janeiro')
    await expect(card(page, 'mug').first()).toContainText('Botafogo')
    await shop.expectReloads(0)
    expect(await page.evaluate('[window.shop.state.zipcode, document.cookie]')).toEqual([
      undefined,
      '',
    ])
    const { facets, cart } = await shop.control.state()
    expect([facets, cart.address]).toEqual([null, null])

    await shop.submitCode(SAO_PAULO)
    await expect(shop.locationButton).toContainText(SAO_PAULO)
    await expect(card(page, 'mug').first()).toContainText('Paulista')
  })

  test('a default code does not answer a required block', async ({ shop }) => {
    await shop.open({ q: 'mug', 'location.defaultZipcode': RIO, 'location.required': true })
    await expect(shop.locationDialog).toBeVisible()
    await expect(shop.field).toBeEmpty()
  })
})
