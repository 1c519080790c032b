import { Hono } from 'hono'
import { findSku } from '../data/catalog'
import { endpoint } from '../endpoint'
import { bodyOf, checkoutError, fieldsOf, isCount, isObject, sendCookie, type Json } from '../http'
import { toPoint } from '../logistics/geo'
import { createCart, newId, type SandboxContext, type SandboxEnv } from '../state'
import type { Address, Cart, CartLine } from '../types'
import { isWellFormed, lookUpAddress } from './addresses'
import { orderFormOf } from './orderForm'
import { readOrderItem, unknownSkuMessage } from './simulation'

const NOT_THE_SHOPPERS = ['pickup', 'search', 'giftRegistry', 'inStore']
const FORBIDDEN_IN_ADDRESS = /[<>?+";%*]/

function cartOf(c: SandboxContext): Cart {
  const { cart } = c.var.state
  const id = c.req.param('id') ?? cart.orderFormId
  if (id !== cart.orderFormId) throw checkoutError('ORD002', 'There is no cart with this id.')
  cart.salesChannel = c.req.query('sc') ?? cart.salesChannel
  return cart
}

function readCart(c: SandboxContext): Response {
  if (c.req.query('forceNewCart') === 'true') c.var.state.cart = createCart()
  sendCookie(c, 'checkout.vtex.com', `__ofid=${cartOf(c).orderFormId}`, '; HttpOnly')
  return c.json(orderFormOf(c))
}

function addLine(lines: CartLine[], item: Json): Json[] {
  const { id, quantity } = readOrderItem(item)
  if (item.price !== undefined) throw checkoutError('CHK003', 'A price may not be set.', 403)
  if (!findSku(id)) return [unknownSkuMessage(id)]
  const line = lines.find((other) => other.id === id && !other.isGift && !other.parentUniqueId)
  if (line) line.quantity += quantity
  else lines.push({ uniqueId: newId().toUpperCase(), id, quantity, isGift: false })
  return []
}

function updateLine(lines: CartLine[], { index, quantity }: Json): Json[] {
  if (!isCount(quantity)) throw checkoutError('CHK0023', 'An item has no quantity.')
  const line = isCount(index) ? lines[index] : undefined
  if (!line) throw checkoutError('CHK0041', 'An item has no valid index.')
  if (line.isGift) {
    return [{ code: 'giftKept', text: 'A gift cannot be changed.', status: 'warning', fields: {} }]
  }
  line.quantity = quantity
  return []
}

/** Applies a batch whole or not at all. Its indexes refer to the list as it was before. */
async function changeItems(c: SandboxContext, change: typeof addLine): Promise<Response> {
  const { orderItems } = await bodyOf(c)
  const cart = cartOf(c)
  if (!Array.isArray(orderItems)) throw checkoutError('CHK0023', 'There are no orderItems.')
  const lines = structuredClone(cart.items)
  const messages = orderItems.flatMap((item) => change(lines, fieldsOf(item)))
  const removed = lines.filter((line) => line.quantity === 0).map((line) => line.uniqueId)
  cart.items = lines.filter(
    (line) => !removed.some((id) => id === line.uniqueId || id === line.parentUniqueId),
  )
  return c.json(orderFormOf(c, messages))
}

function assertAddress(address: unknown): asserts address is Address {
  if (!isObject(address)) throw checkoutError('ORD001', 'An address must be an object.')
  const { country, postalCode, geoCoordinates = [] } = address
  if (Object.values(address).some((value) => FORBIDDEN_IN_ADDRESS.test(String(value)))) {
    throw checkoutError('CHK0040', 'An address may not hold any of < > ? + " ; % *')
  }
  if (typeof country !== 'string' || country.length !== 3) {
    throw checkoutError('ORD026', 'The country must be a three-letter code.')
  }
  if (typeof postalCode !== 'string' || !isWellFormed(country, postalCode)) {
    throw checkoutError('ORD001', 'The postal code is not valid.')
  }
  if (String(geoCoordinates ?? '') !== '' && !toPoint(geoCoordinates)) {
    throw checkoutError('ORD015', 'The coordinates are not valid.')
  }
}

function addressToSelect(cart: Cart, sent: unknown, fillsIn: boolean): Address {
  const { addressId, postalCode } = fieldsOf(sent)
  const saved = cart.savedAddresses.find((address) => address.addressId === addressId)
  if (saved && postalCode === undefined) return saved
  assertAddress(sent)
  // Checkout takes it, and then freezes.
  if (NOT_THE_SHOPPERS.includes(sent.addressType ?? '')) {
    throw checkoutError('SANDBOX', `A ${sent.addressType} address cannot be delivered to.`)
  }
  if (saved) return sent
  if (cart.loginRequired) throw checkoutError('CHK0087', 'Sign in to use a new address.', 401)
  return {
    addressId: newId(),
    addressType: 'residential',
    receiverName: null,
    isDisposable: true,
    ...(fillsIn && lookUpAddress(sent.country ?? '', sent.postalCode ?? '')),
    ...sent,
  }
}

/** Replaces the address. Nothing of the previous one is kept, unless the profile has it. */
async function setShippingData(c: SandboxContext): Promise<Response> {
  const { selectedAddresses, clearAddressIfPostalCodeNotFound } = await bodyOf(c)
  const cart = cartOf(c)
  const sent: unknown = Array.isArray(selectedAddresses) ? selectedAddresses[0] : undefined
  const fillsIn = clearAddressIfPostalCodeNotFound !== false
  cart.address = sent === undefined ? null : addressToSelect(cart, sent, fillsIn)
  return c.json(orderFormOf(c))
}

const add = endpoint('cartAdd', (c) => changeItems(c, addLine))
const update = endpoint('cartUpdate', (c) => changeItems(c, updateLine))
const patch = endpoint('cartUpdate', (c) =>
  changeItems(c, (lines, item) => (item.index === undefined ? addLine : updateLine)(lines, item)),
)

export const cart = new Hono<SandboxEnv>()
  .on(['GET', 'POST'], ['/orderForm', '/orderForm/:id'], endpoint('cartRead', readCart))
  .post('/orderForm/:id/items', add)
  .patch('/orderForm/:id/items', patch)
  .post('/orderForm/:id/items/update', update)
  .post('/orderForm/:id/attachments/shippingData', endpoint('cartAddress', setShippingData))
