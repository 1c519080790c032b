import type { Runtime } from 'vtex.render-runtime'

import type { VtexBackendOptions } from '../backend/shop'
import { parseJson, toFields, toText } from '../core/untrusted'

/** The runtime as the page was loaded with it. Only this copy has the segment. */
export function getLoadedRuntime(): Runtime & { segmentToken?: string } {
  return Reflect.get(window, '__RUNTIME__') ?? {}
}

function readSalesChannel(): string | undefined {
  try {
    return toText(toFields(parseJson(atob(getLoadedRuntime().segmentToken ?? ''))).channel)
  } catch {
    return undefined
  }
}

export function getShopOptions({ account, culture, rootPath }: Runtime): VtexBackendOptions {
  return { account, country: culture?.country, salesChannel: readSalesChannel(), baseUrl: rootPath }
}
