import { chromium } from '@playwright/test'

import { getLaunchOptions } from '../support/chromium'
import { createShop, expect, RIO, SAO_PAULO, SAO_PAULO_FACETS, test } from './shop'
import type { Shop } from './shop'

/** A search that finds nothing keeps the page light. */
const LIGHT = { q: 'nothing' }
const IN_PLACE = { ...LIGHT, refresh: 'in-place' }

const expectPlace = (shop: Shop, text: string) => expect(shop.locationButton).toContainText(text)
const countWrites = async ({ control }: Shop) =>
  (await control.state()).requests.filter(({ endpoint }) => endpoint === 'sessionWrite').length

async function openInSaoPaulo(shop: Shop, params = LIGHT) {
  await shop.control.seed({ facets: SAO_PAULO_FACETS })
  await shop.open(params)
  await expectPlace(shop, 'São Paulo')
}

async function chooseDelivery(shop: Shop) {
  await shop.methodButton.click()
  await shop.methodDialog.getByRole('button', { name: /^Delivery/ }).click()
}

test.describe('two tabs', () => {
  for (const [refresh, reloads] of [
    ['reload', 1],
    ['in-place', 0],
  ] as const) {
    test(`the other follows (${refresh}), and builds on the new code`, async ({
      shop,
      context,
    }) => {
      await openInSaoPaulo(shop, { ...LIGHT, refresh })
      const other = createShop(await context.newPage())
      await other.open({ ...LIGHT, refresh })
      await expectPlace(other, 'São Paulo')

      await shop.changeCode(RIO)
      await expectPlace(other, 'Rio de Janeiro')
      await other.expectReloads(reloads)
      await shop.expectReloads(reloads)
      expect(await countWrites(shop)).toBe(1)

      await chooseDelivery(other)
      await expect(shop.methodButton).toHaveAccessibleName('Delivery or pickup Delivery')
      expect((await shop.control.state()).facets).toMatch(/zip-code=22250040.*shipping=delivery/)
      await shop.expectReloads(2 * reloads)
      await other.expectReloads(2 * reloads)
    })
  }

  test('write in turn, and end on the later choice', async ({ shop, context, page }) => {
    await shop.open({ ...IN_PLACE, timeoutMs: 60_000 })
    await shop.control.addFault({
      endpoint: 'sessionWrite',
      fault: 'hang',
      applied: true,
      times: 1,
    })
    const other = createShop(await context.newPage())
    await other.open(IN_PLACE)
    await shop.submitCode(SAO_PAULO)
    await expect.poll(() => countWrites(shop)).toBe(1)

    await other.submitCode(RIO)
    const countWaiting = async () => (await navigator.locks.query()).pending.length
    await expect.poll(() => page.evaluate(countWaiting)).toBe(1)
    await shop.control.release()
    await expectPlace(shop, 'Rio de Janeiro')
    await expectPlace(other, 'Rio de Janeiro')
    expect((await shop.control.state()).facets).toContain('zip-code=22250040')
  })

  test("of two countries' shops do not reload each other", async ({ shop, context }) => {
    await shop.control.seed({ shop: 'us', facets: 'zip-code=10001;country=USA' })
    await openInSaoPaulo(shop)
    const other = createShop(await context.newPage())
    await other.open({ ...LIGHT, shop: 'us' })
    await expectPlace(other, '10001')
    await other.expectReloads(0)
    expect(shop.reloads()).toBeLessThanOrEqual(1)
  })
})

test('a page from the back/forward cache follows, and writes nothing', async ({ baseURL }) => {
  // Playwright switches that cache off, and cannot drive a page that comes out of it.
  const browser = await chromium.launch({
    ...getLaunchOptions('--enable-bfcache'),
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  })
  try {
    const page = await browser.newPage({ baseURL })
    const shop = createShop(page)
    await openInSaoPaulo(shop, IN_PLACE)
    await page.waitForLoadState('networkidle')
    await page.evaluate(() => (window.isFirstPage = true))
    await shop.open({ ...IN_PLACE, theme: 'dark' })
    await shop.changeCode(RIO)
    await expectPlace(shop, 'Rio de Janeiro')

    const devtools = await page.context().newCDPSession(page)
    const evaluate = async (expression: string) =>
      (await devtools.send('Runtime.evaluate', { expression })).result.value
    await evaluate('history.back()')
    await expect
      .poll(() => evaluate('window.isFirstPage && document.querySelector("header").innerText'))
      .toEqual(expect.stringContaining('Rio de Janeiro'))
    expect(await countWrites(shop)).toBe(1)
  } finally {
    await browser.close()
  }
})

const BROKEN_STORAGE = {
  blocked: () => {
    for (const area of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError')
        },
      })
    }
  },
  full: () => {
    for (const storage of [localStorage, sessionStorage]) {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          storage.setItem(`${size}`, 'x'.repeat(size))
        } catch {
          // It does not fit, so the next try is half as large.
        }
      }
    }
  },
  corrupt: () => {
    localStorage.setItem('vtex.search.pickupInPoint', '{"id":')
    localStorage.setItem('dp:v1:lastStore', '[]')
    sessionStorage.setItem('dp:v1:stores', '{"key":"BRA 01310100","rows":[null]}')
    sessionStorage.setItem('dp:v1:waived', '\0')
    document.cookie = 'dp_choice=%E0%7B;path=/'
    document.cookie = 'shipping_info=zip-code=;path=/'
  },
}

for (const [fault, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${fault}, a code and a store each apply with one reload`, async ({
    shop,
    page,
  }) => {
    await page.addInitScript(breakStorage)
    await shop.open(LIGHT)
    await shop.submitCode(SAO_PAULO)
    await shop.expectReloads(1)
    await shop.storeButton.click()
    await shop.chooseStore(/Paulista/)
    await shop.expectReloads(2)
    await expect(shop.storeButton).toContainText('Paulista')
  })
}

test('with cookies off, the choice lasts for the page, the shopper is told, and nothing reloads', async ({
  shop,
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(document, 'cookie', { get: () => '', set: () => undefined }),
  )
  // Each request then comes from a stranger.
  await page.route('**/api/**', (route) =>
    route.continue({
      headers: { ...route.request().headers(), 'x-sandbox-browser': crypto.randomUUID() },
    }),
  )
  await shop.open({ ...LIGHT, 'location.required': true })
  await shop.submitCode(SAO_PAULO)
  await expect(shop.noticeDialog).toContainText('Your browser blocks cookies')
  await shop.button('Got it').click()
  await shop.expectReloads(0)
  await expectPlace(shop, 'São Paulo')
  await expect(shop.dialog()).toHaveCount(0)
})

test.describe('an expired session', () => {
  test('is restored from the copy, with one reload', async ({ shop }) => {
    await openInSaoPaulo(shop)
    await shop.control.expireSession()
    await shop.open(LIGHT)
    await shop.expectReloads(1)
    await expectPlace(shop, 'São Paulo')
    expect((await shop.control.state()).facets).toBe(SAO_PAULO_FACETS)
  })

  for (const [storage, reloads] of [
    ['working', 1],
    ['blocked', 0],
  ] as const) {
    test(`that never sticks causes no loop, with storage ${storage}`, async ({ shop, page }) => {
      if (storage === 'blocked') await page.addInitScript(BROKEN_STORAGE.blocked)
      await openInSaoPaulo(shop)
      await page.route('**/api/sessions?items=*', (route) => route.fulfill({ json: { id: 'new' } }))
      await shop.open(LIGHT)
      await expect.poll(() => countWrites(shop)).toBe(1)
      await shop.expectReloads(reloads)
      await expectPlace(shop, 'São Paulo')
      await expect(page.getByText('We could not confirm that your choice was saved.')).toHaveCount(
        reloads,
      )
      expect(await countWrites(shop)).toBe(1)
    })
  }
})
