import { onVtexIo, WEIGHINGS } from '../../bench/bytes'
import { expect, test } from '../store'

for (const [journey, most] of Object.entries({
  returning: 44_300,
  firstVisit: 65_500,
  choosing: 109_200,
})) {
  test(`${journey} fetches ${most} bytes at most`, async ({ store }) => {
    expect((await WEIGHINGS[journey](store, onVtexIo(''))).total).toBeLessThanOrEqual(most)
  })
}
