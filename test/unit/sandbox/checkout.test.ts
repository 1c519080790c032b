import { describe, expect, it } from 'vitest'
import { REGIONS } from '../../../demo/sandbox/data/regions'
import { STORES } from '../../../demo/sandbox/data/stores'
import { CHECKOUT, control, json, refusalOf, send } from './setup'

const HOME = {
  addressId: 'home',
  receiverName: 'Test Shopper',
  postalCode: '01310-100',
  city: 'São Paulo',
  street: 'Avenida Paulista',
  number: '900',
}
const cartUrl = async () => `${CHECKOUT}/orderForm/${(await control.state()).cart.orderFormId}`
const skusOf = (orderForm) => orderForm.items.map((item) => item.id)
const order = (id, quantity = 1) => ({ id, quantity, seller: '1' })

describe('postal codes', () => {
  const lookUp = (code, country = 'BRA') => json(`${CHECKOUT}/postal-code/${country}/${code}`)

  it('places a code with or without its hyphen, longitude first', async () => {
    const place = { city: 'São Paulo', geoCoordinates: [-46.6544, -23.5632] }
    expect(await lookUp('01310100')).toMatchObject(place)
    expect(await lookUp('01310-100')).toMatchObject(place)
  })

  it('answers an unknown code with a 200 and empty fields', async () => {
    const response = await send(`${CHECKOUT}/postal-code/BRA/99999999`)
    expect(response.status).toBe(200)
    expect(await response.json()).toMatchObject({
      postalCode: '99999999',
      city: '',
      geoCoordinates: [],
    })
  })

  it('has an address with no coordinates and one with no city', async () => {
    expect(await lookUp('70040010')).toMatchObject({ city: 'Brasília', geoCoordinates: [] })
    expect(await lookUp('39280000')).toMatchObject({ city: '', state: 'MG' })
  })

  it("knows every region's sample code and every store's code", async () => {
    for (const [shop, country] of [
      ['br', 'BRA'],
      ['us', 'USA'],
    ]) {
      for (const { sample, state } of REGIONS[shop]) {
        expect((await lookUp(sample, country)).state).toBe(state)
      }
      for (const { address } of STORES[shop]) {
        expect((await lookUp(address.postalCode, country)).city).toBe(address.city)
      }
    }
  })

  it('fails on a short country, and answers a wrong URL with HTML', async () => {
    expect(await refusalOf(`${CHECKOUT}/postal-code/BR/01310100`)).toEqual([500, 'ORD026'])
    const response = await send(`${CHECKOUT}/nothing`)
    expect(response.status).toBe(404)
    expect(response.headers.get('Content-Type')).toContain('text/html')
  })
})

describe('pickup points', () => {
  it("lists inactive stores unmarked, under the seller's prefix", async () => {
    const { items } = await json(`${CHECKOUT}/pickup-points?geoCoordinates=-46.6388;-23.5462`)
    expect(items[0]).toMatchObject({ distance: 0, pickupPoint: { id: '1_centro' } })
    expect(items[0].pickupPoint.businessHours[0]).toHaveProperty('DayOfWeek')
  })

  it('treats none nearby and bad coordinates as errors', async () => {
    expect(await refusalOf(`${CHECKOUT}/pickup-points?geoCoordinates=0;0`)).toEqual([
      400,
      'CHK0264',
    ])
    expect(await refusalOf(`${CHECKOUT}/pickup-points?geoCoordinates=1,2`)).toEqual([400, '001'])
  })
})

describe('cart items', () => {
  it('adds to an existing line, and totals in cents', async () => {
    const url = await cartUrl()
    await send(`${url}/items`, { orderItems: [order('11')] })
    const cart = await json(`${url}/items`, { orderItems: [order('11', 2)] }, 'PATCH')
    expect(cart).toMatchObject({ value: 3 * 7190, items: [{ id: '11', quantity: 3 }] })
  })

  it('removes by index, counted before the batch', async () => {
    await control.seed({ items: [{ id: '11' }, { id: '21' }, { id: '31' }] })
    const orderItems = [0, 1].map((index) => ({ index, quantity: 0 }))
    expect(skusOf(await json(`${await cartUrl()}/items/update`, { orderItems }))).toEqual(['31'])
  })

  it('refuses a whole batch if one entry has no index', async () => {
    const { cart } = await control.seed({ items: [{ id: '11' }, { id: '21' }] })
    const orderItems = [
      { index: 0, quantity: 0 },
      { uniqueId: cart.items[1].uniqueId, quantity: 0 },
    ]
    expect(await refusalOf(`${await cartUrl()}/items/update`, { orderItems })).toEqual([
      400,
      'CHK0041',
    ])
    expect(skusOf((await control.state()).cart)).toEqual(['11', '21'])
  })

  it('keeps a gift, with a 200, until its parent goes', async () => {
    await control.seed({ items: [{ id: '11' }, { id: '31', isGift: true, parentItemIndex: 0 }] })
    const url = `${await cartUrl()}/items/update`
    expect(skusOf(await json(url, { orderItems: [{ index: 1, quantity: 0 }] }))).toEqual([
      '11',
      '31',
    ])
    expect(skusOf(await json(url, { orderItems: [{ index: 0, quantity: 0 }] }))).toEqual([])
  })

  it('refuses a stale cart id', async () => {
    expect(await refusalOf(`${CHECKOUT}/orderForm/default-order-form`)).toEqual([400, 'ORD002'])
  })
})

describe('cart address', () => {
  const shippingUrl = async () => `${await cartUrl()}/attachments/shippingData`
  const select = async (...selectedAddresses) =>
    (await json(await shippingUrl(), { selectedAddresses })).shippingData
  const bare = { postalCode: '01310100', country: 'BRA' }

  it("replaces a guest's address, which is then lost", async () => {
    await control.seed({ address: HOME })
    const { address, availableAddresses } = await select(bare)
    expect(address).toMatchObject({ city: 'São Paulo', number: '', receiverName: null })
    expect(availableAddresses).toMatchObject([
      address,
      { addressType: 'pickup' },
      { addressType: 'pickup' },
    ])
    expect(await select()).toBeNull()
  })

  it('makes an incomplete twin of a saved address, unless that is sent whole', async () => {
    await control.seed({ savedAddresses: [HOME] })
    const twinned = await select(bare)
    expect(twinned.availableAddresses).toHaveLength(4)
    const reused = await select(twinned.availableAddresses[0])
    expect(reused.availableAddresses).toHaveLength(3)
    expect(reused.address).toMatchObject(HOME)
  })

  it('masks addresses, and refuses masked values sent back', async () => {
    await control.seed({ address: HOME, masked: true })
    const { address } = (await json(`${CHECKOUT}/orderForm`)).shippingData
    expect(address).toMatchObject({ postalCode: '******100', street: 'Ave**** Pau*****' })
    expect(await refusalOf(await shippingUrl(), { selectedAddresses: [address] })).toEqual([
      400,
      'CHK0040',
    ])
  })

  it('can demand a sign-in for a new address', async () => {
    await control.seed({ loginRequired: true })
    expect(await refusalOf(await shippingUrl(), { selectedAddresses: [bare] })).toEqual([
      401,
      'CHK0087',
    ])
  })

  it('marks the items that cannot reach the address', async () => {
    await control.seed({ items: [{ id: '11' }, { id: '31' }], address: { postalCode: '80010000' } })
    const { items } = await json(`${CHECKOUT}/orderForm`)
    expect(items.map((item) => item.availability)).toEqual(['available', 'cannotBeDelivered'])
  })
})

describe('cart check', () => {
  const items = ['11', '21', '31', '41'].map((itemId) => ({ itemId }))
  const check = async (kind, zipCode?) => {
    const body = { items, location: zipCode && { zipCode, country: 'BRA' } }
    return (await json(`/api/delivery-promises-bff/availability/${kind}`, body)).unavailableItemIds
  }

  it('judges by delivery, by either means, or by one store', async () => {
    expect(await check('delivery', '01310100')).toEqual(['31', '41'])
    expect(await check('deliveryorpickup', '01310100')).toEqual([])
    expect(await check('deliveryorpickup', '23970000')).toEqual(['21', '41'])
    expect(await check('pickupid?pickupId=alamedabr_paulista')).toEqual(['21'])
    expect(await check('pickupid?pickupId=alamedabr_sp%3Amoema%3D2')).toEqual(['21', '41'])
  })
})

describe('simulation', () => {
  const simulate = (items, query = '?individualShippingEstimates=true') =>
    json(`${CHECKOUT}/orderForms/simulation${query}`, {
      items,
      country: 'BRA',
      postalCode: '01310100',
    })
  const datesAt = async (now) => {
    await control.setClock(now)
    const { slas } = (await simulate([order('11')])).logisticsInfo[0]
    return Object.fromEntries(
      slas.map((sla) => [sla.pickupPointId ?? sla.shippingEstimate, sla.shippingEstimateDate]),
    )
  }

  it('writes the Brazilian shop’s dates in UTC', async () => {
    expect(await datesAt(null)).toMatchObject({
      '3bd': '2027-01-07T21:00:00+00:00',
      '1d': '2027-01-05T21:00:00+00:00',
      '4h': '2027-01-04T17:00:00+00:00',
      '1_paulista': '2027-01-04T15:00:00+00:00',
    })
  })

  it('obeys cut-off times, weekends and opening hours', async () => {
    expect(await datesAt('2027-01-08T23:00:00-03:00')).toMatchObject({
      '3bd': '2027-01-13T21:00:00+00:00',
      '1d': '2027-01-10T21:00:00+00:00',
      '4h': '2027-01-09T15:00:00+00:00',
      '1_jardins': '2027-01-11T14:00:00+00:00',
      '1_pinheiros': '2027-01-09T04:00:00+00:00',
    })
  })

  it('gives no date unless asked', async () => {
    const { slas } = (await simulate([order('11')], '')).logisticsInfo[0]
    expect(new Set(slas.map((sla) => sla.shippingEstimateDate))).toEqual(new Set([null]))
  })

  it("shares a parcel's price between its items", async () => {
    const { logisticsInfo } = await simulate([order('11'), order('21'), order('51')])
    expect(logisticsInfo.map(({ itemIndex, slas }) => [itemIndex, slas[0].price])).toEqual([
      [2, 533],
      [1, 533],
      [0, 534],
    ])
  })

  it('skips an unknown SKU with a message, and lowers a quantity to the stock', async () => {
    const { items, messages } = await simulate([order('0'), order('31', 6)])
    expect(items).toMatchObject([{ requestIndex: 1, quantity: 5, availability: 'available' }])
    expect(messages).toMatchObject([{ code: 'ORD027' }, { code: 'itemQuantityNotAvailable' }])
  })
})
