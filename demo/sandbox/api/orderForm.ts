import { findSku, imageUrlOf, pricesOf, type Listing } from '../data/catalog'
import { SELLER } from '../data/shops'
import type { Json } from '../http'
import { toPoint } from '../logistics/geo'
import { availabilityOf, reachOf } from '../logistics/reach'
import type { SandboxContext } from '../state'
import type { Address, Cart } from '../types'
import { checkoutAddressOf, maskAddress } from './addresses'
import { slasOf } from './slas'

function shownAddress(cart: Cart, address: Address): Address {
  return cart.masked && !address.isDisposable ? maskAddress(address) : address
}

/** The cart as Checkout shows it. */
export function orderFormOf(c: SandboxContext, messages: Json[] = []): Json {
  const { state, now } = c.var
  const { cart, shop } = state
  const { address, savedAddresses } = cart
  const reach = address
    ? reachOf(state, { ...address, point: toPoint(address.geoCoordinates) })
    : undefined
  const lines = cart.items.map((line) => ({ ...line, listing: findSku(line.id) as Listing }))

  const items = lines.map(({ listing, uniqueId, id, quantity, isGift, parentUniqueId }) => {
    const prices = pricesOf(listing, shop)
    const parentIndex = lines.findIndex((line) => line.uniqueId === parentUniqueId)
    return {
      uniqueId,
      id,
      productId: listing.product.id,
      name: listing.product.name,
      skuName: listing.sku.name,
      imageUrl: imageUrlOf(listing.product),
      detailUrl: `/${listing.product.slug}/p`,
      quantity,
      seller: SELLER,
      price: prices.selling,
      listPrice: prices.list,
      sellingPrice: isGift ? 0 : prices.selling,
      isGift,
      parentItemIndex: parentIndex < 0 ? null : parentIndex,
      parentAssemblyBinding: null,
      attachments: [],
      bundleItems: [],
      availability: availabilityOf(listing, reach, quantity),
    }
  })

  const logisticsInfo = (reach ? slasOf(lines, reach, shop, { now, hasDates: false }) : []).map(
    (slas, itemIndex) => {
      // The cheapest delivery is selected; a pickup never is.
      const selected = slas.find((sla) => sla.deliveryChannel === 'delivery')
      return {
        itemIndex,
        selectedSla: selected?.id ?? null,
        selectedDeliveryChannel: selected?.deliveryChannel ?? null,
        slas,
      }
    },
  )

  const selected = address ? [address] : []
  const unsaved = selected.filter(({ addressId }) =>
    savedAddresses.every((saved) => saved.addressId !== addressId),
  )
  // Checkout mixes stores' addresses in with the shopper's.
  const ofStores = (reach?.stores.slice(0, 2) ?? []).map((store) =>
    checkoutAddressOf(store, shop.country),
  )
  const available = [...savedAddresses, ...unsaved, ...ofStores]

  return {
    orderFormId: cart.orderFormId,
    salesChannel: cart.salesChannel,
    loggedIn: savedAddresses.length > 0 && !cart.masked && !cart.loginRequired,
    canEditData: !cart.masked && !cart.loginRequired,
    value: items.reduce((sum, item) => sum + item.sellingPrice * item.quantity, 0),
    messages,
    items,
    shippingData:
      available.length === 0
        ? null
        : {
            address: address && shownAddress(cart, address),
            selectedAddresses: selected.map((entry) => shownAddress(cart, entry)),
            availableAddresses: available.map((entry) => shownAddress(cart, entry)),
            logisticsInfo: logisticsInfo.reverse(),
          },
  }
}
