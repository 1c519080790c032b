import { describe, expect, it } from 'vitest'

import { createVtexBackend, pickupSearchClient } from '../../../react/npm/core'
import { createFakeBrowser } from '../../support/fakeBrowser'
import { connect, MUG, openShop, PICKUP_ONLY, RIO, SAO_PAULO_FACETS } from './setup'

describe('a postal code', () => {
  it.each([
    ['99999-999', 'unknownCode'],
    ['53990-000', 'notServed'],
  ])('%s is refused as %s, and the cart is untouched', async (code, error) => {
    const { page, control } = await openShop({ items: [MUG] })
    const { cart } = await control.state()
    expect(await page.submit(code)).toBe(false)
    expect([page.error, page.errors, page.dialog]).toEqual([error, [`change:${error}`], undefined])
    expect(await control.state()).toMatchObject({ facets: SAO_PAULO_FACETS, cart })
  })

  it.each([
    ['no coordinates', '70040-010', 'Brasília, 70040-010', /^zip-code=70040010;country=BRA$/],
    ['no city', '39280-000', '39280-000', /^zip-code=39280000;country=BRA;coordinates=/],
  ])('with %s is accepted', async (_, code, label, facets) => {
    const { page, control } = await openShop({ items: [MUG] })
    expect(await page.submit(code)).toBe(true)
    expect([page.view.addressLabel, page.notices]).toEqual([label, []])
    expect((await control.state()).facets).toMatch(facets)
  })

  it('with pickup only is accepted, and delivery there is refused', async () => {
    const { page } = await openShop()
    expect(await page.submit(PICKUP_ONLY)).toBe(true)
    expect(await page.dispatch('SELECT_DELIVERY_SHIPPING_OPTION')).toBe(false)
    expect(page.error).toBe('noDelivery')
  })

  it.each([
    [12, undefined],
    [0, 'notServed'],
  ])('outside the look-up is decided by a catalogue count of %i', async (total, error) => {
    const reply = { total, city: '', geoCoordinates: [], id: 'a', sessionToken: 'a' }
    const fetch = async () =>
      Response.json({ ...reply, orderFormId: 'a', items: [], pickupPointDistances: [] })
    const backend = createVtexBackend({ account: 'shop', country: 'GBR', fetch })
    const page = await createFakeBrowser().openPage(backend)
    await page.submit('se10 0gp')
    expect([page.error, page.view.addressLabel]).toEqual([error, error ? undefined : 'SE10 0GP'])
  })
})

describe('the stores', () => {
  it('may fail to load while the code applies', async () => {
    const { page, control } = await openShop()
    await control.addFault({ endpoint: 'pickups', fault: 'html' })
    expect(await page.submit(RIO)).toBe(true)
    expect([page.view.pickupsStatus, page.errors]).toEqual(['failed', ['stores:service']])
  })

  it('are asked about on the next visit when the saved one has closed', async () => {
    const { page, control, browser, backend } = await openShop()
    await page.dispatch('UPDATE_PICKUP', { pickup: page.view.pickupSuggestion })
    const { facets } = await control.changeStores({ close: page.state.choice.store.id })
    const next = await browser.openPage(backend)
    expect([next.dialog, next.state.choice]).toEqual(['stores', page.state.choice])
    expect((await control.state()).facets).toBe(facets)
  })

  it('can be listed with no provider, from a code as typed', async () => {
    const { settings } = connect({ account: 'alamedaus', country: 'us' })
    const distances = (await pickupSearchClient.getPickups('10001-1234', settings)).map(
      (store) => store.distance,
    )
    expect(distances).toHaveLength(6)
    expect(distances).toEqual(distances.toSorted((a, b) => a - b))
    await expect(pickupSearchClient.getPickups('00000', settings)).rejects.toMatchObject({
      code: 'unknownCode',
    })
  })
})
