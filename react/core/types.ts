/** Longitude first, as VTEX sends it. */
export type Coordinates = [number, number]

export type Method = 'delivery' | 'pickup-in-point'

/** Where the shopper is. */
export interface Place {
  /** The canonical postal code: upper case, with no separators. */
  zipcode: string
  /** ISO 3166-1 alpha-3. */
  countryCode: string
  city?: string
  geoCoordinates?: Coordinates
}

/** Everything that a shopper has chosen: a place, and perhaps how goods should reach them. */
export interface Choice extends Place {
  method?: Method
  /** Present exactly when the method is `pickup-in-point`. */
  store?: { id: string; name?: string }
}

export interface PickupAddress {
  street?: string
  number?: string
  neighborhood?: string
  city?: string
  state?: string
  postalCode?: string
}

/** One opening on one day. Day 0 is Sunday; times are `HH:mm:ss` on the store's own clock. */
export interface BusinessHours {
  dayOfWeek: number
  openingTime: string
  closingTime: string
}

export interface Pickup {
  /** Kilometres from the shopper, when known. */
  distance?: number
  pickupPoint: {
    id: string
    friendlyName: string
    isActive: boolean
    address: PickupAddress
    businessHours?: BusinessHours[]
  }
}

/** Some units of one SKU from one seller. */
export interface SkuOrder {
  /** The SKU id. */
  id: string
  quantity: number
  seller: string
}

export interface CartItem extends SkuOrder {
  /** Tells this line from every other, whatever its position. */
  uniqueId: string
  productId: string
  name: string
  imageUrl?: string
  /** The `uniqueId` of the line that this one belongs to, and leaves the cart with. */
  parentId?: string
}

export interface UnavailableCartItem {
  cartItemIndex: number
  product: CartItem
}

/** What a cart must be available for while the shopper has a place but no method. */
export type CartAvailability = 'delivery' | 'deliveryorpickup'

/** One way in which a product can reach the shopper, as search reports it. */
export interface Badge {
  typeName?: string | null
  pickupId?: string | null
  pickupName?: string | null
}

/** One way to get one SKU, with its time and price. */
export interface ShippingOption {
  method: Method
  name: string
  /** In hundredths of the shop's currency. */
  price?: number
  /** Minutes, hours, days or business days. */
  duration?: { amount: number; unit: 'm' | 'h' | 'd' | 'bd' }
  /** ISO 8601, with the offset of the place that makes the promise. */
  date?: string
  store?: { id: string; name: string; distance?: number }
}

export interface Position {
  latitude: number
  longitude: number
}
