// Firefox and WebKitGTK, as Debian packages them, behind the few calls that the steps need.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { expect } from '@playwright/test'
import puppeteer from 'puppeteer-core'

import { findOnPath } from '../support/apt'

export type Key = 'Enter' | 'Escape' | 'Tab' | 'ArrowDown'

/** Clicks and keys are the browser's own input, not events made by a script. */
export interface Driver {
  goto(url: string): Promise<unknown>
  evaluate(expression: string): Promise<unknown>
  click(x: number, y: number): Promise<unknown>
  type(text: string): Promise<unknown>
  press(key: Key): Promise<unknown>
  close(): Promise<unknown>
}

const findFirefox = () => findOnPath('firefox-esr', 'firefox')

async function startFirefox(): Promise<Driver> {
  // With no name resolved, it can reach nothing but the page.
  const extraPrefsFirefox = { 'network.dns.disabled': true }
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox,
  })
  const page = await browser.newPage()
  await page.setViewport({ width: 1000, height: 800 })
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  }
}

function findMiniBrowser() {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib') : []
  return libraries
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync)
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const WEBDRIVER_KEYS = { Enter: '\uE007', Escape: '\uE00C', Tab: '\uE004', ArrowDown: '\uE015' }

async function startWebKit(): Promise<Driver> {
  const port = await findFreePort()
  const server = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'],
    {
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
      stdio: 'ignore',
      detached: true,
    },
  )
  const stop = () => process.kill(-server.pid)

  async function call(path: string, body?: object, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}, ${value.message}`)
    return value
  }

  let session: string
  try {
    await expect(() => call('/status', undefined, 'GET')).toPass({ timeout: 30_000 })
    const options = { binary: findMiniBrowser(), args: ['--automation'] }
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options } }
    session = `/session/${(await call('/session', { capabilities })).sessionId}`
  } catch (error) {
    stop()
    throw error
  }

  const act = (type: string, actions: object[]) =>
    call(`${session}/actions`, { actions: [{ type, id: type, actions }] })
  const type = (text: string) =>
    act(
      'key',
      [...text].flatMap((value) => [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]),
    )
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) =>
      call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type,
    press: (key) => type(WEBDRIVER_KEYS[key]),
    close: () => call(session, undefined, 'DELETE').finally(stop),
  }
}

export const ENGINES = {
  Firefox: { packages: ['firefox-esr'], isInstalled: findFirefox, start: startFirefox },
  WebKitGTK: {
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth', 'dbus-x11'],
    isInstalled: () =>
      findOnPath('WebKitWebDriver') &&
      findOnPath('xvfb-run') &&
      findOnPath('xauth') &&
      findMiniBrowser(),
    start: startWebKit,
  },
}
