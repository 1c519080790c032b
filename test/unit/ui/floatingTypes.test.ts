import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

test("our use of @floating-ui/react compiles against the library's own types too", () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
  const host = ts.createCompilerHost(options)
  // The re-export is valid as a declaration file, where it stands for the real types.
  host.readFile = (path) =>
    readFileSync(path.replace(/overlay\/floating\.d\.ts$/, 'overlay/floating.js'), 'utf8')
  const program = ts.createProgram(
    ['react/ui/overlay/Popover.tsx'],
    { ...options, types: [] },
    host,
  )

  expect(
    program.getSourceFiles().some(({ fileName }) => fileName.includes('@floating-ui/react/')),
  ).toBe(true)
  const errors = ts.getPreEmitDiagnostics(program)
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([])
}, 120_000)
