import { createContext, useContext, useEffect, useState } from 'react'
import { requestJson } from './storefront'

/** How many times the provider has asked for a refresh in place. */
export const RefreshContext = createContext(0)

export interface SearchResult<Reply> {
  /** The latest good reply, kept while the next one loads. */
  reply?: Reply
  status: 'loading' | 'loaded' | 'missing' | 'failed'
  retry(): void
}

/** Fetches a search URL, and again on each refresh. A reply must have the `required` field. */
export function useSearch<Reply>(url: string, required: keyof Reply): SearchResult<Reply> {
  const refreshes = useContext(RefreshContext)
  const [attempts, setAttempts] = useState(0)
  const key = `${refreshes} ${attempts} ${url}`
  const [last, setLast] = useState<Omit<SearchResult<Reply>, 'retry'> & { key: string }>()

  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    requestJson<Reply>(url, { signal }).then(
      (reply) =>
        setLast(reply[required] ? { key, reply, status: 'loaded' } : { key, status: 'failed' }),
      (error: { status?: number }) => {
        if (!signal.aborted) setLast({ key, status: error.status === 404 ? 'missing' : 'failed' })
      },
    )
    return () => controller.abort()
  }, [key, url, required])

  return {
    reply: last?.reply,
    status: last?.key === key ? last.status : 'loading',
    retry: () => setAttempts(attempts + 1),
  }
}
