import { expect } from '@playwright/test'
import type { CDPSession } from '@playwright/test'

import type { Shop } from '../browser/shop'
import { openAsReturning } from './measures'
import type { Bench } from './page/main'

declare const bench: Bench

/** The bytes that a heap snapshot holds in the program's own values, and in the compiler's output. */
async function weighHeap(devTools: CDPSession) {
  let text = ''
  const onChunk = ({ chunk }: { chunk: string }) => (text += chunk)
  devTools.on('HeapProfiler.addHeapSnapshotChunk', onChunk)
  await devTools.send('HeapProfiler.collectGarbage')
  await devTools.send('HeapProfiler.takeHeapSnapshot')
  devTools.off('HeapProfiler.addHeapSnapshotChunk', onChunk)

  const { snapshot, nodes } = JSON.parse(text)
  const { node_fields: fields, node_types: types } = snapshot.meta
  const bytes = { values: 0, compiled: 0 }
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[0][nodes[node]]
    const size = nodes[node + fields.indexOf('self_size')]
    if (type === 'code') bytes.compiled += size
    else if (/^(object|closure|regexp)$|string$/.test(type)) bytes.values += size
  }
  return bytes
}

async function changeCode({ page }: Shop, times: number) {
  const applied = await page.evaluate(async (count) => {
    const results = []
    for (let index = 0; index < count; index++) {
      const zipcode = `${index % 2 ? '01310' : '22250'}${100 + index}`
      results.push(await bench.dispatch({ type: 'UPDATE_ZIPCODE', args: { zipcode } }))
    }
    return results.filter(Boolean).length
  }, times)
  expect(applied).toBe(times)
}

/** Bytes gained over 200 changes to different codes, after 20 that load every chunk. */
export async function measureHeapGrowth(shop: Shop) {
  await openAsReturning(shop, '')
  const devTools = await shop.page.context().newCDPSession(shop.page)
  await changeCode(shop, 20)
  const before = await weighHeap(devTools)
  await changeCode(shop, 200)
  const after = await weighHeap(devTools)
  return { values: after.values - before.values, compiled: after.compiled - before.compiled }
}
