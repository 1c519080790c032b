// From the built-in catalogues, writes the English files of messages/, keeping the admin texts, and
// the list of ids that VTEX IO needs. With --check, it only says which of them are out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { runnerImport } from 'vite'

const FOLDER = 'react/core/messages'
const MARKETS = { en: undefined, 'en-GB': 'GBR', 'en-US': 'USA' }

const load = async (file) => (await runnerImport(`./${FOLDER}/${file}`)).module
const { MESSAGE_PREFIX, toMarketEnglish } = await load('translate.ts')

function write(path, text) {
  if (!process.argv.includes('--check')) return writeFileSync(path, text)
  if (readFileSync(path, 'utf8') === text) return
  console.error(`${path} is out of date. Run: npm run messages`)
  process.exitCode = 1
}

const english = {}
for (const file of readdirSync(FOLDER)) {
  for (const [name, texts] of Object.entries(await load(file))) {
    if (!name.endsWith('_TEXT')) continue
    for (const [key, text] of Object.entries(texts)) english[MESSAGE_PREFIX + key] = text
  }
}

const current = Object.entries(JSON.parse(readFileSync('messages/en.json', 'utf8')))
const admin = current.filter(([id]) => id.startsWith('admin/'))
for (const [locale, country] of Object.entries(MARKETS)) {
  const store = Object.entries(english).map(([id, text]) => [id, toMarketEnglish(text, country)])
  const messages = Object.fromEntries([...store, ...admin])
  write(`messages/${locale}.json`, `${JSON.stringify(messages, null, 2)}\n`)
}

const IDS_FILE = 'react/io/messages.ts'
const descriptors = Object.keys(english).map(
  (id) => `'${id.slice(MESSAGE_PREFIX.length)}': { id: '${id}' },`,
)
const placeholders = new Set(Object.values(english).flatMap((text) => text.match(/{\w+}/g) ?? []))
const values = [...placeholders].sort().map((text) => `${text.slice(1, -1)}: '${text}',`)
const source = `// Written by \`npm run messages\`. VTEX IO sends a page only the ids that it finds spelled out.

import { defineMessages } from 'react-intl'

export const MESSAGES = defineMessages({
${descriptors.join('\n')}
})

export const PLACEHOLDERS = {
${values.join('\n')}
}
`
write(IDS_FILE, await format(source, { ...(await resolveConfig(IDS_FILE)), filepath: IDS_FILE }))
