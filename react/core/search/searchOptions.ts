import type { Choice, Coordinates, Method } from '../types'

export interface ChoiceSearchOptions {
  zipcode?: string
  country?: string
  coordinates?: Coordinates
  shipping?: Method
  pickupPoint?: string
}

/** The options that make a search agree with the header. No key is present without a value. */
export function getSearchOptions(choice: Choice | undefined): ChoiceSearchOptions {
  if (!choice) return {}
  const { zipcode, countryCode, geoCoordinates, method, store } = choice
  return {
    zipcode,
    country: countryCode,
    ...(geoCoordinates && { coordinates: geoCoordinates }),
    ...(method && { shipping: method }),
    ...(store && { pickupPoint: store.id }),
  }
}
