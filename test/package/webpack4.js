// Bundles a project's main.js with webpack 4, which reads no `exports` and transpiles no dependency.

import webpack from '../io/node_modules/webpack/lib/webpack.js'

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
