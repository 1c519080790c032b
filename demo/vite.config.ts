import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig, runnerImport, type PreviewServer, type ViteDevServer } from 'vite'
import type * as Sandbox from './sandbox/middleware'

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

async function mountSandbox({ middlewares }: ViteDevServer | PreviewServer): Promise<void> {
  // Not a plain import: Vite warns of each extensionless path that its config file reaches.
  const { module } = await runnerImport<typeof Sandbox>(pathTo('sandbox/middleware.ts'))
  middlewares.use(module.createSandboxMiddleware())
}

export default defineConfig({
  root: pathTo('.'),
  appType: 'mpa',
  plugins: [
    react(),
    { name: 'sandbox', configureServer: mountSandbox, configurePreviewServer: mountSandbox },
  ],
  resolve: {
    alias: {
      'delivery-promise-components/core': pathTo('../react/npm/core.ts'),
      'delivery-promise-components/styles.css': pathTo('../react/ui/styles.ts'),
      'delivery-promise-components': pathTo('../react/npm/index.ts'),
    },
  },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: { rolldownOptions: { input: [pathTo('index.html'), pathTo('shop.html')] } },
})
