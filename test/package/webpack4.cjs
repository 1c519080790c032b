// Bundles a project's main.js with webpack 4, which reads no `exports` and transpiles no dependency.

const webpack = require('../io/node_modules/webpack')

const config = {
  mode: 'production',
  entry: './main.js',
  output: { publicPath: '/' },
  optimization: { minimize: false },
  performance: false,
}

webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
})
