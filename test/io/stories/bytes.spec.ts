import { onVtexIo, WEIGHINGS } from '../../bench/bytes'
import { expect, test } from '../store'

for (const [journey, most] of Object.entries({ returning: 1, firstVisit: 1, choosing: 1 })) {
  test(`${journey} fetches ${most} bytes at most`, async ({ store }) => {
    expect((await WEIGHINGS[journey](store, onVtexIo(''))).total).toBeLessThanOrEqual(most)
  })
}
