import type { Shop, ShopId } from './shops'

export type Names = Record<ShopId, string>

/**
 * Where a product is kept: in the warehouse and every store, the warehouse and some stores, the
 * warehouse alone, every store alone, flagship stores alone, or nowhere.
 */
export type Supply = 'everywhere' | 'mixed' | 'warehouse' | 'stores' | 'flagships' | 'none'

export const CATEGORIES = {
  kitchen: { br: 'Cozinha', us: 'Kitchen' },
  dining: { br: 'Mesa', us: 'Dining' },
  lighting: { br: 'Iluminação', us: 'Lighting' },
  decor: { br: 'Decoração', us: 'Decor' },
  textiles: { br: 'Têxteis', us: 'Textiles' },
  furniture: { br: 'Móveis', us: 'Furniture' },
} satisfies Record<string, Names>

export const COLORS = {
  clay: { br: 'Argila', us: 'Clay' },
  ochre: { br: 'Ocre', us: 'Ochre' },
  sage: { br: 'Sálvia', us: 'Sage' },
  indigo: { br: 'Índigo', us: 'Indigo' },
  rose: { br: 'Rosa', us: 'Rose' },
  forest: { br: 'Floresta', us: 'Forest' },
  chalk: { br: 'Giz', us: 'Chalk' },
} satisfies Record<string, Names>

export type Category = keyof typeof CATEGORIES
export type Color = keyof typeof COLORS

// prettier-ignore
const MODELS = [
  ['mug', 'Stoneware mug', 'Caneca de cerâmica', 'dining', 18, 'everywhere'],
  ['armchair', 'Lounge armchair', 'Poltrona de leitura', 'furniture', 549, 'warehouse'],
  ['plant', 'Potted rubber plant', 'Fícus com vaso', 'decor', 42, 'stores'],
  ['lamp', 'Dome table lamp', 'Abajur cúpula', 'lighting', 129, 'flagships'],
  ['casserole', 'Cast iron casserole', 'Panela de ferro', 'kitchen', 145, 'mixed'],
  ['cushion', 'Linen cushion', 'Almofada de linho', 'textiles', 39, 'mixed'],
  ['vase', 'Ribbed vase', 'Vaso canelado', 'decor', 48, 'mixed'],
  ['kettle', 'Pour-over kettle', 'Chaleira bico de ganso', 'kitchen', 68, 'mixed'],
  ['pendant', 'Enamel pendant light', 'Pendente esmaltado', 'lighting', 159, 'warehouse'],
  ['bowls', 'Nesting bowls', 'Trio de tigelas', 'dining', 54, 'mixed'],
  ['clock', 'Wall clock', 'Relógio de parede', 'decor', 59, 'mixed'],
  ['towels', 'Cotton towel set', 'Jogo de toalhas', 'textiles', 64, 'mixed'],
  ['teapot', 'Round teapot', 'Bule redondo', 'dining', 46, 'mixed'],
  ['stool', 'Oak stool', 'Banqueta de carvalho', 'furniture', 119, 'warehouse'],
  ['candle', 'Cedar candle', 'Vela de cedro', 'decor', 26, 'everywhere'],
  ['moka', 'Stovetop coffee maker', 'Cafeteira italiana', 'kitchen', 38, 'mixed'],
  ['mirror', 'Arch mirror', 'Espelho em arco', 'decor', 189, 'mixed'],
  ['throw', 'Wool throw', 'Manta de lã', 'textiles', 98, 'mixed'],
  ['pitcher', 'Water pitcher', 'Jarra de água', 'dining', 36, 'mixed'],
  ['board', 'Serving board', 'Tábua de servir', 'kitchen', 44, 'mixed'],
] as const

export type Shape = (typeof MODELS)[number][0]

export interface Sku {
  id: string
  names: Names
  ean: string
  reference: string
  dollars: number
}

export interface Product {
  id: string
  slug: string
  shape: Shape
  names: Names
  category: Category
  color: Color
  supply: Supply
  /** Kept in the city hubs too, so that express and same-day delivery can carry it. */
  isInHubs: boolean
  isOnSale: boolean
  showIfNotAvailable: boolean
  collections: string[]
  skus: Sku[]
}

const SOLD_OUT = [19, 58]
const STANDARD: Names = { br: 'Padrão', us: 'Standard' }
const LARGE: Names = { br: 'Grande', us: 'Large' }
const SOLD_IN_TWO_SIZES: Shape[] = ['casserole', 'cushion', 'vase']

function createSku(id: string, names: Names, dollars: number): Sku {
  return { id, names, dollars, ean: `200${id.padStart(10, '0')}`, reference: `AL-${id}` }
}

function createProduct(index: number): Product {
  const number = index + 1
  const model = MODELS[index % MODELS.length] as (typeof MODELS)[number]
  const [shape, us, br, category, dollars, supply] = model
  const colors = Object.keys(COLORS) as Color[]
  const color = colors[index % colors.length] as Color
  const isOnSale = number % 8 === 5
  return {
    id: String(number),
    slug: `${us} ${color}`.toLowerCase().replaceAll(' ', '-'),
    shape,
    names: { us: `${us}, ${COLORS[color].us}`, br: `${br}, ${COLORS[color].br}` },
    category,
    color,
    supply: SOLD_OUT.includes(number) ? 'none' : supply,
    isInHubs: category !== 'furniture' && number % 3 !== 0,
    isOnSale,
    showIfNotAvailable: number <= 20,
    collections: [
      ...(category === 'kitchen' || category === 'dining' ? ['7'] : []),
      ...(isOnSale ? ['9'] : []),
      ...(supply === 'flagships' ? ['11'] : []),
    ],
    skus: [
      createSku(`${number}1`, STANDARD, dollars),
      ...(SOLD_IN_TWO_SIZES.includes(shape)
        ? [createSku(`${number}2`, LARGE, Math.round(dollars * 1.3))]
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
