// Counts and bytes, which are the same on any machine. Times are only ever reported.

import { expect, test } from '../browser/shop'
import { bundle, HEADER_AND_BADGES } from './bytes'
import { measureHeapGrowth } from './heap'
import {
  countBadgeRenders,
  countRoundTrips,
  JOURNEYS,
  measureLayoutShift,
  measurePageView,
  measureStoreList,
} from './measures'

// These hold the present size. The goals are lower: docs/performance.md says why they are missed.
test('the JavaScript does not grow', async () => {
  const { eager, total } = await bundle(HEADER_AND_BADGES)
  expect(eager).toBeLessThanOrEqual(14_100)
  expect(total).toBeLessThanOrEqual(47_100)
})

test('one block does not pull in the others, or the overlays', async () => {
  const { eagerModules } = await bundle(['PickupPointSelector'])
  expect(eagerModules.join()).toContain('PickupPointSelector')
  expect(
    eagerModules.filter((id) =>
      /ShopperLocation|ShippingMethod|Badges|Summary|Filters|backend|floating/.test(id),
    ),
  ).toEqual([])
})

for (const [name, most] of [
  ['pasted', 4],
  ['paused', 2],
  ['delivery', 2],
  ['store', 3],
] as const) {
  test(`${name}: the session acknowledges within ${most} round trips`, async ({ shop }) => {
    expect(await countRoundTrips(shop, JOURNEYS[name])).toBeLessThanOrEqual(most)
  })
}

test('a page view reads once, writes nothing and shows the place at once', async ({ shop }) => {
  expect(await measurePageView(shop)).toEqual({ requests: 1, writes: 0, isShownAtOnce: true })
})

test('a badge renders once at most for a change of code', async ({ shop }) => {
  expect(await countBadgeRenders(shop)).toBe(1)
})

test('3,000 stores take under 1,000 elements', async ({ shop }) => {
  expect((await measureStoreList(shop, 3000)).elements).toBeLessThan(1000)
})

test('nothing moves while the page loads', async ({ shop }) => {
  expect(await measureLayoutShift(shop)).toBeLessThan(0.005)
})

test('changes of code leave nothing on the heap', async ({ shop }) => {
  // Ten bytes a change, which is less than the smallest object.
  expect((await measureHeapGrowth(shop)).values).toBeLessThan(2000)
})
