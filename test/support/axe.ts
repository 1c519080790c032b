import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** What axe finds, a line for each broken rule. */
export async function findViolations(page: Page, rules = {}): Promise<string[]> {
  for (const frame of page.frames()) {
    if (!(await frame.evaluate('!!window.axe'))) await frame.evaluate(`${AXE}; undefined`)
  }
  return page.evaluate(async (rules) => {
    const { violations } = await window.axe.run({ rules, resultTypes: ['violations'] })
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`)
  }, rules)
}
