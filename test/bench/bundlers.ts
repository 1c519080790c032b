// Bundles one small shop from the built package, with React in files of its own.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import * as esbuild from 'esbuild'
import { build } from 'vite'

const ENTRY = 'test/bench/shop/main.js'
const REACT = ['react', 'react-dom', 'react-dom/client', 'react/jsx-runtime']
const define = { 'process.env.NODE_ENV': '"production"' }

export const BUNDLERS = {
  vite: (outDir: string, input = ENTRY) =>
    build({
      configFile: false,
      logLevel: 'error',
      base: './',
      build: {
        outDir,
        cssCodeSplit: false,
        rolldownOptions: {
          input,
          external: REACT,
          output: { entryFileNames: 'main.js', assetFileNames: 'main.css' },
        },
      },
    }),
  esbuild: (outdir: string, input = ENTRY) =>
    esbuild.build({
      entryPoints: { main: input },
      outdir,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      external: REACT,
      define,
      // Ours would lead it to the source, and not to the package.
      tsconfigRaw: {},
    }),
}

/** React is CommonJS, so each of its names has to be exported in so many words. */
async function bundleReact(outdir: string) {
  const entryPoints = []
  mkdirSync('.cache/react', { recursive: true })
  for (const [index, id] of REACT.entries()) {
    const names = Object.keys((await import(id)).default)
    entryPoints.push(`.cache/react/${index}.js`)
    writeFileSync(
      entryPoints[index],
      `import all from '${id}'; export default all; export const { ${names} } = all`,
    )
  }
  await esbuild.build({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', define })
}

/** Each bundler's shop is then at `/{name}/`. */
export async function bundleShops(root: string) {
  await bundleReact(`${root}/react`)
  const imports = Object.fromEntries(REACT.map((id, index) => [id, `/react/${index}.js`]))
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    rmSync(`${root}/${name}`, { recursive: true, force: true })
    await bundle(`${root}/${name}`)
    writeFileSync(
      `${root}/${name}/index.html`,
      `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="main.css"><div id="root"></div>
      <script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="main.js"></script>`,
    )
  }
}
