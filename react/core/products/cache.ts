export interface Answer<Value> {
  /** Undefined when the shop failed, or did not say. */
  value?: Value
  expiresAt: number
}

export interface Cache<Value> {
  get(key: string): Answer<Value> | undefined
  set(key: string, answer: Answer<Value>): void
}

/** Short, because a promise changes at each cut-off time and at midnight. */
export const MAX_AGE_MS = 5 * 60 * 1000

/** Keeps answers until they expire. Past the limit, the oldest make room. */
export function createCache<Value>(limit: number): Cache<Value> {
  const answers = new Map<string, Answer<Value>>()
  return {
    get(key) {
      const answer = answers.get(key)
      return answer && answer.expiresAt > Date.now() ? answer : undefined
    },

    set(key, answer) {
      // A map keeps the order in which its keys were first set.
      answers.delete(key)
      answers.set(key, answer)
      if (answers.size > limit) answers.delete(answers.keys().next().value as string)
    },
  }
}
