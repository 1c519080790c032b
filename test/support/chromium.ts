import { chromium } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The headless shell is the same engine, and opens a page in about half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names no file: ${setting}`)
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}

function installChromium() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { stdio: 'inherit', env })
  const usesApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')
  console.log(
    `No Chromium in CHROMIUM_PATH or on PATH. Installing one with ${usesApt ? 'apt' : 'Playwright'}.`,
  )
  if (usesApt) {
    run('apt-get', 'update')
    run('apt-get', 'install', '--yes', 'chromium-headless-shell')
  } else {
    run('npx', 'playwright', 'install', 'chromium')
  }
}

/** Playwright's options for a Chromium that talks to nothing but the page. Installs one if need be. */
export function getLaunchOptions(...flags: string[]) {
  if (!findChromium()) installChromium()
  const executablePath = findChromium()
  if (!executablePath)
    throw new Error('Could not install Chromium. Set CHROMIUM_PATH to a copy of it.')
  return {
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      ...flags,
    ],
  }
}
