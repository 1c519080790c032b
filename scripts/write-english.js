// Writes the English files of messages/ from the built-in catalogues, keeping the admin texts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { runnerImport } from 'vite'

const FOLDER = 'react/core/messages'
const MARKETS = { en: undefined, 'en-GB': 'GBR', 'en-US': 'USA' }

const load = async (file) => (await runnerImport(`./${FOLDER}/${file}`)).module
const { MESSAGE_PREFIX, toMarketEnglish } = await load('translate.ts')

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
  writeFileSync(`messages/${locale}.json`, `${JSON.stringify(messages, null, 2)}\n`)
}
