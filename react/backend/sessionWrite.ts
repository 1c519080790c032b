import { writeChoiceToFacets } from '../core/search/facets'
import type { Choice } from '../core/types'
import { toFields } from '../core/untrusted'
import { assertShape, write } from './http'
import { readFacets } from './session'
import type { Shop } from './shop'
import { toUrl } from './shop'

function parseAcknowledgement(reply: unknown): void {
  const { sessionToken, segmentToken, namespaces } = toFields(reply)
  assertShape(sessionToken ?? segmentToken ?? namespaces, 'a session token')
}

/** Other apps keep facets here too, so they are read first. */
export async function writeChoice(shop: Shop, choice: Choice | undefined): Promise<void> {
  const facets = await readFacets(shop)
  const value = writeChoiceToFacets(shop.putBack?.(facets) ?? facets, choice, shop.postalCodeRule)
  await write(shop, {
    url: toUrl(shop, 'sessions'),
    credentials: 'include',
    body: { public: { facets: { value } } },
    parse: parseAcknowledgement,
  })
}
