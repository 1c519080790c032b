// The app's declarations, and where its build goes.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const TOOLS = join(ROOT, 'test/io')
const BUILD = join(ROOT, `.cache/io-${process.env.TEST_PORT ?? 'default'}`)
/** A copy of react/, so that the checkout's own never gains a node_modules. */
export const SOURCE = join(BUILD, 'react')
export const ASSETS = join(BUILD, 'assets')

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')
export const readJson = (path: string) => JSON.parse(read(path))
export const list = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`)

export const manifest = readJson('manifest.json')
export const interfaces = readJson('store/interfaces.json')
export const APP_ID = `${manifest.vendor}.${manifest.name}@${manifest.version.split('.')[0]}.x`
/** What the platform puts before each of the app's handles. */
export const NAMESPACE = `${APP_ID.replace(/[.@]/g, '-')}-`

/** Each top-level source file is public. */
export const ENTRY_FILES = readdirSync(join(ROOT, 'react')).filter((name) =>
  /\.[jt]sx?$/.test(name),
)
export const ENTRIES = ENTRY_FILES.map((name) => name.replace(/\..*/, ''))
