import { expect, test } from './shop'
import type { Shop } from './shop'

const getCaret = (shop: Shop) =>
  shop.field.evaluate((input: HTMLInputElement) => input.selectionStart)

test.beforeEach(async ({ shop }) => {
  await shop.open({ 'location.required': true, refresh: 'in-place', q: 'mug' })
  await expect(shop.field).toBeFocused()
})

test('the field asks for the right keyboard and autofill, and never cuts a code', async ({
  shop,
  page,
}) => {
  await expect(shop.field).toHaveAttribute('autocomplete', 'postal-code')
  await expect(shop.field).toHaveAttribute('inputmode', 'numeric')
  await page.keyboard.type('013101009\n')
  await expect(shop.field).toHaveAccessibleDescription(/not a valid CEP/)
  await expect(shop.field).toHaveValue('01310-1009')
})

test('the separator comes as one types, and edits in the middle keep the caret', async ({
  shop,
  page,
}) => {
  await page.keyboard.type('0310100')
  await expect(shop.field).toHaveValue('03101-00')
  await page.keyboard.press('Home')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('1')
  await expect(shop.field).toHaveValue('01310-100')
  expect(await getCaret(shop)).toBe(2)
})

for (const [start, key] of [
  ['End', 'Backspace'],
  ['Home', 'Delete'],
]) {
  test(`${key} gets past the separator`, async ({ shop, page }) => {
    await page.keyboard.type('01310100')
    await page.keyboard.press(start)
    for (let presses = 0; presses < 9; presses++) await page.keyboard.press(key)
    await expect(shop.field).toHaveValue('')
  })
}

test('a paste with a label and hidden characters is taken whole', async ({ shop, page }) => {
  await page.keyboard.insertText('CEP: \u202a01.310\u2013100\u202c ')
  await page.keyboard.press('Enter')
  await expect(shop.locationButton).toContainText('São Paulo, 01310-100')
})

test('an IME is left alone until it commits', async ({ shop, page }) => {
  const devTools = await page.context().newCDPSession(page)
  const text = '０１３１０１００'
  await devTools.send('Input.imeSetComposition', { text, selectionStart: 8, selectionEnd: 8 })
  await expect(shop.field).toHaveValue(text)
  await devTools.send('Input.insertText', { text })
  await expect(shop.field).toHaveValue('01310-100')
})

test('the clear button empties the field and leaves the focus in it', async ({ shop, page }) => {
  await page.keyboard.type('0131')
  await shop.button('Clear the field').click()
  await expect(shop.field).toHaveValue('')
  await expect(shop.field).toBeFocused()
})
