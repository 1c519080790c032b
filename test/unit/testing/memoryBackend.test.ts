import { afterEach, expect, it, vi } from 'vitest'

import { createMemoryBackend } from '../../../react/npm/testing'
import { createFakeBrowser } from '../../support/fakeBrowser'
import * as sample from '../../support/sample'

const { ARMCHAIR, BOTAFOGO, CURITIBA, MOEMA, MUG, NORONHA, PAULISTA, RIO, SAO_PAULO } = sample
const PLANT = sample.createItem('31', 'Plant')
const AT_MOEMA = { ...SAO_PAULO, method: 'pickup-in-point', store: { id: MOEMA.pickupPoint.id } }

afterEach(() => void vi.useRealTimers())

it('knows its places, and what is sold in each', async () => {
  const backend = createMemoryBackend()
  expect(await backend.getAddress('22250040')).toEqual(RIO)
  expect(await backend.getAddress('99999999')).toBeUndefined()
  expect(await backend.getPickups(SAO_PAULO)).toEqual([PAULISTA, MOEMA])
  expect(await backend.isServed(CURITIBA, 'delivery')).toBe(true)
  expect(await backend.isServed(NORONHA, undefined)).toBe(false)
  const near = (longitude, latitude) => backend.getNearestPostalCode({ longitude, latitude })
  expect([await near(-43.2, -22.9), await near(0, 0)]).toEqual([RIO.zipcode, undefined])
})

it.each([
  [SAO_PAULO, 'deliveryorpickup', []],
  [SAO_PAULO, 'delivery', [PLANT]],
  [AT_MOEMA, 'deliveryorpickup', [ARMCHAIR, PLANT]],
  [CURITIBA, 'deliveryorpickup', [ARMCHAIR, PLANT]],
])('checks a cart against its stock: %j, %s', async (choice, availability, lost) => {
  const found = createMemoryBackend().findUnavailable([MUG, ARMCHAIR, PLANT], choice, availability)
  expect(await found).toEqual(lost)
})

it('gives badges and options from the same stock, and has any other product everywhere', async () => {
  const backend = createMemoryBackend()
  const atPaulista = { typeName: 'pickup-in-point', pickupId: 'paulista', pickupName: 'Paulista' }
  expect(await backend.getBadges(['2', '3', 'mine'], SAO_PAULO)).toEqual({
    2: [{ typeName: 'delivery' }],
    3: [atPaulista],
    mine: [{ typeName: 'delivery' }, atPaulista],
  })
  expect(await backend.getShippingOptions([PLANT], RIO)).toMatchObject([
    [{ price: 0, duration: { amount: 2 }, store: { id: 'botafogo', distance: 1.1 } }],
  ])
})

it('takes a shop of its user’s own, and shares nothing with the next backend', async () => {
  const place = { zipcode: '10001', countryCode: 'USA' }
  const backend = createMemoryBackend({
    country: 'us',
    places: [place],
    stores: { 10001: [BOTAFOGO] },
  })
  expect(backend.country).toBe('USA')
  expect([await backend.isServed(place), await backend.isServed(place, 'delivery')]).toEqual([
    true,
    false,
  ])
  await backend.addItems([MUG, PLANT])
  expect(await backend.removeItems([MUG.uniqueId])).toEqual([PLANT])
  expect(createMemoryBackend().shop.cart).toEqual([])
})

it('fails the methods that it is told to, changing nothing, until it is told otherwise', async () => {
  const backend = createMemoryBackend({ failures: { writeChoice: 'offline' } })
  await expect(backend.writeChoice(RIO)).rejects.toMatchObject({ code: 'offline' })
  expect(await backend.readChoice()).toBeUndefined()
  backend.failures = {}
  await backend.writeChoice(RIO)
  expect(backend.shop.session).toEqual(RIO)
  expect(() => createMemoryBackend({ failures: { write: 'offline' } })).toThrow(
    /"write".*writeChoice/,
  )
})

it('answers after its latency', async () => {
  vi.useFakeTimers()
  const answered = vi.fn()
  createMemoryBackend({ latency: 500 }).getCart().then(answered)
  await vi.advanceTimersByTimeAsync(499)
  expect(answered).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(answered).toHaveBeenCalledWith([])
})

it('still has the session after a reload, so that no second one follows', async () => {
  const browser = createFakeBrowser()
  await (await browser.openPage(createMemoryBackend())).submit(RIO.zipcode)
  const page = await browser.openPage(createMemoryBackend())
  expect([page.view.city, page.refreshes, page.error]).toEqual([RIO.city, 0, undefined])
})
