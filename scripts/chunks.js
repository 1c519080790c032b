// Decides which file of the package each module goes into. A shop's bundler splits by file, and
// esbuild makes a chunk of each set of files that different lazy parts share. So what is always
// needed together is joined here, and everything else keeps a file of its own, to be dropped if unused.
import { relative, resolve } from 'node:path'

/** What every page with the header's blocks runs. */
const PAGE = [
  'backend/createVtexBackend.ts',
  'blocks/DeliveryPromiseProvider.tsx',
  'blocks/ShopperLocationSetter.tsx',
  'blocks/ShippingMethodSelector.tsx',
  'blocks/PickupPointSelector.tsx',
  'blocks/AvailabilityBadges.tsx',
]
/** What every overlay brings with it. */
const FORM = [
  'blocks/overlays/LocationForm.tsx',
  'blocks/overlays/ClearLocation.tsx',
  'ui/overlay/CloseButton.tsx',
  'ui/overlay/focus.ts',
  'ui/overlay/useDismissal.ts',
]

function findReachable(graph, roots, { lazily = false } = {}) {
  const reached = new Set(roots.map((path) => resolve('react', path)))
  for (const id of reached) {
    const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {}
    for (const other of [...importedIds, ...(lazily ? dynamicallyImportedIds : [])])
      reached.add(resolve(other))
  }
  return reached
}

export function createChunkNamer() {
  let sets
  return (moduleId, graph) => {
    sets ??= {
      page: findReachable(graph, PAGE),
      form: findReachable(graph, FORM),
      exported: findReachable(graph, ['npm/index.ts']),
      server: findReachable(graph, ['npm/core.ts', 'npm/testing.ts'], { lazily: true }),
    }
    const id = resolve(moduleId)
    const path = relative('react', id)
      .replaceAll('\\', '/')
      .replace(/\.\w+$/, '')
    if (/^(npm\/|\.\.)/.test(path)) return null
    if (sets.page.has(id)) return sets.server.has(id) ? 'core/page' : 'blocks/page'
    const isFormsAlone = sets.form.has(id) && !sets.exported.has(id) && !sets.server.has(id)
    return isFormsAlone ? 'blocks/form' : path
  }
}
