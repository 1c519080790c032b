import { toAlpha3 } from '../place/postal/country'

const KM_PER_MILE = 1.609344

/** A distance in the unit of the country's road signs, such as "1.8 km" or "12 mi". */
export function formatDistance(km: number, country: string, locale: string): string {
  const inMiles = ['GBR', 'USA', 'VIR'].includes(toAlpha3(country))
  // "0 km" would read as missing data.
  const distance = Math.max(inMiles ? km / KM_PER_MILE : km, 0.1)
  // Not written in the call, where TypeScript 3.9 would refuse `unit`.
  const options = {
    style: 'unit' as const,
    unit: inMiles ? 'mile' : 'kilometer',
    maximumFractionDigits: distance < 10 ? 1 : 0,
  }
  return distance.toLocaleString(locale, options)
}
