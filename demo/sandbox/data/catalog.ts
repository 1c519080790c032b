import type { Shop } from './shops'

/**
 * Where a product is kept: in the warehouse and every store, the warehouse and some stores, the
 * warehouse alone, every store alone, flagship stores alone, or nowhere.
 */
export type Supply = 'everywhere' | 'mixed' | 'warehouse' | 'stores' | 'flagships' | 'none'

export const CATEGORIES = {
  kitchen: 'Kitchen',
  dining: 'Dining',
  lighting: 'Lighting',
  decor: 'Decor',
  textiles: 'Textiles',
  furniture: 'Furniture',
}

export const COLORS = {
  clay: 'Clay',
  ochre: 'Ochre',
  sage: 'Sage',
  indigo: 'Indigo',
  rose: 'Rose',
  forest: 'Forest',
  chalk: 'Chalk',
}

export type Category = keyof typeof CATEGORIES
export type Color = keyof typeof COLORS

// prettier-ignore
const MODELS = [
  ['mug', 'Stoneware mug', 'dining', 18, 'everywhere'],
  ['armchair', 'Lounge armchair', 'furniture', 549, 'warehouse'],
  ['plant', 'Potted rubber plant', 'decor', 42, 'stores'],
  ['lamp', 'Dome table lamp', 'lighting', 129, 'flagships'],
  ['casserole', 'Cast iron casserole', 'kitchen', 145, 'mixed'],
  ['cushion', 'Linen cushion', 'textiles', 39, 'mixed'],
  ['vase', 'Ribbed vase', 'decor', 48, 'mixed'],
  ['kettle', 'Pour-over kettle', 'kitchen', 68, 'mixed'],
  ['pendant', 'Enamel pendant light', 'lighting', 159, 'warehouse'],
  ['bowls', 'Nesting bowls', 'dining', 54, 'mixed'],
  ['clock', 'Wall clock', 'decor', 59, 'mixed'],
  ['towels', 'Cotton towel set', 'textiles', 64, 'mixed'],
  ['teapot', 'Round teapot', 'dining', 46, 'mixed'],
  ['stool', 'Oak stool', 'furniture', 119, 'warehouse'],
  ['candle', 'Cedar candle', 'decor', 26, 'everywhere'],
  ['moka', 'Stovetop coffee maker', 'kitchen', 38, 'mixed'],
  ['mirror', 'Arch mirror', 'decor', 189, 'mixed'],
  ['throw', 'Wool throw', 'textiles', 98, 'mixed'],
  ['pitcher', 'Water pitcher', 'dining', 36, 'mixed'],
  ['board', 'Serving board', 'kitchen', 44, 'mixed'],
] as const

export type Shape = (typeof MODELS)[number][0]

export interface Sku {
  id: string
  name: string
  ean: string
  reference: string
  dollars: number
}

export interface Product {
  id: string
  slug: string
  shape: Shape
  name: string
  category: Category
  color: Color
  supply: Supply
  /** Kept in the city hubs too, so that express and same-day delivery can carry it. */
  isInHubs: boolean
  isOnSale: boolean
  /** A promotion splits an order of several into two lines, and the second has no same-day delivery. */
  isSplit: boolean
  showIfNotAvailable: boolean
  collections: string[]
  skus: Sku[]
}

const SOLD_OUT = [19, 58]
const SOLD_IN_TWO_SIZES: Shape[] = ['casserole', 'cushion', 'vase']

function createSku(id: string, name: string, dollars: number): Sku {
  return { id, name, dollars, ean: `200${id.padStart(10, '0')}`, reference: `AL-${id}` }
}

function createProduct(index: number): Product {
  const number = index + 1
  const model = MODELS[index % MODELS.length] as (typeof MODELS)[number]
  const [shape, name, category, dollars, supply] = model
  const colors = Object.keys(COLORS) as Color[]
  const color = colors[index % colors.length] as Color
  const isOnSale = number % 8 === 5
  return {
    id: String(number),
    slug: `${name} ${color}`.toLowerCase().replaceAll(' ', '-'),
    shape,
    name: `${name}, ${COLORS[color]}`,
    category,
    color,
    supply: SOLD_OUT.includes(number) ? 'none' : supply,
    isInHubs: category !== 'furniture' && number % 3 !== 0,
    isOnSale,
    isSplit: shape === 'kettle',
    showIfNotAvailable: number <= 20,
    collections: [
      ...(category === 'kitchen' || category === 'dining' ? ['7'] : []),
      ...(isOnSale ? ['9'] : []),
      ...(supply === 'flagships' ? ['11'] : []),
    ],
    skus: [
      createSku(`${number}1`, 'Standard', dollars),
      ...(SOLD_IN_TWO_SIZES.includes(shape)
        ? [createSku(`${number}2`, 'Large', Math.round(dollars * 1.3))]
        : []),
    ],
  }
}

/** Twenty models in three colours each. Product 7 has the SKUs 71 and 72. */
export const PRODUCTS: Product[] = Array.from({ length: 60 }, (_, index) => createProduct(index))

export interface Listing {
  product: Product
  sku: Sku
}

const LISTINGS = new Map<string, Listing>(
  PRODUCTS.flatMap((product) => product.skus.map((sku) => [sku.id, { product, sku }] as const)),
)

export function findSku(id: string): Listing | undefined {
  return LISTINGS.get(id)
}

/** In cents of the shop's currency. */
export function pricesOf({ product, sku }: Listing, shop: Shop): { list: number; selling: number } {
  const cents = (dollars: number): number =>
    Math.round(dollars * shop.priceFactor) * 100 - (shop.id === 'br' ? 10 : 0)
  return { list: cents(sku.dollars), selling: cents(sku.dollars * (product.isOnSale ? 0.8 : 1)) }
}

export function imageUrlOf(product: Product): string {
  return `/sandbox/images/${product.slug}.svg`
}
