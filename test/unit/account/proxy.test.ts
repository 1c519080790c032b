import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest'

import { createProxy } from '../../../demo/account/proxy'
import { readAccount } from '../../../demo/account/settings'

const seen = []
const servers = []
let port

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  servers.push(server)
  return server.address()['port']
}

/** Not `fetch`, which would tidy the path. */
async function send(path, headers = {}) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, headers }).end(),
    'response',
  )
  return response.resume()
}

beforeAll(async () => {
  const upstream = await listen(({ url, headers }, response) => {
    seen.push({ url, headers })
    response.setHeader('set-cookie', [
      'vtex_session=new; Domain=shop.example; Path=/; Secure; SameSite=None; HttpOnly',
      'tracker=1',
    ])
    response.writeHead(url.includes('moved') ? 302 : 200, { location: '/api/private' }).end('{}')
  })
  const proxy = createProxy(`http://127.0.0.1:${upstream}`)
  port = await listen((incoming, response) =>
    proxy(incoming, response, () => response.writeHead(404).end()),
  )
})
beforeEach(() => void seen.splice(0))
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

it("relays each path's own cookies, both ways, and no other credential", async () => {
  const headers = {
    cookie: 'mine=1; vtex_session=old; checkout.vtex.com=__ofid=7',
    authorization: 'Basic x',
  }
  const reply = await send('/api/sessions?items=a', headers)
  await send('/api/checkout/pub/orderForm', headers)
  await send('/api/intelligent-search/v1/facets', headers)
  expect(seen.map((it) => it.headers.cookie)).toEqual([
    'vtex_session=old',
    'checkout.vtex.com=__ofid=7',
    undefined,
  ])
  expect(seen[0].headers.authorization).toBeUndefined()
  expect(reply.headers['set-cookie']).toEqual(['vtex_session=new; Path=/; HttpOnly; SameSite=Lax'])
})

it.each([
  '/api/oms/pvt/orders',
  '/api/checkout/pvt/configuration',
  '/api/sessions-other',
  '/api/checkout/pub/../pvt/x',
  '/api/checkout/pub/%2e%2e/pvt/x',
  '/api/checkout/pub/..%2fpvt/x',
  '/sandbox/state',
])('does not relay %s', async (path) => {
  expect((await send(path)).statusCode).toBeOneOf([400, 404])
  expect(seen).toEqual([])
})

it("refuses another site's page, and follows no redirect", async () => {
  expect((await send('/api/sessions', { origin: 'http://other.example' })).statusCode).toBe(403)
  const { statusCode, headers } = await send('/api/checkout/pub/moved')
  expect([statusCode, headers.location, seen.length]).toEqual([302, undefined, 1])
})

it.each([
  [{ VTEX_ACCOUNT: 'myshop' }, 'VTEX_COUNTRY'],
  [{ VTEX_ACCOUNT: 'a.b', VTEX_COUNTRY: 'BRA' }, 'VTEX_ACCOUNT'],
  [{ VTEX_BASE_URL: 'http://127.0.0.1' }, 'needs VTEX_ACCOUNT'],
  [{ VTEX_ACCOUNT: 'a', VTEX_COUNTRY: 'BR', VTEX_BASE_URL: 'shop' }, 'VTEX_BASE_URL'],
  [{ VTEX_ACCOUNT: 'a', VTEX_COUNTRY: 'BR', VTEX_CURRENCY: 'R$' }, 'VTEX_CURRENCY'],
])('names what is wrong with %j', (env, said) => {
  expect(() => readAccount(env)).toThrow(said)
})
