// What the two providers that vtex.store always mounts do to the session. It shares no code with
// them, or with ours. The test host and the model test both run it.

export interface Surroundings {
  country: string
  /** The facets in the segment that the page was loaded with. */
  segment: string
  lookUp(zipcode: string): Promise<number[]>
  /** The ids of the active stores, nearest first: as search has them, and as Checkout does. */
  listStores(zipcode: string): Promise<string[]>
  listCheckoutStores(zipcode: string): Promise<string[]>
  /** Replaces all of the session's facets. */
  writeFacets(facets: string): Promise<unknown>
  savePreference(id: string): void
}

interface Saved {
  zipcode?: string
  method?: string
  storeId?: string
}

/** Splits at every `:` and `=`, and so cannot read a store id that has one. */
function readSaved({ segment }: Surroundings): Saved {
  const cookie = /shipping_info=([^;]*)/.exec(document.cookie)?.[1]
  const facets = cookie ? cookie.split(':') : segment.split(/[;:]/)
  const saved = Object.fromEntries(facets.map((facet) => facet.split('=')))
  return { zipcode: saved['zip-code'], method: saved.shipping, storeId: saved.pickupPoint }
}

function write(around: Surroundings, { zipcode, method, storeId }: Saved, coordinates?: number[]) {
  const facets = Object.entries({
    'zip-code': zipcode,
    country: around.country,
    coordinates: coordinates?.join(),
    shipping: method,
    pickupPoint: storeId,
  })
    .map(([key, value]) => (zipcode && value ? `${key}=${value};` : ''))
    .join('')
  document.cookie = `shipping_info=${facets.replaceAll(';', ':')};path=/;max-age=${facets ? 1800 : 0}`
  return around.writeFacets(facets)
}

export const BEFORE_START = { isLoading: true, fulfillmentSelectionAppliedId: 0, uiRegistry: {} }

/** One mount of vtex.delivery-promise-components. Its requests go on after it has been unmounted. */
export function createOriginal(around: Surroundings, onState: (state: object) => void) {
  let state = BEFORE_START
  const set = (changes) => onState((state = { ...state, ...changes }))
  const toPickup = (id?: string) => id && { pickupPoint: { id } }

  return {
    getState: () => state,

    /** Runs twice for each mount: at once, and when the sales channel arrives. */
    async startUp() {
      const { zipcode, method } = readSaved(around)
      set({ zipcode, deliveryPromiseMethod: method })
      try {
        const coordinates = zipcode && (await around.lookUp(zipcode))
        const stores = zipcode ? await around.listStores(zipcode) : []
        if (stores.length) {
          const wanted = readSaved(around).storeId
          const found = stores.find((id) => id === wanted) ?? stores[0]
          const storeId = method === 'pickup-in-point' ? found : undefined
          if (storeId) around.savePreference(storeId)
          set({ selectedPickup: toPickup(storeId) })
          await write(around, { zipcode, method, storeId }, coordinates)
        }
      } catch {
        // It reports no failure.
      }
      set({ isLoading: false })
    },

    /** A code, or with none a clearing, from the search filters. It writes before its state says so. */
    async changeCode(zipcode?: string) {
      set({ isLoading: true })
      const geoCoordinates = zipcode && (await around.lookUp(zipcode))
      await write(around, { zipcode }, geoCoordinates)
      set({ zipcode, geoCoordinates, deliveryPromiseMethod: undefined, selectedPickup: undefined })
      set({ isLoading: false })
    },

    /** A method from the search filters. Nothing in its state tells of it until it is written. */
    async changeMethod(method: string, storeId?: string) {
      const { zipcode, geoCoordinates } = state
      await write(around, { zipcode, method, storeId }, geoCoordinates)
      set({ fulfillmentSelectionAppliedId: state.fulfillmentSelectionAppliedId + 1 })
      set({ zipcode, deliveryPromiseMethod: method, selectedPickup: toPickup(storeId) })
    },

    dispatch({ type, args }) {
      const name = /REGISTER_SHOPPER_LOCATION/.test(type) ? 'shopperLocation' : 'shippingMethod'
      if (!/REGISTER_(SHOPPER_LOCATION|SHIPPING_METHOD)_BLOCK$/.test(type)) return
      set({ uiRegistry: { ...state.uiRegistry, [name]: type.startsWith('UN') ? undefined : args } })
    },
  }
}

/** One mount of vtex.shipping-option-components. It knows stores by Checkout's ids alone. */
export async function startPredecessor(around: Surroundings) {
  const { zipcode, method } = readSaved(around)
  if (!zipcode) return
  try {
    const coordinates = await around.lookUp(zipcode)
    const stores = await around.listCheckoutStores(zipcode)
    const wanted = readSaved(around).storeId
    const storeId = wanted ? stores.find((id) => id === wanted) : stores[0]
    if (stores.length) await write(around, { zipcode, method, storeId }, coordinates)
  } catch {
    // It reports no failure.
  }
}
