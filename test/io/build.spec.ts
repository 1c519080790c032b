// Builds the app as VTEX IO would, and the host that the stories then run it in.

import { expect, test } from '@playwright/test'
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'

import { APP_ID, ASSETS, ENTRIES, ENTRY_FILES, manifest, read, ROOT, SOURCE, TOOLS } from './app'
import { install } from './install'

test.describe.configure({ mode: 'serial' })

function runNode(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: SOURCE,
    encoding: 'utf8',
  })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

test.beforeAll(() => {
  test.setTimeout(600_000)
  install(TOOLS)
  rmSync(ASSETS, { recursive: true, force: true })
  for (const name of existsSync(SOURCE) ? readdirSync(SOURCE) : []) {
    if (name !== 'node_modules') rmSync(join(SOURCE, name), { recursive: true })
  }
  cpSync(join(ROOT, 'react'), SOURCE, { recursive: true })
})

test('react/ installs alone with Yarn 1, frozen', () => {
  const yarn = join(TOOLS, 'node_modules/yarn/bin/yarn.js')
  const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim()
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--non-interactive']
  expect(runNode(yarn, 'install', ...flags, '--registry', registry)).toContain('v1.22')

  // Without `resolved` lines, it takes exact versions in package.json to hold Yarn to the lockfile.
  const locked = [...read('react/yarn.lock').matchAll(/^"?(@?[^@\s]+)@.*\n {2}version "(.*)"/gm)]
  expect(locked.length).toBeGreaterThan(2)
  for (const [, name, version] of locked) {
    const path = join(SOURCE, 'node_modules', name, 'package.json')
    expect(JSON.parse(readFileSync(path, 'utf8')).version, name).toBe(version)
  }
})

test('react/ has no errors under TypeScript 3.9.7', () => {
  const tsc = join(SOURCE, 'node_modules/typescript/bin/tsc')
  expect(runNode(tsc, '--version').trim()).toBe('Version 3.9.7')
  runNode(tsc, '--noEmit', '--listFiles')
    .trim()
    .split('\n')
    // The copy lies inside the checkout, whose packages must not stand in for missing ones.
    .forEach((file) => expect(file).toContain(SOURCE))
})

test('webpack 4 builds every entry', () => {
  const dependencies = Object.keys(manifest.dependencies)
  const options = { source: SOURCE, assets: ASSETS, appId: APP_ID, entryFiles: ENTRY_FILES }
  const { errors, warnings, files } = JSON.parse(
    runNode(
      '--openssl-legacy-provider',
      join(TOOLS, 'builder/bundle.js'),
      JSON.stringify({ ...options, dependencies }),
    ),
  )
  expect([...errors, ...warnings]).toEqual([])
  expect(Object.keys(files)).toEqual(ENTRIES)

  const initial = [...new Set(Object.values(files).flat())]
  writeFileSync(join(ASSETS, 'initial.json'), JSON.stringify(initial))
  const withPositioning = readdirSync(ASSETS).filter((name) =>
    readFileSync(join(ASSETS, name), 'utf8').includes('clippingAncestors'),
  )
  expect(withPositioning).toHaveLength(1)
  expect(initial).not.toContain(withPositioning[0])
})

test('the host builds on the versions that the platform supplies', async () => {
  await build({
    configFile: false,
    logLevel: 'error',
    // The development build of React is the one that reports a hydration mismatch.
    define: { 'process.env.NODE_ENV': '"development"' },
    oxc: { jsx: { runtime: 'classic' } },
    build: {
      outDir: ASSETS,
      emptyOutDir: false,
      minify: false,
      lib: {
        entry: join(TOOLS, 'host/main.tsx'),
        formats: ['iife'],
        name: 'host',
        fileName: () => 'host.js',
      },
    },
  })
  const host = readFileSync(join(ASSETS, 'host.js'), 'utf8')
  expect(host).toMatch(/ReactVersion = .16\.9\.0/)
  expect(host).toContain('test/io/node_modules/react-intl/')
})
