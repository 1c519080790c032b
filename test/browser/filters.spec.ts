import type { Page } from '@playwright/test'

import { atStore, card, requestsTo, returnTo } from './products'
import { expect, SAO_PAULO_FACETS, test } from './shop'

const LISTING = { blocks: 'location,method,filters' }

const radio = (page: Page, name: RegExp) => page.getByRole('radio', { name })
const checkbox = (page: Page, name: RegExp) => page.getByRole('checkbox', { name })

test('each count is the number of products that its filter finds', async ({ shop, page }) => {
  const options = [
    radio(page, /^Pickup nearby/),
    radio(page, /^Delivery Products/),
    checkbox(page, /^Express/),
  ]
  const counts = new Set()
  for (const option of options) {
    // Afresh, since the last filter's counts stay on show while the next ones load.
    await returnTo(shop, LISTING)
    await expect(radio(page, /^Alameda Jardins/)).toBeVisible()
    await expect(option).toHaveAccessibleName(/\d$/)
    const count = /\d+$/.exec((await option.locator('..').textContent()) ?? '')?.[0]
    counts.add(count)
    await option.check()
    await expect(page.getByText(`${count} products`, { exact: true })).toBeVisible()
  }
  expect(counts.size).toBe(3)
  expect(await requestsTo(shop, 'sessionWrite')).toEqual([])
})

test('by keyboard alone, filters are set, and the URL keeps them', async ({ shop, page }) => {
  await returnTo(shop, LISTING)
  await expect(radio(page, /^Alameda Paulista/)).toBeVisible()
  await page.getByRole('combobox', { name: 'Sort by' }).focus()
  await page.keyboard.press('Tab')
  await expect(radio(page, /^Delivery or pickup/)).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(shop.button('Choose another store')).toBeFocused()
  await page.keyboard.press('Shift+Tab')
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press('ArrowDown')
  await expect(radio(page, /^Alameda Paulista/)).toBeFocused()
  await expect(radio(page, /^Today/)).toBeVisible()
  for (const key of ['Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key)
  await expect(page).toHaveURL(/pickupPoint=alamedabr_paulista&dynamicEstimate=same-day/)

  await page.reload()
  await expect(radio(page, /^Alameda Paulista/)).toBeChecked()
  await expect(radio(page, /^Today/)).toBeChecked()
  await expect(card(page, 'Dome table lamp, Indigo')).toBeVisible()
  await expect(card(page, 'Lounge armchair')).toHaveCount(0)
})

test('a store chosen in the header overrules a link’s delivery filter', async ({ shop, page }) => {
  await returnTo(shop, { ...LISTING, shipping: 'delivery', deliveryOptions: 'standard' })
  await expect(radio(page, /^Delivery Products/)).toBeChecked()
  await expect(card(page, 'Lounge armchair, Ochre')).toBeVisible()

  await shop.methodButton.click()
  await shop.methodDialog.getByRole('button', { name: /^Pickup/ }).click()
  await shop.chooseStore(/Alameda Jardins/)
  await expect(shop.storeDialog).toBeHidden()
  await expect(page.getByRole('group', { name: 'How to get it' }).getByRole('radio')).toHaveCount(1)
  await expect(radio(page, /^Alameda Jardins/)).toBeChecked()
  await expect(card(page, 'Potted rubber plant, Sage')).toBeVisible()
  await expect(card(page, 'Lounge armchair')).toHaveCount(0)
})

const STATES = {
  'no method': [SAO_PAULO_FACETS, 'Choose another store'],
  'a store in the header': [atStore('tatuape'), 'Change delivery or pickup'],
  'no location': ['', 'Set location'],
}

for (const width of [1280, 360]) {
  for (const [state, [facets, button]] of Object.entries(STATES)) {
    test(`"${state}" passes axe and fits ${width} px`, async ({ shop, page }) => {
      await page.setViewportSize({ width, height: 800 })
      await returnTo(shop, { blocks: 'filters', q: 'mug' }, { facets })
      if (width < 900) await shop.button('Filters').click()
      await expect(shop.button(button)).toBeVisible()
      await shop.expectAccessible()
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    })
  }
}
