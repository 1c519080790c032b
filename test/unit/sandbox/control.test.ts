import { describe, expect, it } from 'vitest'
import { createSandbox } from '../../../demo/sandbox/app'
import { CHECKOUT, control, json, newVisitor, send, visitor } from './setup'

const READ = '/api/sessions?items=public.facets'
const facetsBody = (value) => ({ public: { facets: { value } } })
const write = (value, prefix = '') => send(`${prefix}/api/sessions`, facetsBody(value))
const segment = () =>
  JSON.parse(Buffer.from(visitor.cookies.get('vtex_segment'), 'base64').toString())
const untilRequested = () =>
  expect.poll(async () => (await control.state()).requests).toHaveLength(1)

describe('sessions', () => {
  it('creates one on the first read, with no facets', async () => {
    expect((await json(READ)).namespaces).toEqual({})
    expect(segment()).toMatchObject({ countryCode: 'BRA', channel: '1' })
    expect((await control.state()).hasSession).toBe(true)
  })

  it('keeps facets as written, and copies them to the segment with hashes', async () => {
    const facets = 'marca=Café;zip-code=01310100;country=BRA'
    expect((await write(facets)).status).toBe(201)
    expect((await json(READ)).namespaces.public.facets.value).toBe(facets)
    expect(segment().facets).toMatch(
      new RegExp(`^${facets};deliveryZonesHash=\\w{32};pickupPointsHash=`),
    )
  })

  it('changes the segment cookie when the facets change, and only then', async () => {
    await write('zip-code=01310100')
    const before = visitor.cookies.get('vtex_segment')
    await control.setClock('2027-02-01T00:00:00Z')
    await send('/api/sessions', { public: { other: { value: 'x' } } }, 'PATCH')
    expect(visitor.cookies.get('vtex_segment')).toBe(before)
    await write('')
    expect(segment().facets).toBe('')
  })

  it('expires, and leaves the cart', async () => {
    await control.seed({ facets: 'a=1', items: [{ id: '11' }] })
    expect(await control.expireSession()).toMatchObject({
      facets: null,
      cart: { items: [{ id: '11' }] },
    })
    expect(visitor.cookies.has('vtex_segment')).toBe(false)
  })
})

describe('isolation', () => {
  it('keeps shops apart, by prefix or by account', async () => {
    await write('shop=us', '/us')
    await write('shop=br')
    expect((await json(`${READ}&an=alamedaus`)).namespaces.public.facets.value).toBe('shop=us')
    expect((await json(`/br${READ}`)).namespaces.public.facets.value).toBe('shop=br')
  })

  it("keeps one browser's state, faults and log from another", async () => {
    await write('a=1')
    await control.addFault({ endpoint: '*', fault: 'status' })
    const other = newVisitor()
    expect(await other.control.state()).toMatchObject({ facets: null, faults: [], requests: [] })
    expect((await other.fetch(READ)).status).toBe(200)
  })

  it('gives a cookie to a browser that has none', async () => {
    const response = await createSandbox().request(`${CHECKOUT}/orderForm`)
    expect(response.headers.getSetCookie().join()).toMatch(/sandbox_browser=\w{32}/)
  })

  it('resets everything, and a write in flight does not come back', async () => {
    await control.seed({ facets: 'a=1', items: [{ id: '11' }] })
    await control.addFault({ endpoint: 'sessionWrite', fault: 'hang' })
    const late = write('a=2')
    await untilRequested()
    await control.reset()
    await late
    expect(await control.state()).toMatchObject({
      facets: null,
      cart: { items: [] },
      faults: [],
      requests: [],
    })
  })
})

describe('faults', () => {
  it('fails the chosen calls of one endpoint, and logs them', async () => {
    await control.addFault({
      endpoint: 'sessionRead',
      fault: 'status',
      status: 429,
      retryAfter: 2,
      skip: 1,
      times: 1,
    })
    await write('a=1')
    await send(READ)
    expect((await send(READ)).headers.get('Retry-After')).toBe('2')
    await send(READ)
    expect((await control.state()).requests).toMatchObject([
      { endpoint: 'sessionWrite', status: 201, body: facetsBody('a=1') },
      { endpoint: 'sessionRead', status: 200, url: READ },
      { status: 429, fault: 'status' },
      { status: 200 },
    ])
  })

  it.each([
    ['html', /^<!doctype html>/],
    ['truncated', /^\{.*[^}]$/],
    ['empty', /^\{\}$/],
  ])('answers %s with a 200, and writes nothing', async (fault, body) => {
    await control.addFault({ endpoint: 'sessionWrite', fault })
    const response = await write('a=1')
    expect(response.status).toBe(200)
    expect(await response.text()).toMatch(body)
    expect((await control.state()).facets).toBeNull()
  })

  it.each([false, true])('drops the connection, with applied: %s', async (applied) => {
    await control.addFault({ endpoint: 'sessionWrite', fault: 'drop', applied })
    await expect(write('a=1')).rejects.toThrow(TypeError)
    expect((await control.state()).facets).toBe(applied ? 'a=1' : null)
  })

  it('sends no cookie for a write that landed but failed', async () => {
    await control.addFault({ endpoint: 'sessionWrite', fault: 'status', applied: true })
    expect((await write('a=1')).status).toBe(500)
    expect((await control.state()).facets).toBe('a=1')
    expect(visitor.cookies.has('vtex_segment')).toBe(false)
  })

  it.each([false, true])('hangs until the caller gives up, with applied: %s', async (applied) => {
    await control.addFault({ endpoint: 'sessionWrite', fault: 'hang', applied })
    const caller = new AbortController()
    const body = JSON.stringify(facetsBody('a=1'))
    const pending = visitor.fetch('/api/sessions', { method: 'POST', body, signal: caller.signal })
    await untilRequested()
    caller.abort()
    await expect(pending).rejects.toThrow(/abort/)
    expect((await control.state()).facets).toBe(applied ? 'a=1' : null)
  })

  it('holds one write back while a later one overtakes it', async () => {
    await control.addFault({ endpoint: 'sessionWrite', fault: 'hang', match: 'first' })
    const first = write('order=first')
    await untilRequested()
    await write('order=second')
    await control.release()
    expect((await first).status).toBe(201)
    expect((await control.state()).facets).toBe('order=first')
  })

  it('leaves a slow call unanswered while others are served', async () => {
    await control.addFault({ endpoint: 'sessionRead', latency: 60_000 })
    send(READ).catch(() => {})
    await untilRequested()
    await write('a=1')
    expect((await control.state()).requests.map(({ status }) => status)).toEqual([undefined, 201])
  })

  it('names what is wrong with a switch', async () => {
    await expect(control.addFault({ endpoint: 'session', fault: 'drop' })).rejects.toThrow(
      /"endpoint" must be one of postalCode/,
    )
    await expect(control.addFault({ endpoint: '*', fault: 'drop', time: 1 })).rejects.toThrow(
      /Unknown field "time"/,
    )
    await expect(control.seed({ items: [{ id: '0' }] })).rejects.toThrow(/id of a SKU/)
    await expect(control.changeStores({ close: 'moon' })).rejects.toThrow(/no store "moon"/)
  })
})
