/* eslint-disable @typescript-eslint/no-require-imports -- webpack 4 loads only CommonJS */
const { createRequire } = require('node:module')
const { basename, dirname, join } = require('node:path')

/** Compiles a file with the app's own TypeScript. An entry publishes its default export alone. */
module.exports = function compile(source) {
  const root = this.rootContext
  const ts = createRequire(join(root, 'package.json'))('typescript')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(
    config,
    { ...ts.sys, readDirectory: () => [] },
    root,
  )
  const { outputText } = ts.transpileModule(source, {
    fileName: this.resourcePath,
    compilerOptions: { ...options, sourceMap: false },
  })
  if (dirname(this.resourcePath) !== root) return outputText

  const name = `${this.query.appId}/${basename(this.resourcePath).replace(/\..*/, '')}`
  return outputText.replace(/^export default /m, `window.__RENDER_8_COMPONENTS__['${name}'] = `)
}
