export interface Sku {
  itemId: string
  name: string
  images: [{ imageUrl: string }]
  sellers: [
    {
      sellerId: string
      commertialOffer: { Price: number; ListPrice: number; AvailableQuantity: number }
    },
  ]
}

/** The part of a search product that the shop uses. */
export interface Product {
  productId: string
  productName: string
  linkText: string
  categories: [string]
  items: [Sku, ...Sku[]]
  deliveryPromisesBadges?: Array<{ typeName: string; pickupId?: string; pickupName?: string }>
}

export function isInStock(sku: Sku): boolean {
  return sku.sellers[0].commertialOffer.AvailableQuantity > 0
}

/** The first size that the shopper can get, if there is one. */
export function leadingSku({ items }: Product): Sku {
  return items.find(isInStock) ?? items[0]
}
