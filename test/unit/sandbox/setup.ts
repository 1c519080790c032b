import { afterAll, beforeAll, beforeEach } from 'vitest'
import { startSandbox } from '../../../demo/sandbox/serve'
import { createVisitor } from '../../../demo/sandbox/visitor'

/** A Monday morning in São Paulo, before every cut-off. */
export const MONDAY = '2027-01-04T10:00:00-03:00'
export const CHECKOUT = '/api/checkout/pub'
export const V1 = '/api/intelligent-search/v1'

let sandbox
export let visitor
export let control

export const newVisitor = () => createVisitor(sandbox.url)

beforeAll(async () => {
  sandbox = await startSandbox({ now: () => Date.parse(MONDAY) })
})
beforeEach(() => {
  visitor = newVisitor()
  control = visitor.control
})
afterAll(() => sandbox.close())

export const send = (path, body?, method = body ? 'POST' : 'GET') =>
  visitor.fetch(path, { method, body: body && JSON.stringify(body) })

export const json = async (path, body?, method?) => (await send(path, body, method)).json()

export async function refusalOf(path, body?) {
  const response = await send(path, body)
  return [response.status, (await response.json()).error?.code]
}
