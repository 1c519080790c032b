import type { NextConfig } from 'next'

import { isSandbox, storeUrl } from './shop/settings'

/** The sandbox also serves its own product images. */
const PROXIED = isSandbox ? ['api', 'sandbox'] : ['api']

const config: NextConfig = {
  // Without it, Next.js takes the checkout around this folder for the project.
  turbopack: { root: process.cwd() },
  rewrites: async () =>
    PROXIED.map((path) => ({
      source: `/${path}/:rest*`,
      destination: `${storeUrl}/${path}/:rest*`,
    })),
}

export default config
