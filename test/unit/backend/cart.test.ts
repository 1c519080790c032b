import { describe, expect, it } from 'vitest'

import { createItem } from '../../support/sample'
import { ARMCHAIR, LAMP, MUG, openShop, PLANT, RIO, SAO_PAULO_FACETS } from './setup'

const DELIVERY = 'SELECT_DELIVERY_SHIPPING_OPTION'
const CONTINUE = 'CONTINUE_UNAVAILABLE_ITEMS_ACTION'
const listed = (page) => page.view.unavailableCartItems.map(({ product }) => product.id)

describe('removal', () => {
  it('finds the agreed items afresh when the cart has been reordered', async () => {
    const { page, control, settings, skus } = await openShop({ items: [MUG, PLANT, ARMCHAIR] })
    await page.dispatch(DELIVERY)
    const { orderFormId } = (await control.state()).cart
    await settings.fetch(`/api/checkout/pub/orderForm/${orderFormId}/items/update`, {
      method: 'POST',
      body: JSON.stringify({ orderItems: [{ index: 0, quantity: 0 }] }),
    })
    await page.dispatch(CONTINUE)
    expect([await skus(), page.notices]).toEqual([[ARMCHAIR.id], []])
  })

  it('names the gift that remains', async () => {
    const { page, skus } = await openShop({ items: [LAMP, { ...PLANT, isGift: true }] })
    await page.dispatch(DELIVERY)
    await page.dispatch(CONTINUE)
    expect(await skus()).toEqual([PLANT.id])
    expect(page.notices).toEqual([['itemsRemain', 'Potted rubber plant, Sage']])
  })

  it('asks about every part that would leave with a line', async () => {
    const items = [PLANT, { ...MUG, parentItemIndex: 0 }, { ...ARMCHAIR, parentItemIndex: 1 }]
    const { page } = await openShop({ items })
    await page.dispatch(DELIVERY)
    expect(listed(page)).toEqual([PLANT.id, MUG.id, ARMCHAIR.id])
  })

  it('is not repeated when its reply is lost, since the indexes have moved', async () => {
    const { page, control, skus } = await openShop({ items: [PLANT, MUG] })
    await control.addFault({ endpoint: 'cartUpdate', fault: 'drop', applied: true, times: 1 })
    await page.dispatch(DELIVERY)
    await page.dispatch(CONTINUE)
    expect([await skus(), page.notices]).toEqual([[MUG.id], []])
  })
})

describe('when the cart check fails', () => {
  it.each([
    ['delivery', (page) => page.dispatch(DELIVERY), [PLANT.id]],
    [
      'a store',
      (page) => page.dispatch('UPDATE_PICKUP', { pickup: page.view.pickups[0] }),
      [ARMCHAIR.id],
    ],
    ['a code', (page) => page.submit('80010-000'), [PLANT.id]],
  ])("Checkout's simulation answers for %s", async (kind, change, unavailable) => {
    const { page, control, requestsTo } = await openShop({ items: [ARMCHAIR, MUG, PLANT] })
    await control.addFault({ endpoint: 'cartCheck', fault: 'html' })
    await change(page)
    expect(listed(page)).toEqual(unavailable)
    // What a store seems to lack is asked about again, from its own address.
    expect(await requestsTo('simulation')).toHaveLength(kind === 'a store' ? 2 : 1)
  })

  it('and the simulation too, the choice applies and the cart is left alone', async () => {
    const { page, control } = await openShop({ items: [PLANT] })
    await control.addFault({ endpoint: 'cartCheck', fault: 'empty' })
    const { cart } = await control.addFault({ endpoint: 'simulation', fault: 'status' })
    expect(await page.submit('80010-000')).toBe(true)
    expect(page.notices).toEqual([['cartNotChecked']])
    expect((await control.state()).cart).toEqual(cart)
  })
})

describe("the cart's address", () => {
  const full = (addressId, postalCode, isDisposable = false) => ({
    addressId,
    addressType: 'residential',
    receiverName: 'Ana Lima',
    postalCode,
    country: 'BRA',
    street: 'Rua das Flores',
    number: '12',
    complement: 'Apto 3',
    isDisposable,
  })
  const [home, office] = [full('home', '01310-100'), full('office', RIO)]

  async function moveToRio(seed) {
    const { page, control, requestsTo } = await openShop({ items: [MUG], ...seed })
    expect(await page.submit(RIO)).toBe(true)
    const { cart, requests } = await control.state()
    expect(JSON.stringify([requests, page.state, page.events])).not.toContain('*')
    return { ...cart, writes: (await requestsTo('cartAddress')).length, notices: page.notices }
  }

  it('takes the code when there is none', async () => {
    expect(await moveToRio({})).toMatchObject({
      address: { postalCode: '22250040', country: 'BRA', city: 'Rio de Janeiro' },
      notices: [],
    })
  })

  it('is left whole when it has that code', async () => {
    const address = full('typed', RIO, true)
    expect(await moveToRio({ address })).toMatchObject({ address, writes: 0, notices: [] })
  })

  it('becomes the saved one with that code, whole', async () => {
    const savedAddresses = [home, office]
    expect(await moveToRio({ address: home, savedAddresses })).toMatchObject({
      address: office,
      savedAddresses,
      notices: [],
    })
  })

  it('is kept, and the shopper told, when it was typed and is saved nowhere', async () => {
    const address = full('typed', '01310-100', true)
    expect(await moveToRio({ address })).toMatchObject({ address, notices: [['addressKept']] })
  })

  it('never becomes a masked one', async () => {
    const { address } = await moveToRio({
      address: home,
      savedAddresses: [home, office],
      masked: true,
    })
    expect(address).toMatchObject({ postalCode: '22250040', isDisposable: true })
  })

  it('is kept, and the shopper told, when its mask may hide that code', async () => {
    const address = full('lookalike', '01310-040')
    expect(await moveToRio({ address, savedAddresses: [address], masked: true })).toMatchObject({
      address,
      notices: [['addressKept']],
    })
  })

  it('is reported when Checkout wants a sign-in first', async () => {
    const seed = { address: home, savedAddresses: [home], loginRequired: true }
    expect(await moveToRio(seed)).toMatchObject({ address: home, notices: [['addressNotSet']] })
  })

  it.each([
    [
      'goes with the location when it is a bare code',
      { postalCode: '01310100', country: 'BRA' },
      null,
    ],
    ['outlives the location when it is a full one', home, home],
  ])('%s', async (_, address, left) => {
    const { page, control } = await openShop({ address })
    await page.dispatch('CLEAR_ZIPCODE')
    expect((await control.state()).cart.address).toEqual(left)
  })
})

describe('an add whose reply is lost', () => {
  it.each([
    [true, [{ id: '11', quantity: 2 }], []],
    [false, [{ id: '11', quantity: 1 }], [['itemsNotAdded', 'Mug']]],
  ])(
    'is not repeated, and the cart says whether it landed: %s',
    async (applied, lines, notices) => {
      const facets = `${SAO_PAULO_FACETS};shipping=delivery`
      const { page, control, requestsTo } = await openShop({ facets, items: [MUG] })
      await control.addFault({ endpoint: 'cartAdd', fault: 'drop', applied, times: 1 })
      await page.dispatch('ADD_TO_CART_AFTER_CHOICE', { items: [createItem('11', 'Mug')] })
      expect((await control.state()).cart.items).toMatchObject(lines)
      expect(page.notices).toEqual(notices)
      expect(await requestsTo('cartAdd')).toHaveLength(1)
    },
  )
})
