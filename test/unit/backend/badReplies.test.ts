import { describe, it } from 'vitest'

import { MUG, SAO_PAULO } from '../../support/sample'
import { connect } from './setup'

const CALLS = {
  getAddress: (backend) => backend.getAddress(SAO_PAULO.zipcode),
  isServed: (backend) => backend.isServed(SAO_PAULO),
  'isServed by delivery': (backend) => backend.isServed(SAO_PAULO, 'delivery'),
  getPickups: (backend) => backend.getPickups(SAO_PAULO),
  readChoice: (backend) => backend.readChoice(),
  getCart: (backend) => backend.getCart(),
  findUnavailable: (backend) => backend.findUnavailable([MUG], SAO_PAULO, 'delivery'),
  getBadges: (backend) => backend.getBadges(['1'], SAO_PAULO),
  getShippingOptions: (backend) => backend.getShippingOptions([MUG], SAO_PAULO),
  getNearestPostalCode: (backend) =>
    backend.getNearestPostalCode({ latitude: -23.56, longitude: -46.65 }),
}
const CODES = {
  status: 'service',
  html: 'service',
  truncated: 'service',
  empty: 'service',
  drop: 'offline',
}

describe.concurrent.each(Object.entries(CALLS))('%s', (name, call) => {
  // An empty object is how VTEX says that there are no stores.
  const faults = Object.entries(CODES).filter(
    ([fault]) => name !== 'getPickups' || fault !== 'empty',
  )
  it.for(faults)('never takes a %s reply for an answer', async ([fault, code], { expect }) => {
    const { backend, control } = connect()
    await control.addFault({ endpoint: '*', fault })
    await expect(call(backend)).rejects.toMatchObject({ name: 'DeliveryError', code })
  })

  it('gives the right answer after one bad reply', async ({ expect }) => {
    const { backend, control } = connect()
    await control.setClock('2027-01-04T10:00:00-03:00')
    const answer = await call(backend)
    await control.addFault({ endpoint: '*', fault: 'truncated', times: 1 })
    expect(await call(backend)).toEqual(answer)
  })
})
