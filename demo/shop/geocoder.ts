import type { Geocoder } from 'delivery-promise-components'
import { requestJson } from './storefront'

interface NominatimReply {
  address?: { postcode?: string; country_code?: string }
}

export const sandboxGeocoder: Geocoder = async ({ latitude, longitude }, signal) => {
  const url = `/sandbox/geocoder/reverse?format=json&lat=${latitude}&lon=${longitude}`
  const { address } = await requestJson<NominatimReply>(url, { signal })
  return address && { postalCode: address.postcode, countryCode: address.country_code }
}
