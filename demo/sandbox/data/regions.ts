import type { ShopId } from './shops'

/** Longitude first. */
export type Point = [number, number]

/** A metro zone has three delivery options; a regional one has standard delivery, and a scheduled one windows. */
export type Zone = 'metro' | 'regional' | 'scheduled' | 'none'

export interface Region {
  prefix: string
  /** One whole code in the region. */
  sample: string
  city: string
  state: string
  neighborhood?: string
  point: Point
  zone: Zone
  timeZone: string
  /** Its delivery area is drawn on a map, so a simulation finds it by coordinates alone. */
  isPolygon?: boolean
  /** What the postal code look-up, or the geocoder, fails to say about the region. */
  gap?: 'coordinates' | 'city' | 'end-of-code'
}

const BRASILIA = 'America/Sao_Paulo'
const EASTERN = 'America/New_York'
const SAO_PAULO = { city: 'São Paulo', state: 'SP', zone: 'metro', timeZone: BRASILIA } as const
const RIO = { city: 'Rio de Janeiro', state: 'RJ', zone: 'metro', timeZone: BRASILIA } as const
const NEW_YORK = { city: 'New York', state: 'NY', zone: 'metro', timeZone: EASTERN } as const

/** Approximate: a code is placed by its longest matching prefix, whether or not it is in use. */
// prettier-ignore
export const REGIONS: Record<ShopId, Region[]> = {
  br: [
    { ...SAO_PAULO, prefix: '01', sample: '01310100', neighborhood: 'Bela Vista', point: [-46.6544, -23.5632] },
    { ...SAO_PAULO, prefix: '02', sample: '02011000', neighborhood: 'Santana', point: [-46.6253, -23.5025] },
    { ...SAO_PAULO, prefix: '03', sample: '03310000', neighborhood: 'Tatuapé', point: [-46.5702, -23.5451] },
    { ...SAO_PAULO, prefix: '04', sample: '04538132', neighborhood: 'Itaim Bibi', point: [-46.6817, -23.5863] },
    { ...SAO_PAULO, prefix: '05', sample: '05422000', neighborhood: 'Pinheiros', point: [-46.6891, -23.5661] },
    { ...SAO_PAULO, prefix: '09', sample: '09015000', city: 'Santo André', point: [-46.5322, -23.6572] },
    { ...RIO, prefix: '20', sample: '20040020', neighborhood: 'Centro', point: [-43.1769, -22.9053] },
    { ...RIO, prefix: '22', sample: '22250040', neighborhood: 'Botafogo', point: [-43.1823, -22.9444] },
    { prefix: '30', sample: '30140071', city: 'Belo Horizonte', state: 'MG', neighborhood: 'Funcionários', point: [-43.9345, -19.9281], zone: 'regional', timeZone: BRASILIA, isPolygon: true },
    { prefix: '90', sample: '90010150', city: 'Porto Alegre', state: 'RS', point: [-51.2287, -30.0277], zone: 'scheduled', timeZone: BRASILIA },
    { prefix: '80', sample: '80010000', city: 'Curitiba', state: 'PR', point: [-49.2699, -25.4322], zone: 'regional', timeZone: BRASILIA },
    { prefix: '690', sample: '69005040', city: 'Manaus', state: 'AM', point: [-60.0238, -3.1316], zone: 'regional', timeZone: 'America/Manaus', gap: 'end-of-code' },
    { prefix: '2397', sample: '23970000', city: 'Paraty', state: 'RJ', point: [-44.7175, -23.2196], zone: 'none', timeZone: BRASILIA },
    { prefix: '5399', sample: '53990000', city: 'Fernando de Noronha', state: 'PE', point: [-32.4108, -3.8403], zone: 'none', timeZone: 'America/Noronha' },
    { prefix: '78245', sample: '78245000', city: 'Vila Bela da Santíssima Trindade', state: 'MT', point: [-59.9506, -15.0081], zone: 'regional', timeZone: 'America/Cuiaba' },
    { prefix: '70', sample: '70040010', city: 'Brasília', state: 'DF', point: [-47.8825, -15.7942], zone: 'regional', timeZone: BRASILIA, gap: 'coordinates' },
    { prefix: '3928', sample: '39280000', city: 'Buritizeiro', state: 'MG', point: [-44.9622, -17.3511], zone: 'regional', timeZone: BRASILIA, gap: 'city' },
  ],
  us: [
    { ...NEW_YORK, prefix: '100', sample: '10001', neighborhood: 'Chelsea', point: [-73.9967, 40.7484] },
    { ...NEW_YORK, prefix: '112', sample: '11201', city: 'Brooklyn', point: [-73.9903, 40.694] },
    { ...NEW_YORK, prefix: '106', sample: '10601', city: 'White Plains', point: [-73.7652, 41.033] },
    { prefix: '941', sample: '94103', city: 'San Francisco', state: 'CA', point: [-122.4147, 37.7725], zone: 'metro', timeZone: 'America/Los_Angeles' },
    { prefix: '606', sample: '60601', city: 'Chicago', state: 'IL', point: [-87.6181, 41.8858], zone: 'regional', timeZone: 'America/Chicago' },
    { prefix: '981', sample: '98101', city: 'Seattle', state: 'WA', point: [-122.3344, 47.6109], zone: 'scheduled', timeZone: 'America/Los_Angeles' },
    { prefix: '597', sample: '59715', city: 'Bozeman', state: 'MT', point: [-111.0431, 45.6693], zone: 'regional', timeZone: 'America/Denver', gap: 'end-of-code' },
    { prefix: '0255', sample: '02554', city: 'Nantucket', state: 'MA', point: [-70.0932, 41.2725], zone: 'none', timeZone: EASTERN },
    { prefix: '997', sample: '99723', city: 'Utqiagvik', state: 'AK', point: [-156.7886, 71.2906], zone: 'none', timeZone: 'America/Anchorage' },
    { prefix: '48236', sample: '48236', city: 'Village of Grosse Pointe Shores', state: 'MI', point: [-82.8769, 42.4367], zone: 'regional', timeZone: EASTERN },
    { prefix: '200', sample: '20001', city: 'Washington', state: 'DC', point: [-77.0177, 38.9122], zone: 'regional', timeZone: EASTERN, gap: 'coordinates' },
    { prefix: '8219', sample: '82190', city: 'Yellowstone', state: 'WY', point: [-110.6744, 44.7957], zone: 'regional', timeZone: 'America/Denver', gap: 'city' },
  ],
}

const CODE_SHAPES: Record<ShopId, RegExp> = { br: /^(\d{5})-?(\d{3})$/, us: /^(\d{5})(?:-\d{4})?$/ }

/** The digits that place a code, or undefined when it is not of the country's shape. */
export function digitsOf(shop: ShopId, code: string): string | undefined {
  return CODE_SHAPES[shop].exec(code)?.slice(1).join('')
}

export function findRegion(shop: ShopId, code: string): Region | undefined {
  const digits = digitsOf(shop, code)
  return REGIONS[shop]
    .filter(({ prefix }) => digits?.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length)[0]
}
