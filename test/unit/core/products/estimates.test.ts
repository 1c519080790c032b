import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

import { describeOption } from '../../../../react/core/products/describe'
import { toOffer } from '../../../../react/core/products/offer'
import { findOrder } from '../../../../react/core/products/product'
import type { ShippingOption } from '../../../../react/npm/core'

/** A Tuesday morning in São Paulo. */
const NOW = '2027-01-05T10:00:00-03:00'

const lasting = (text: string) => {
  const [, amount, unit] = /(\d+)(\w+)/.exec(text) ?? []
  return { amount: Number(amount), unit } as ShippingOption['duration']
}
const delivery = (date?: string, duration?: string): ShippingOption => ({
  method: 'delivery',
  name: 'Standard',
  date,
  duration: duration ? lasting(duration) : undefined,
})
const pickup = (date?: string, duration?: string): ShippingOption => ({
  ...delivery(date, duration),
  method: 'pickup-in-point',
})
const say = (option: ShippingOption, { now = NOW, locale = 'en', messages = {} } = {}) =>
  describeOption(option, { locale, messages }, Date.parse(now))?.replace(/\s/g, ' ')

describe('a date', () => {
  test.each([
    [delivery('2027-01-05T14:00:00-03:00', '4h'), 'Arrives today'],
    [delivery('2027-01-06T00:00:00-03:00', '1d'), 'Arrives tomorrow'],
    [delivery('2027-01-08T18:00:00.1234567-03:00', '2bd'), 'Arrives by Fri, Jan 8'],
    [delivery('2027-01-04T18:00:00-03:00'), 'Arrives by Mon, Jan 4'],
    [pickup('2027-01-05T12:00:00-03:00', '2h'), 'Pick up in 2 hours at {store}'],
    [pickup('2027-01-05T10:30:00-03:00', '30m'), 'Pick up in 30 minutes at {store}'],
    [pickup('2027-01-05T14:00:00-03:00', '2h'), 'Pick up from 2:00 PM at {store}'],
    [pickup('2027-01-05T14:00:00-03:00', '0bd'), 'Pick up from 2:00 PM at {store}'],
    [pickup('2027-01-06T11:00:00-03:00', '2h'), 'Pick up tomorrow at {store}'],
    [pickup('2027-01-11T11:00:00-03:00', '2h'), 'Pick up from Mon, Jan 11 at {store}'],
  ])('%# reads "$1"', (option, sentence) => {
    expect(say(option)).toBe(sentence)
  })

  test('is read on its own clock, where UTC is already a day on', () => {
    const now = '2027-01-05T22:00:00-03:00'
    expect(say(delivery('2027-01-05T23:30:00-03:00'), { now })).toBe('Arrives today')
    expect(say(delivery('2027-01-06T09:00:00-03:00'), { now })).toBe('Arrives tomorrow')
    expect(say(delivery('2027-01-08T23:00:00-03:00'), { now })).toBe('Arrives by Fri, Jan 8')
  })

  test('names the day that the shop wrote, in any zone and at any hour', () => {
    const two = (value: number) => String(value).padStart(2, '0')
    const zones = fc.constantFrom('Z', '-11:00', '-03:30', '+00:00', '+05:45', '+14:00')
    const days = fc.integer({ min: 9, max: 31 })
    fc.assert(
      fc.property(days, fc.nat(23), zones, (day, hour, zone) => {
        const sentence = say(delivery(`2027-01-${two(day)}T${two(hour)}:59:00${zone}`))
        expect(sentence).toMatch(new RegExp(`Jan ${day}$`))
      }),
      { seed: 5 },
    )
  })

  test('is written as the locale writes it', () => {
    const option = delivery('2027-01-08T18:00:00-03:00')
    expect(say(option, { locale: 'en-GB' })).toMatch(/^Arrives by Fri,? 8 Jan$/)
  })

  test.each(['2027-01-08T18:00:00', '2027-13-45T18:00:00Z', 'soon'])(
    'such as %s, unreadable or with no zone, gives way to the duration',
    (date) => {
      expect(say(delivery(date, '2bd'))).toBe('Arrives in 2 business days')
      expect(say(delivery(date))).toBeUndefined()
    },
  )
})

describe('with no date', () => {
  test.each([
    ['1bd', 'Arrives in 1 business day'],
    ['2bd', 'Arrives in 2 business days'],
    ['0bd', 'Arrives the same business day'],
    ['1d', 'Arrives in 1 day'],
    ['4h', 'Arrives in 4 hours'],
    ['90m', 'Arrives in 90 minutes'],
    ['0d', 'Arrives today'],
  ])('%s reads "%s"', (duration, sentence) => {
    expect(say(delivery(undefined, duration))).toBe(sentence)
  })

  test('business days take the plural form of the language', () => {
    const messages = Object.fromEntries(
      ['one', 'two', 'few', 'many', 'other'].map((form) => [
        `store/delivery-promise.arrives.businessDays.${form}`,
        form,
      ]),
    )
    const forms = (locale: string, ...counts: number[]) =>
      counts.map((count) => say(delivery(undefined, `${count}bd`), { locale, messages }))
    expect(forms('ru', 1, 2, 5, 21)).toEqual(['one', 'few', 'many', 'one'])
    expect(forms('sl', 2, 3, 5)).toEqual(['two', 'few', 'other'])
    // Latvian counts ten as "zero", which has no key.
    expect(forms('lv', 10)).toEqual(['other'])
  })
})

describe('the order for a product', () => {
  const seller = (sellerId: string, stock: number, sellerDefault = false) => ({
    sellerId,
    sellerDefault,
    commertialOffer: { AvailableQuantity: stock },
  })
  const product = {
    items: [
      null,
      { itemId: '1', sellers: [seller('a', 0), seller('b', 0, true)] },
      { itemId: '2', sellers: [null, seller('a', 0, true), seller('b', 9)] },
      { itemId: '3', sellers: [seller('a', 9), seller('b', 9, true)] },
    ],
  }

  test('is the first SKU in stock, from a seller who has it', () => {
    expect(findOrder(product)).toEqual({ id: '2', quantity: 1, seller: 'b' })
  })

  test('is the selected SKU, in stock or not, from its default seller', () => {
    expect(findOrder(product, '1', 4)).toEqual({ id: '1', quantity: 4, seller: 'b' })
    expect(findOrder(product, '3')?.seller).toBe('b')
  })

  test('is never another SKU than the selected one', () => {
    expect(findOrder(product, '4')).toBeUndefined()
    expect(findOrder({ items: [{ itemId: '1', sellers: [] }] })).toBeUndefined()
  })
})

describe('an offer', () => {
  const at = (name: string, distance?: number, duration = '2h') => ({
    ...pickup(undefined, duration),
    store: { id: `1_${name}`, name, distance },
  })
  const options = [at('Far', 9), at('Unplaced'), at('Near', 1, '1d'), at('Near', 1, '1h')]
  const names = (own?: { id: string; name?: string }) =>
    toOffer(options, own, 0).pickups.map(({ store }) => store.name)

  test('lists each store once, at its soonest, nearest first', () => {
    expect(names()).toEqual(['Near', 'Far', 'Unplaced'])
    expect(toOffer(options, undefined, 0).pickups[0]?.duration).toEqual(lasting('1h'))
  })

  test('leads with the shopper’s store, though Checkout has another id for it', () => {
    expect(names({ id: 'shop_far', name: 'Far' })).toEqual(['Far', 'Near', 'Unplaced'])
  })

  test('calls a store missing only when its name could have been recognised', () => {
    expect(toOffer(options, { id: 'shop_x', name: 'Other' }, 0).missingStore).toBe('Other')
    expect(toOffer(options, { id: 'shop_far' }, 0).missingStore).toBeUndefined()
  })
})
