// Replies reach the page in waves: all that are outstanding, at once. A wave is one round trip,
// however fast or slow the machine is.

export interface Call {
  url: string
  method: string
  wave: number
}

let outstanding: Array<Promise<() => void>> = []
export const network = { wave: 0, calls: [] as Call[], isQuiet: true }

async function deliverWaves() {
  network.isQuiet = false
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve))
    if (!outstanding.length) break
    // Whatever is asked for while these are on their way travels with them.
    for (let count = 0; count < outstanding.length;) {
      count = outstanding.length
      await Promise.all(outstanding)
    }
    const wave = await Promise.all(outstanding)
    outstanding = []
    network.wave++
    wave.forEach((deliver) => deliver())
  }
  network.isQuiet = true
}

export const fetchInWaves: typeof fetch = (url, init) =>
  new Promise((resolve, reject) => {
    network.calls.push({ url: String(url), method: init?.method ?? 'GET', wave: network.wave + 1 })
    const exchange = async () => {
      const response = await fetch(url, init)
      const text = await response.text()
      return () => resolve(Object.assign(response, { text: async () => text }))
    }
    outstanding.push(exchange().catch((error) => () => reject(error)))
    if (network.isQuiet) deliverWaves()
  })
