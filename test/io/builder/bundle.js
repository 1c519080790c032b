// Bundles the app the way the react builder is known to: webpack 4, with dependencies untranspiled
// and the page's modules left out. Prints the outcome as JSON.

import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import { join } from 'node:path'
import webpack from 'webpack'

const { source, assets, appId, entryFiles, dependencies } = JSON.parse(process.argv[2])

function findExternal(context, request, done) {
  const isSupplied = ['react', 'react-dom', 'react-intl', ...dependencies].some(
    (name) => request === name || (name.startsWith('vtex.') && request.startsWith(`${name}/`)),
  )
  done(null, isSupplied ? `var window.__MODULES__['${request}']` : undefined)
}

const config = {
  mode: 'production',
  context: source,
  entry: Object.fromEntries(entryFiles.map((file) => [file.replace(/\..*/, ''), `./${file}`])),
  output: { path: assets, publicPath: '/assets/', chunkFilename: '[name].js' },
  externals: [findExternal],
  resolve: { extensions: ['.ts', '.tsx', '.js'], modules: [join(source, 'node_modules')] },
  resolveLoader: { modules: [join(import.meta.dirname, '../node_modules')] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: join(import.meta.dirname, 'loader.cjs'), options: { appId } },
      { test: /\.global\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
    ],
    strictExportPresence: true,
  },
  plugins: [new MiniCssExtractPlugin()],
  optimization: {
    // Entries share the modules of sub-folders, and with them the page's state.
    runtimeChunk: 'single',
    splitChunks: {
      cacheGroups: { common: { name: 'common', chunks: 'initial', minChunks: 2, enforce: true } },
    },
  },
  node: false,
  performance: false,
}

webpack(config, (error, stats) => {
  if (error) throw error
  const { errors, warnings, entrypoints } = stats.toJson({ modules: false, chunks: false })
  const files = Object.entries(entrypoints).map(([name, entry]) => [name, entry.assets])
  console.log(JSON.stringify({ errors, warnings, files: Object.fromEntries(files) }))
})
