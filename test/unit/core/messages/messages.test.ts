import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'

const FOLDER = new URL('../../../../messages/', import.meta.url)
const PROMISED = 'ar bg ca cs da de el en es fi fr hu id it ja ko nl no pl pt ro ru sk sl sv th uk'
const PLACEHOLDER = /\{\w+\}/g
/** On VTEX IO, ICU reads these as quoting, tags and plural syntax. */
const ICU_SYNTAX = /['<>{}]/
/** A few words, such as "Name", are the same in another language. */
const MOST_LEFT_IN_ENGLISH = 5

const read = (name): Record<string, string> =>
  JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'))
const findIds = (name, isFaulty) =>
  Object.entries(read(name))
    .filter(([id, text]) => isFaulty(text, id))
    .map(([id]) => id)
const listPlaceholders = (text) => (text.match(PLACEHOLDER) ?? []).sort()
const mapPlaceholders = (name) =>
  Object.fromEntries(Object.entries(read(name)).map(([id, text]) => [id, listPlaceholders(text)]))

const english = read('en')
const files = readdirSync(FOLDER).map((file) => file.replace(/\.json$/, ''))
const locales = files.filter((name) => name !== 'context')
const translations = locales.filter((locale) => new Intl.Locale(locale).language !== 'en')

describe('the message files', () => {
  it('cover every promised language', () => {
    expect(PROMISED.split(' ').filter((language) => !locales.includes(language))).toEqual([])
  })

  it.each(files)('%s has the English keys, in their order', (name) => {
    expect(Object.keys(read(name))).toEqual(Object.keys(english))
  })

  it.each(files)('%s has no blank text', (name) => {
    expect(findIds(name, (text) => !text.trim())).toEqual([])
  })

  it.each(files)('%s has nothing that ICU would take for syntax', (name) => {
    expect(findIds(name, (text) => ICU_SYNTAX.test(text.replace(PLACEHOLDER, '')))).toEqual([])
  })

  it.each(locales)('%s has the English placeholders in each text', (locale) => {
    expect(mapPlaceholders(locale)).toEqual(mapPlaceholders('en'))
  })

  it.each(translations)('%s is not left in English', (locale) => {
    const same = findIds(locale, (text, id) => text === english[id])
    expect(same.length, same.join(', ')).toBeLessThanOrEqual(MOST_LEFT_IN_ENGLISH)
  })

  it('tell translators what each placeholder holds', () => {
    const isUnexplained = (hint, id) =>
      listPlaceholders(english[id] ?? '').some((placeholder) => !hint.includes(placeholder))
    expect(findIds('context', isUnexplained)).toEqual([])
  })
})
