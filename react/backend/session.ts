import type { DeliveryBackend } from '../core/backend'
import { readChoiceFromFacets, writeChoiceToFacets } from '../core/facets'
import { getPageCookies, readCookie } from '../core/memory/cookies'
import { toFields } from '../core/untrusted'
import { assertShape, read, write } from './http'
import type { Shop } from './shop'
import { toUrl } from './shop'

type SessionMethods = Required<Pick<DeliveryBackend, 'readChoice' | 'writeChoice' | 'prepareWrite'>>

const MAX_AGE_MS = 10000

/** Changes whenever the facets do, whoever changes them. Scripts cannot always read it. */
const getSegment = (): string | undefined => readCookie(getPageCookies(), 'vtex_segment')

function parseFacets(reply: unknown): string {
  const { id, namespaces } = toFields(reply)
  const { value } = toFields(toFields(toFields(namespaces).public).facets)
  const facets = value ?? ''
  assertShape((id || namespaces) && typeof facets === 'string', 'a session')
  return facets as string
}

function parseAcknowledgement(reply: unknown): void {
  const { sessionToken, segmentToken, namespaces } = toFields(reply)
  assertShape(sessionToken ?? segmentToken ?? namespaces, 'a session token')
}

export function createSessionMethods(shop: Shop): SessionMethods {
  let prepared: { facets: Promise<string>; segment?: string; startedAt: number } | undefined

  const readFacets = (): Promise<string> =>
    read(shop, {
      url: toUrl(shop, 'sessions', { items: 'public.facets' }),
      credentials: 'include',
      parse: parseFacets,
      recover: (status) => (status === 204 ? { result: '' } : undefined),
    })

  /** Other apps keep facets here too, so an earlier read serves only while provably current. */
  async function getCurrentFacets(): Promise<string> {
    const early = prepared
    prepared = undefined
    if (!early || Date.now() - early.startedAt > MAX_AGE_MS) return readFacets()
    const facets = await early.facets
    return early.segment === getSegment() ? facets : readFacets()
  }

  return {
    async readChoice() {
      const choice = readChoiceFromFacets(await readFacets(), shop.country)
      return choice?.countryCode === shop.country ? choice : undefined
    },

    async prepareWrite() {
      const segment = getSegment()
      prepared = segment ? { facets: readFacets(), segment, startedAt: Date.now() } : undefined
      await prepared?.facets.catch(() => (prepared = undefined))
    },

    async writeChoice(choice) {
      const value = writeChoiceToFacets(await getCurrentFacets(), choice, shop.postalCodeRule)
      await write(shop, {
        url: toUrl(shop, 'sessions'),
        credentials: 'include',
        body: { public: { facets: { value } } },
        parse: parseAcknowledgement,
      })
    },
  }
}
