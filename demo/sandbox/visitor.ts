import { BROWSER_COOKIE } from './browsers'
import { createControl, type SandboxControl } from './client'
import { newId } from './state'

/** Stands in for one browser, where there is none. */
export interface Visitor {
  /** Keeps cookies, and takes paths as well as whole URLs. */
  fetch: typeof fetch
  cookies: Map<string, string>
  control: SandboxControl
}

export function createVisitor(origin: string): Visitor {
  const cookies = new Map([[BROWSER_COOKIE, newId()]])
  // Held now, so that a test can put the visitor's fetch in the global one's place.
  const send = globalThis.fetch

  const visit: typeof fetch = async (input, init) => {
    const target = input instanceof Request ? input : undefined
    const headers = new Headers(init?.headers ?? target?.headers)
    headers.set('Cookie', [...cookies].map(([name, value]) => `${name}=${value}`).join('; '))
    const response = await send(target ?? new URL(String(input), origin), { ...init, headers })
    for (const header of response.headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(header) ?? []
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    return response
  }

  return { fetch: visit, cookies, control: createControl(visit) }
}
