import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

import { createBatcher } from '../../../../react/core/products/batcher'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const settle = () => vi.advanceTimersByTimeAsync(100)
const range = (count: number) => Array.from({ length: count }, (_, index) => index)

function setUp(size: number) {
  const request = vi.fn<(ids: number[], signal: AbortSignal) => Promise<Array<string | undefined>>>(
    async (ids) => ids.map((id) => `about ${id}`),
  )
  const onError = vi.fn()
  const batcher = createBatcher({ size, request, onError })
  const answers: Array<[number, string | undefined]> = []
  const ask = (id: number) => batcher.ask(id, ({ value }) => answers.push([id, value]))
  const batches = () => request.mock.calls.map(([ids]) => ids)
  return { batcher, request, onError, answers, ask, batches }
}

test('nothing is asked until something is needed, and then its neighbours ride along', async () => {
  const { ask, batches } = setUp(3)
  const tickets = range(6).map(ask)
  await settle()
  expect(batches()).toEqual([])

  tickets[4]?.hurry()
  await settle()
  expect(batches()).toEqual([[4, 5, 3]])
})

test('48 cards take two requests, in whatever order they are scrolled to', async () => {
  const orders = fc.shuffledSubarray(range(48), { minLength: 48 })
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      const { ask, batches, answers } = setUp(24)
      const tickets = range(48).map(ask)
      for (const index of order) {
        tickets[index]?.hurry()
        await settle()
        expect(answers).toContainEqual([index, `about ${index}`])
      }
      expect(batches()).toHaveLength(2)
      expect(answers).toHaveLength(48)
    }),
    { seed: 5, numRuns: 10 },
  )
})

test('a question is sent once, whoever asks it before, during or after its request', async () => {
  const { ask, request, answers } = setUp(3)
  let reply = (values: string[]): unknown => values
  request.mockReturnValueOnce(new Promise((resolve) => (reply = resolve)))
  ask(1).hurry()
  ask(1).hurry()
  await settle()
  ask(1).hurry()
  await settle()
  reply(['yes'])
  await settle()
  ask(1).hurry()
  await settle()
  expect(answers).toEqual(Array(4).fill([1, 'yes']))
  expect(request).toHaveBeenCalledOnce()
})

test('a cancelled question is not sent', async () => {
  const { ask, batches } = setUp(3)
  const ticket = ask(1)
  ticket.hurry()
  ticket.cancel()
  ask(2).hurry()
  await settle()
  expect(batches()).toEqual([[2]])
})

test('an answer is kept for five minutes', async () => {
  const { ask, request } = setUp(3)
  for (const [minutes, requests] of [
    [0, 1],
    [4, 1],
    [1, 2],
  ]) {
    await vi.advanceTimersByTimeAsync(minutes * 60_000)
    ask(1).hurry()
    await settle()
    expect(request).toHaveBeenCalledTimes(requests)
  }
})

test('past 500 answers the oldest is forgotten, though everyone who waited is answered', async () => {
  const { ask, batches, answers } = setUp(501)
  for (const id of range(501)) ask(id).hurry()
  await settle()
  expect(answers).toHaveLength(501)
  ask(0).hurry()
  ask(1).hurry()
  await settle()
  expect(batches()[1]).toEqual([0])
})

test('a failure is told once, answers with nothing, and is not remembered', async () => {
  const { ask, request, onError, answers } = setUp(3)
  request.mockRejectedValueOnce(new Error('Down'))
  ask(1).hurry()
  ask(2).hurry()
  await settle()
  ask(1).hurry()
  await settle()
  expect(answers).toEqual([
    [1, undefined],
    [2, undefined],
    [1, 'about 1'],
  ])
  expect(onError).toHaveBeenCalledOnce()
})

test('closing aborts the request, and its outcome reaches nobody', async () => {
  const { batcher, ask, request, onError, answers } = setUp(1)
  request.mockImplementation(
    (_, signal) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
  )
  ask(1).hurry()
  await settle()
  ask(2).hurry()
  batcher.close()
  await settle()
  expect(request).toHaveBeenCalledOnce()
  expect(request.mock.calls[0]?.[1].aborted).toBe(true)
  expect(answers).toEqual([])
  expect(onError).not.toHaveBeenCalled()
})
