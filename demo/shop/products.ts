export interface Seller {
  sellerId: string
  sellerDefault?: boolean
  commertialOffer: { Price: number; ListPrice: number; AvailableQuantity: number }
}

export interface Sku {
  itemId: string
  name: string
  images?: Array<{ imageUrl?: string }> | null
  sellers?: Seller[] | null
}

/** The part of a search product that the shop uses. A real catalogue may leave any list empty. */
export interface Product {
  productId: string
  productName: string
  linkText: string
  categories?: string[] | null
  items?: Sku[] | null
  deliveryPromisesBadges?: Array<{ typeName: string; pickupId?: string; pickupName?: string }>
}

const hasStock = (seller: Seller | undefined): boolean =>
  !!seller?.commertialOffer?.AvailableQuantity

/** The one that the blocks ask about too: stock counts for more than being the default. */
export function bestSeller(sku: Sku | undefined): Seller | undefined {
  const rank = (seller: Seller): number =>
    2 * Number(hasStock(seller)) + Number(!!seller.sellerDefault)
  return sku?.sellers?.toSorted((a, b) => rank(b) - rank(a))[0]
}

export function isInStock(sku: Sku | undefined): boolean {
  return hasStock(bestSeller(sku))
}

/** The first size that the shopper can get, if there is one. */
export function leadingSku({ items }: Product): Sku | undefined {
  return items?.find(isInStock) ?? items?.[0]
}
