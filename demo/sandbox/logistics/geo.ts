import type { Point } from '../data/regions'

const EARTH_RADIUS_KM = 6371

export function kilometresBetween([lon1, lat1]: Point, [lon2, lat2]: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180
  const haversine =
    Math.sin(radians(lat2 - lat1) / 2) ** 2 +
    Math.cos(radians(lat1)) * Math.cos(radians(lat2)) * Math.sin(radians(lon2 - lon1) / 2) ** 2
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine))
}

/** A longitude and a latitude, as numbers or as text, if they are on the globe. */
export function toPoint(pair: unknown): Point | undefined {
  if (!Array.isArray(pair) || pair.length !== 2) return undefined
  const [lon, lat] = pair.map((part: unknown) =>
    typeof part === 'number' || (typeof part === 'string' && part) ? Number(part) : NaN,
  ) as Point
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? [lon, lat] : undefined
}
