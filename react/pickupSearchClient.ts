import { pickupSearchClient } from './backend/pickupSearchClient'
import type { VtexBackendOptions } from './backend/shop'
import type { Place } from './core/types'
import { getLoadedRuntime, getShopOptions } from './io/shop'

type Options = Partial<VtexBackendOptions>

const withDefaults = (options?: Options): VtexBackendOptions => ({
  ...getShopOptions(getLoadedRuntime()),
  ...options,
})

export default {
  getAddress: (code: string, options?: Options) =>
    pickupSearchClient.getAddress(code, withDefaults(options)),
  getPickups: (where: Place | string, options?: Options) =>
    pickupSearchClient.getPickups(where, withDefaults(options)),
}
