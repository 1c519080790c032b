import { createContext, useContext, useEffect, useRef, useState } from 'react'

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
  const key = JSON.stringify(question)
  const isAnswered = !!result
  const canAsk = !!ask
  const latest = useRef(ask)
  latest.current = ask

  useEffect(() => {
    if (isAnswered) return undefined
    if (latest.current && !memo.has(key)) {
      const done: Promise<unknown> = latest
        .current()
        .catch((error) => reportError(store, 'products', error))
        .then((value) => memo.set(key, { result: { value }, done }))
      memo.set(key, { done })
    }
    let isWanted = true
    memo.get(key)?.done.then(() => isWanted && show({}))
    return () => {
      isWanted = false
    }
  }, [store, memo, key, canAsk, isAnswered])
  return result
}
