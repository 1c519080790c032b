import { mkdirSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import type { Rolldown } from 'vite'

export const HEADER_AND_BADGES = [
  'DeliveryPromiseProvider',
  'createVtexBackend',
  'ShopperLocationSetter',
  'ShippingMethodSelector',
  'PickupPointSelector',
  'AvailabilityBadges',
]

/** Bundles these exports of the built package, minified, without React. Sizes are gzipped bytes. */
export async function bundle(names: string[]) {
  const entry = '.cache/bytes/entry.js'
  mkdirSync('.cache/bytes', { recursive: true })
  writeFileSync(entry, `export { ${names.join()} } from 'delivery-promise-components'`)
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      // As a library, it comes without Vite's own chunk loader, which the shop has anyway.
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: ['react', 'react-dom'],
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: false },
      },
    },
  })) as Rolldown.RolldownOutput[]

  const chunks = output.filter((file) => file.type === 'chunk')
  const eager = new Set(chunks.filter((chunk) => chunk.isEntry))
  for (const { imports } of eager) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk)
  }
  const sum = (some: typeof chunks) =>
    some.reduce((total, { code }) => total + gzipSync(code, { level: 9 }).length, 0)
  return {
    eager: sum([...eager]),
    total: sum(chunks),
    eagerModules: [...eager].flatMap((chunk) => chunk.moduleIds),
    chunks,
  }
}
