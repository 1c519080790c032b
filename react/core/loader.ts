import { DeliveryError } from './errors'

const TIME_LIMIT_MS = 15000

/** Loads a chunk once, within a time limit. After a failure, the next call tries again. */
export function createLoader<Module>(importChunk: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined

  async function load(): Promise<Module> {
    let timer: ReturnType<typeof setTimeout> | undefined
    try {
      return await new Promise<Module>((resolve, reject) => {
        timer = setTimeout(reject, TIME_LIMIT_MS, 'timed out')
        importChunk().then(resolve, reject)
      })
    } catch (error) {
      loading = undefined
      throw new DeliveryError('offline', `A chunk did not load: ${error}`)
    } finally {
      if (timer) clearTimeout(timer)
    }
  }

  return () => (loading = loading ?? load())
}
