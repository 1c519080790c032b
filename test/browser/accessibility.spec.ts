import { SCENES } from './scenes'
import { expect, test } from './shop'
import type { Shop } from './shop'

/** Our controls that are smaller than this, counting a label or an enlarged hit area. */
function findSmallTargets({ page }: Shop, size: number) {
  return page.locator('.dp-ui :is(button, a, input):visible').evaluateAll(
    (controls, least) =>
      controls
        .filter((control) => {
          const { width, height } = (control.closest('label') ?? control).getBoundingClientRect()
          const hitHeight = parseFloat(getComputedStyle(control, '::after').height) || 0
          return width < least || Math.max(height, hitHeight) < least
        })
        .map((control) => control.outerHTML),
    size - 0.5,
  )
}

/** Boxes of ours that stick out of the window, or scroll sideways. */
function findOverflow({ page }: Shop) {
  return page
    .locator('.dp-ui-block, [role=dialog], .dp-ui-dialog, .dp-ui-dialog-body, .dp-ui-toast')
    .evaluateAll((boxes) =>
      boxes
        .filter((box) => {
          const { left, right } = box.getBoundingClientRect()
          return left < 0 || right > innerWidth + 0.5 || box.scrollWidth > box.clientWidth + 1
        })
        .map((box) => box.className),
    )
}

const SCREENS = [
  { name: 'wide', target: 24, use: { viewport: { width: 1280, height: 800 } } },
  {
    name: 'narrow',
    target: 44,
    use: { viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true },
  },
]

for (const { name, target, use } of SCREENS) {
  test.describe(name, () => {
    test.use({ ...use, reducedMotion: 'reduce' })
    for (const [title, reach] of Object.entries(SCENES)) {
      test(`${title} passes axe, fits the window and has targets of ${target} px`, async ({
        shop,
      }) => {
        // A short list of products, since axe weighs the whole page.
        await reach(shop, { q: 'mug' })
        await shop.expectAccessible()
        expect(await findOverflow(shop)).toEqual([])
        expect(await findSmallTargets(shop, target)).toEqual([])
      })
    }
  })
}

for (const theme of ['dark', 'brand']) {
  for (const title of ['popover-error', 'stores-week']) {
    test(`${title} passes axe in the ${theme} theme`, async ({ shop }) => {
      await SCENES[title](shop, { q: 'mug', theme })
      await shop.expectAccessible()
    })
  }
}
