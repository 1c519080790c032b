import { digitsOf, findRegion } from '../data/regions'
import { SHOPS } from '../data/shops'
import type { Store } from '../data/stores'
import { checkoutError, type Json } from '../http'
import type { Address } from '../types'

export function assertCountry(country: unknown): asserts country is string {
  if (typeof country !== 'string' || country.length < 3 || country === 'null') {
    throw checkoutError('ORD026', 'The country must be a three-letter code.', 500)
  }
}

/** An unknown code is no error: it comes back with every other field empty. */
export function lookUpAddress(country: string, postalCode: string): Address {
  const shop = Object.values(SHOPS).find((candidate) => candidate.country === country)
  const region = shop && findRegion(shop.id, postalCode)
  return {
    postalCode,
    city: region && region.gap !== 'city' ? region.city : '',
    state: region?.state ?? '',
    country,
    street: '',
    number: '',
    neighborhood: region?.neighborhood ?? '',
    complement: '',
    reference: '',
    geoCoordinates: region && region.gap !== 'coordinates' ? region.point : [],
  }
}

export function isWellFormed(country: unknown, postalCode: string): boolean {
  const shop = Object.values(SHOPS).find((candidate) => candidate.country === country)
  return !shop || digitsOf(shop.id, postalCode) !== undefined
}

export function maskAddress(address: Address): Address {
  const mask = (text: string | null | undefined): string =>
    (text ?? '').replace(/\S+/g, (word) =>
      word.slice(0, word.length > 3 ? 3 : 0).padEnd(word.length, '*'),
    )
  return {
    ...address,
    receiverName: mask(address.receiverName),
    postalCode: address.postalCode?.replace(/.(?=.{3})/g, '*'),
    city: mask(address.city),
    neighborhood: mask(address.neighborhood),
    street: mask(address.street),
    number: '***',
    complement: mask(address.complement),
    geoCoordinates: [],
  }
}

export function checkoutAddressOf(store: Store, country: string): Address {
  return {
    ...store.address,
    addressId: store.id,
    addressType: 'pickup',
    receiverName: null,
    country,
    complement: '',
    reference: null,
    geoCoordinates: store.point,
    isDisposable: true,
  }
}

/** Checkout capitalises these keys, where search does not. */
export function checkoutHoursOf(store: Store): Json[] {
  return store.hours.map((opening) => ({
    DayOfWeek: opening.dayOfWeek,
    OpeningTime: opening.openingTime,
    ClosingTime: opening.closingTime,
  }))
}
