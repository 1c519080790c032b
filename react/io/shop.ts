import type { Runtime } from 'vtex.render-runtime'

import type { VtexBackendOptions } from '../backend/shop'
import type { Fields } from '../core/untrusted'
import { parseJson, toFields, toText } from '../core/untrusted'

/** The runtime as the page was loaded with it. Only this copy has the segment. */
export function getLoadedRuntime(): Runtime & { segmentToken?: string } {
  return Reflect.get(window, '__RUNTIME__') ?? {}
}

/** The token is base64 of UTF-8. */
function readSegment(): Fields {
  try {
    const bytes = atob(getLoadedRuntime().segmentToken ?? '')
    return toFields(parseJson(decodeURIComponent(escape(bytes))))
  } catch {
    return {}
  }
}

/** The session's facets when the page was drawn. */
export function getLoadedFacets(): string {
  return toText(readSegment().facets) ?? ''
}

let isPreview = false

/** Takes the location block's prop while it renders, which is before any block starts a request. */
export function setPreview(preview: boolean): void {
  isPreview = preview
}

export function getShopOptions({ account, culture, rootPath }: Runtime): VtexBackendOptions {
  const salesChannel = toText(readSegment().channel)
  return {
    account,
    country: culture?.country,
    salesChannel,
    baseUrl: rootPath,
    preview: () => isPreview,
  }
}
