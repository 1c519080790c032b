import { createContext, useContext, useEffect, useState } from 'react'

import { reportError } from '../../core/flows/context'
import { useStore } from '../../provider/useSlice'

/** With no value, the request failed. */
export interface Asked<Value> {
  value?: Value
}

export type Memo = Map<string, { result?: Asked<unknown>; done: Promise<unknown> }>

/** What has been asked, for as long as its answers may be trusted: one run of dialogs, say. */
export const MemoContext = /* @__PURE__ */ createContext<Memo>(/* @__PURE__ */ new Map())

export function recall<Value>(memo: Memo, question: unknown[]): Asked<Value> | undefined {
  return memo.get(JSON.stringify(question))?.result as Asked<Value> | undefined
}

/** Asks each question once, as soon as there is an `ask`. Undefined until it is answered. */
export function useAsked<Value>(
  question: unknown[],
  ask: (() => Promise<Value>) | undefined | false,
): Asked<Value> | undefined {
  const store = useStore()
  const memo = useContext(MemoContext)
  const [, show] = useState<unknown>()
  const result = recall<Value>(memo, question)

  useEffect(() => {
    if (result) return undefined
    const key = JSON.stringify(question)
    if (ask && !memo.has(key)) {
      const done: Promise<unknown> = ask()
        .catch((error) => reportError(store, 'products', error))
        .then((value) => memo.set(key, { result: { value }, done }))
      memo.set(key, { done })
    }
    let isWanted = true
    memo.get(key)?.done.then(() => isWanted && show({}))
    return () => {
      isWanted = false
    }
  })
  return result
}
