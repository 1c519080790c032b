import { readChoiceFromFacets } from '../core/search/facets'
import type { Choice } from '../core/types'
import { toFields } from '../core/untrusted'
import { assertShape, read } from './http'
import type { Shop } from './shop'
import { toUrl } from './shop'

function parseFacets(reply: unknown): string {
  const { id, namespaces } = toFields(reply)
  const { value } = toFields(toFields(toFields(namespaces).public).facets)
  const facets = value ?? ''
  assertShape((id || namespaces) && typeof facets === 'string', 'a session')
  return facets as string
}

export function readFacets(shop: Shop): Promise<string> {
  return read(shop, {
    url: toUrl(shop, 'sessions', { items: 'public.facets' }),
    credentials: 'include',
    parse: parseFacets,
    recover: (status) => (status === 204 ? { result: '' } : undefined),
  })
}

export async function readChoice(shop: Shop): Promise<Choice | undefined> {
  const choice = readChoiceFromFacets(await readFacets(shop), shop.country)
  return choice?.countryCode === shop.country ? choice : undefined
}
