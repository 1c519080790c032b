import { toSentForm } from '../core/place/postal/format'
import type { Place, ShippingOption, SkuOrder } from '../core/types'
import type { Fields } from '../core/untrusted'
import { toFields, toNumber, toRows, toText } from '../core/untrusted'
import { assertShape, read } from './http'
import type { Shop } from './shop'
import { toUrl } from './shop'

type Duration = NonNullable<ShippingOption['duration']>

function toShippingOption(sla: Fields): ShippingOption {
  const [, amount, unit] = /^(\d+)(m|h|d|bd)$/.exec(String(sla.shippingEstimate)) ?? []
  const name = toText(sla.name) ?? toText(sla.id) ?? ''
  const isPickup = sla.deliveryChannel === 'pickup-in-point'
  return {
    method: isPickup ? 'pickup-in-point' : 'delivery',
    name,
    price: toNumber(sla.price),
    duration: unit ? { amount: Number(amount), unit: unit as Duration['unit'] } : undefined,
    date: toText(sla.shippingEstimateDate),
    store: isPickup
      ? {
          id: toText(sla.pickupPointId) ?? name,
          name: toText(toFields(sla.pickupStoreInfo).friendlyName) ?? name,
          distance: toNumber(sla.pickupDistance),
        }
      : undefined,
  }
}

export function getShippingOptions(
  shop: Shop,
  orders: SkuOrder[],
  { zipcode, countryCode }: Place,
  signal?: AbortSignal,
): Promise<Array<ShippingOption[] | undefined>> {
  const query = { sc: shop.salesChannel, individualShippingEstimates: true }
  return read(shop, {
    url: toUrl(shop, 'checkout/pub/orderForms/simulation', query),
    signal,
    credentials: 'include',
    body: {
      items: orders.map(({ id, quantity, seller }) => ({ id, quantity, seller })),
      country: countryCode,
      postalCode: toSentForm(zipcode, countryCode, 'cart', shop.postalCodeRule),
    },
    parse(reply) {
      const { items, logisticsInfo } = toFields(reply)
      assertShape(Array.isArray(items) && Array.isArray(logisticsInfo), 'items and logisticsInfo')
      const [itemRows, logisticsRows] = [toRows(items), toRows(logisticsInfo)]
      // Unknown SKUs drop out and neither list keeps its order, so positions prove nothing.
      return orders.map((_, requestIndex) => {
        const itemIndex = itemRows.findIndex((item) => item.requestIndex === requestIndex)
        const slas = logisticsRows.find((info) => info.itemIndex === itemIndex)?.slas
        return Array.isArray(slas) ? toRows(slas).map(toShippingOption) : undefined
      })
    },
  })
}
