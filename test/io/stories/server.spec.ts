import { runInContext } from 'node:vm'

import { APP_ID, ENTRIES } from '../app'
import { createServerContext, getRuntime, renderOnServer } from '../server'
import { expect, SAO_PAULO, test } from '../store'
import { createTheme, getDocumentedRow } from '../themes'

const EVERYTHING = {
  'store.page#home': { children: ['header', 'partner', 'shelf', 'product'] },
  product: { props: { productId: '1' }, children: ['delivery-promise-summary'] },
}
const MUG = { productId: '1', productName: 'Mug', items: [{ itemId: '11', images: [{}] }] }

test('every entry loads and renders in a bare sandbox, the same each time', () => {
  const { context, logged } = createServerContext()
  const missing = 'document atob AbortController URL URLSearchParams TextDecoder navigator fetch'
  for (const name of missing.split(' ')) {
    expect(runInContext(`typeof ${name}`, context), name).toBe('undefined')
  }
  for (const entry of ENTRIES) {
    expect(context.__RENDER_8_COMPONENTS__[`${APP_ID}/${entry}`], entry).toBeTruthy()
  }

  const theme = createTheme({ location: { required: true } }, EVERYTHING)
  const runtime = { ...getRuntime({ theme, hasProvider: true }), products: [MUG] }
  const html = renderOnServer(context, runtime)
  expect(html.match(/[a-zA-Z]+(?=--placeholder)/g)).toEqual([
    'shopperLocationSetterContainer',
    'shippingMethodSelectorContainer',
    'pickupPointSelectorContainer',
    'availabilityBadges',
    'summary',
  ])
  expect(html).not.toMatch(/Enter postal code|role="dialog"/)

  const other = { ...runtime, messages: { 'store/delivery-promise.location.label': 'Aqui' } }
  expect(renderOnServer(context, other)).toContain('Aqui')
  expect(renderOnServer(context, runtime)).toBe(html)
  // The order queue warns of its own layout effects.
  const isOrderQueues = (line: string) => /\bin (\w+)\n/.exec(line)?.[1] === 'OrderQueueProvider'
  expect(logged.filter((line) => !isOrderQueues(line))).toEqual([])
})

test('the HTML is the same whatever the shopper has chosen', async ({ store, page }) => {
  const getHtml = async () =>
    (await (await page.request.get('/about')).text()).split('__RUNTIME__')[0]
  await store.open('/about', {
    theme: createTheme({}, { 'store.page#about': { children: ['header'] } }),
  })
  const before = await getHtml()
  await store.submitCode(SAO_PAULO)
  await store.expectReloads(1)
  expect(before).toContain('Your location')
  expect(await getHtml()).toBe(before)
})

for (const width of [1280, 360]) {
  for (const isReturning of [false, true]) {
    const shopper = isReturning ? 'a returning shopper' : 'a new shopper'
    test(`placeholders are the right size for ${shopper} at ${width} px`, async ({
      store,
      page,
    }) => {
      const badges = { 'availability-badges': { props: { showEstimate: true } } }
      await page.setViewportSize({ width, height: 800 })
      await store.open('/search', { theme: createTheme({}, { ...getDocumentedRow(), ...badges }) })
      if (isReturning) {
        await store.submitCode(SAO_PAULO)
        await store.expectReloads(1)
      }

      const measure = () =>
        page
          .locator('header, [data-dp-trigger], li')
          .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()))
          .then((boxes) => boxes.filter((box) => box.height))
      await page.route('**/hydrate.js', (route) => route.fulfill({ body: '' }))
      await page.reload()
      await expect(store.locationButton).toHaveCount(0)
      const held = await measure()

      await page.evaluate('host.hydrate()')
      await expect(store.locationButton).toBeVisible()
      if (isReturning) await expect(page.getByText(/^As soon as/).first()).toBeVisible()
      expect(await measure()).toEqual(held)
      expect(held).toHaveLength(isReturning ? 8 : 6)
    })
  }
}

test('each block keeps the element that Site Editor marked, whatever it then shows', async ({
  store,
  page,
}) => {
  const marked = page.locator('.dp-ui[data-extension-point]')
  await store.open('/home', { theme: createTheme({}, EVERYTHING) })
  await expect(store.locationButton).toBeVisible()
  await expect(marked).toHaveCount(8)
  await expect(marked.filter({ visible: true })).toHaveCount(2)

  await store.button('Close').click()
  await store.button('Move to Rio').click()
  await expect(marked.filter({ visible: true })).toHaveCount(8)
  await expect(marked.last()).toContainText('Arrives')
  await expect(marked.nth(1).getByRole('button')).toHaveText(/Delivery or pickup/)
})
