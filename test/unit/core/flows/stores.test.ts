import { describe, expect, it } from 'vitest'

import { CURITIBA, MOEMA, PAULISTA, RIO, SAO_PAULO } from '../../../support/sample'
import { arrange, AT_PAULISTA, delayOnce, openShop, pass } from './setup'

describe('the store list', () => {
  it('tells "none" from "could not load"', async () => {
    const { page } = await openShop({ session: CURITIBA })
    expect(page.view).toMatchObject({ pickups: [], pickupsStatus: 'loaded' })
  })

  it('may fail without stopping the code, and loads at a retry', async () => {
    const { page, backend, server } = await openShop()
    backend.getPickups.mockRejectedValue(new Error('Down'))
    expect(await page.submit(SAO_PAULO.zipcode)).toBe(true)
    expect([server.session, page.view.pickupsStatus]).toEqual([SAO_PAULO, 'failed'])
    expect(page.errors).toEqual(['stores:service'])

    backend.getPickups.mockResolvedValue([MOEMA])
    await page.dispatch('STORES_RETRY_PRESSED')
    expect(page.view).toMatchObject({ pickups: [MOEMA], pickupsStatus: 'loaded' })
  })

  it('leaves a saved store chosen when it fails', async () => {
    const { backend, open } = arrange({ session: AT_PAULISTA })
    backend.getPickups.mockRejectedValue(new Error('Down'))
    const page = await open()
    expect(page.view.selectedPickup.pickupPoint).toMatchObject({
      friendlyName: 'Paulista',
      isActive: true,
    })
    expect(page.dialog).toBeUndefined()
  })

  it('asks, and switches nothing, when the saved store is missing from it', async () => {
    const stores = { [SAO_PAULO.zipcode]: [MOEMA] }
    const { page, backend } = await openShop({ session: AT_PAULISTA, stores })
    expect([page.dialog, page.state.choice]).toEqual(['stores', AT_PAULISTA])
    expect(page.view.selectedPickup.pickupPoint.isActive).toBe(false)
    expect(backend.writeChoice).not.toHaveBeenCalled()
  })

  it('is fetched once per visit', async () => {
    const { page, backend, open } = await openShop({ session: SAO_PAULO })
    const next = await open({ sessionStorage: page.sessionStorage })
    expect(next.view.pickups).toMatchObject([PAULISTA, MOEMA])
    expect(backend.getPickups).toHaveBeenCalledOnce()
  })

  it('of an old place is ignored when it comes late', async () => {
    const { backend, browser, server } = arrange({ session: SAO_PAULO })
    delayOnce(backend.getPickups, 3000)
    const page = browser.startPage(backend)
    await page.submit(RIO.zipcode)
    await pass(3000)
    expect(page.view.pickups).toEqual(server.stores[RIO.zipcode])
  })
})
