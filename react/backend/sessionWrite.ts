import { getPageCookies, readCookie } from '../core/memory/cookies'
import { writeChoiceToFacets } from '../core/search/facets'
import type { Choice } from '../core/types'
import { toFields } from '../core/untrusted'
import { assertShape, write } from './http'
import { readFacets } from './session'
import type { Shop } from './shop'
import { toUrl } from './shop'

const MAX_AGE_MS = 10000

const earlyReads = new WeakMap<
  Shop,
  { facets: Promise<string>; segment: string; startedAt: number }
>()

/** Changes whenever the facets do, whoever changes them. Scripts cannot always read it. */
const getSegment = (): string | undefined => readCookie(getPageCookies(), 'vtex_segment')

function parseAcknowledgement(reply: unknown): void {
  const { sessionToken, segmentToken, namespaces } = toFields(reply)
  assertShape(sessionToken ?? segmentToken ?? namespaces, 'a session token')
}

/** Other apps keep facets here too, so an earlier read serves only while provably current. */
async function getCurrentFacets(shop: Shop): Promise<string> {
  const early = earlyReads.get(shop)
  earlyReads.delete(shop)
  if (!early || Date.now() - early.startedAt > MAX_AGE_MS) return readFacets(shop)
  const facets = await early.facets
  return early.segment === getSegment() ? facets : readFacets(shop)
}

export async function prepareWrite(shop: Shop): Promise<void> {
  const segment = getSegment()
  if (!segment) return
  const facets = readFacets(shop)
  earlyReads.set(shop, { facets, segment, startedAt: Date.now() })
  await facets.catch(() => earlyReads.delete(shop))
}

export async function writeChoice(shop: Shop, choice: Choice | undefined): Promise<void> {
  const value = writeChoiceToFacets(await getCurrentFacets(shop), choice, shop.postalCodeRule)
  await write(shop, {
    url: toUrl(shop, 'sessions'),
    credentials: 'include',
    body: { public: { facets: { value } } },
    parse: parseAcknowledgement,
  })
}
