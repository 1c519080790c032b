// An ESLint rule. The published ones pass over type imports, which tie files together just the same.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const ENDINGS = ['.ts', '.tsx', '/index.ts']

function findImports(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const paths = ENDINGS.map((ending) => resolve(dirname(file), fileName + ending))
    const path = fileName.startsWith('.') && paths.find(existsSync)
    return path ? { path, pos } : []
  })
}

/** The files along some way from `file` to `goal`. */
function findWay(file, goal, seen) {
  if (file === goal) return [file]
  if (seen.has(file)) return undefined
  seen.add(file)
  for (const { path } of findImports(file, readFileSync(file, 'utf8'))) {
    const way = findWay(path, goal, seen)
    if (way) return [file, ...way]
  }
  return undefined
}

export default {
  create: ({ cwd, filename, report, sourceCode }) => ({
    Program() {
      const seen = new Set()
      for (const { path, pos } of findImports(filename, sourceCode.text)) {
        const way = findWay(path, filename, seen)?.map((file) => relative(cwd, file))
        if (!way) continue
        const message = `This import closes a circle: ${way.join(' -> ')}`
        report({ loc: sourceCode.getLocFromIndex(pos), message })
      }
    },
  }),
}
