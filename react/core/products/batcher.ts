import type { Answer } from './cache'
import { createCache, MAX_AGE_MS } from './cache'

export interface Ticket {
  /** The answer is needed now. Until then, the question only fills spare room in a request. */
  hurry(): void
  cancel(): void
}

export interface Batcher<Question, Value> {
  /** Calls back once: at once if the answer is cached, and with no value if the request fails. */
  ask(question: Question, onAnswer: (answer: Answer<Value>) => void): Ticket
  /** Aborts the requests under way. Nobody is called back after it. */
  close(): void
}

interface BatcherOptions<Question, Value> {
  /** The most questions in one request. */
  size: number
  /** Resolves to a value for each question in turn. */
  request(questions: Question[], signal: AbortSignal): Promise<Array<Value | undefined>>
  onError(error: unknown): void
}

interface Waiter<Question, Value> {
  key: string
  question: Question
  isUrgent: boolean
  onAnswer(answer: Answer<Value>): void
}

const CACHE_LIMIT = 500
/** Long enough for all the cards of one render, or of one scroll, to ask. */
const GATHER_MS = 30

/** Turns many questions into few requests, and remembers the answers. */
export function createBatcher<Question, Value>({
  size,
  request,
  onError,
}: BatcherOptions<Question, Value>): Batcher<Question, Value> {
  const cache = createCache<Value>(CACHE_LIMIT)
  const waiters = new Set<Waiter<Question, Value>>()
  const underWay = new Set<string>()
  const controller = new AbortController()
  const { signal } = controller
  let isGathering = false

  /** The urgent questions, then those after and before them, which scrolling will reach next. */
  function takeBatch(): Map<string, Question> {
    const open = Array.from(waiters).filter(({ key }) => !underWay.has(key))
    const first = open.findIndex(({ isUrgent }) => isUrgent)
    const batch = new Map<string, Question>()
    if (first < 0) return batch

    const urgent = open.filter(({ isUrgent }) => isUrgent)
    for (const waiter of urgent.concat(open.slice(first), open.slice(0, first).reverse())) {
      if (batch.size === size) break
      batch.set(waiter.key, waiter.question)
      underWay.add(waiter.key)
    }
    return batch
  }

  async function send(batch: Map<string, Question>): Promise<void> {
    let values: Array<Value | undefined> = []
    try {
      values = await request(Array.from(batch.values()), signal)
    } catch (error) {
      if (!signal.aborted) onError(error)
    }
    if (signal.aborted) return

    const expiresAt = Date.now() + MAX_AGE_MS
    const answers = new Map<string, Answer<Value>>()
    Array.from(batch.keys()).forEach((key, index) => {
      const answer = { value: values[index], expiresAt }
      underWay.delete(key)
      answers.set(key, answer)
      if (answer.value) cache.set(key, answer)
    })
    for (const waiter of Array.from(waiters)) {
      const answer = answers.get(waiter.key)
      if (answer && waiters.delete(waiter)) waiter.onAnswer(answer)
    }
  }

  function flush(): void {
    isGathering = false
    if (signal.aborted) return
    for (let batch = takeBatch(); batch.size; batch = takeBatch()) send(batch)
  }

  return {
    ask(question, onAnswer) {
      const waiter = { key: JSON.stringify(question), question, isUrgent: false, onAnswer }
      const cached = cache.get(waiter.key)
      if (cached) onAnswer(cached)
      else waiters.add(waiter)
      return {
        hurry() {
          waiter.isUrgent = true
          if (!isGathering) setTimeout(flush, GATHER_MS)
          isGathering = true
        },
        cancel: () => waiters.delete(waiter),
      }
    },

    close: () => controller.abort(),
  }
}
