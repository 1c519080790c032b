import { CATEGORIES, imageUrlOf, pricesOf } from '../data/catalog'
import { SELLER } from '../data/shops'
import type { Json } from '../http'
import { searchIdOf } from '../logistics/reach'
import { isAvailable, type Hit, type Offer } from './match'
import type { Search } from './request'

/** The pickup badge names the requested store, or with none the nearest that has the product. */
function badgesOf({ offers }: Hit, { shop, pickupPoint }: Search): Json[] {
  const [store] = offers
    .flatMap((offer) => offer.stores)
    .filter((candidate) => !pickupPoint || searchIdOf(candidate, shop) === pickupPoint)
    .sort((a, b) => a.distance - b.distance)
  const badges: Json[] = []
  if (offers.some((offer) => offer.options.length > 0)) badges.push({ typeName: 'delivery' })
  if (store) {
    const pickupId = searchIdOf(store, shop)
    badges.push({ typeName: 'pickup-in-point', pickupId, pickupName: store.name })
  }
  return badges
}

/** A product as search shows it: prices are decimals, and stock is 0 or 10000. */
export function productView(hit: Hit, search: Search): Json {
  const { product, offers } = hit
  const { shop } = search
  const priceOf = (offer: Offer, kind: 'list' | 'selling'): number =>
    Math.round(pricesOf(offer, shop)[kind] * search.priceShare) / 100
  const range = (kind: 'list' | 'selling'): Json => {
    const prices = offers.map((offer) => priceOf(offer, kind))
    return { lowPrice: Math.min(...prices), highPrice: Math.max(...prices) }
  }
  return {
    productId: product.id,
    productName: product.name,
    brand: 'Alameda',
    linkText: product.slug,
    link: `/${product.slug}/p`,
    categories: [`/${CATEGORIES[product.category]}/`],
    priceRange: { sellingPrice: range('selling'), listPrice: range('list') },
    items: offers.map((offer) => ({
      itemId: offer.sku.id,
      name: offer.sku.name,
      ean: offer.sku.ean,
      referenceId: [{ Key: 'RefId', Value: offer.sku.reference }],
      images: [{ imageUrl: imageUrlOf(product), imageText: product.name }],
      sellers: [
        {
          sellerId: SELLER,
          sellerName: 'Alameda',
          sellerDefault: true,
          commertialOffer: {
            Price: priceOf(offer, 'selling'),
            ListPrice: priceOf(offer, 'list'),
            AvailableQuantity: isAvailable(offer, search) ? 10000 : 0,
          },
        },
      ],
    })),
    deliveryPromisesBadges: search.reach && badgesOf(hit, search),
  }
}
