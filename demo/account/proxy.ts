// Puts an account's APIs on the demo's origin: the paths and cookies of docs/headless.md, and no others.

import { getRequestListener } from '@hono/node-server'
import type { Connect } from 'vite'
import { FORGET_PATH } from './account'

const ROUTES = [
  { path: /^\/api\/sessions\/?$/, cookies: ['vtex_session', 'vtex_segment'] },
  { path: /^\/api\/checkout\/pub\//, cookies: ['checkout.vtex.com', 'CheckoutOrderFormOwnership'] },
  { path: /^\/api\/(delivery-promises-bff|intelligent-search)\//, cookies: [] },
]
const TIME_LIMIT_MS = 30_000

const nameOf = (cookie: string): string => cookie.split('=')[0]?.trim() ?? ''

/** The demo is on plain HTTP, at another host than VTEX's. */
function toLocalCookie(header: string): string {
  const [pair, ...attributes] = header.split(';')
  const kept = attributes.filter(
    (it) => !/^(domain|secure|samesite|partitioned)$/i.test(nameOf(it)),
  )
  return [pair, ...kept, ' SameSite=Lax'].join(';')
}

function pick(from: Headers, names: string[]): Headers {
  return new Headers([...from].filter(([name]) => names.includes(name)))
}

function refuse(status: number, message: string): Response {
  return Response.json({ error: { message } }, { status })
}

function forget(): Response {
  const names = ROUTES.flatMap(({ cookies }) => cookies)
  const headers = names.map((name): [string, string] => [
    'set-cookie',
    `${name}=; Path=/; Max-Age=0`,
  ])
  return new Response(null, { status: 204, headers })
}

async function relay(request: Request, upstream: string): Promise<Response> {
  // Parsing has resolved any `..`, but not one behind an encoded slash.
  const { origin, pathname, search } = new URL(request.url)
  if ((request.headers.get('origin') ?? origin) !== origin)
    return refuse(403, 'Only the demo may call this.')
  if (pathname === FORGET_PATH && request.method === 'POST') return forget()
  const route =
    !/(\.|%2e){2}(%2f|%5c|;)/i.test(pathname) && ROUTES.find(({ path }) => path.test(pathname))
  if (!route) return refuse(404, 'The proxy does not relay this path.')

  const isListed = (cookie: string): boolean => route.cookies.includes(nameOf(cookie))
  const headers = pick(request.headers, ['accept', 'content-type'])
  const cookie = request.headers.get('cookie')?.split(';').filter(isListed).join(';').trim()
  if (cookie) headers.set('cookie', cookie)
  try {
    const reply = await fetch(upstream + pathname + search, {
      method: request.method,
      headers,
      body: ['GET', 'HEAD'].includes(request.method) ? undefined : await request.arrayBuffer(),
      redirect: 'manual',
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    })
    const back = pick(reply.headers, ['content-type', 'retry-after'])
    back.set('cache-control', 'no-store')
    for (const header of reply.headers.getSetCookie().filter(isListed))
      back.append('set-cookie', toLocalCookie(header))
    return new Response(reply.body && (await reply.arrayBuffer()), {
      status: reply.status,
      headers: back,
    })
  } catch {
    return refuse(502, `${upstream} did not answer.`)
  }
}

export function createProxy(upstream: string): Connect.NextHandleFunction {
  const listener = getRequestListener((request) => relay(request, upstream), {
    overrideGlobalObjects: false,
  })
  return (request, response, next) =>
    request.url?.startsWith('/api/') || request.url === FORGET_PATH
      ? listener(request, response)
      : next()
}
