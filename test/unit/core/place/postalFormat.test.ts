import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatPostalCode, toSentForm } from '../../../../react/core/place/postal/format'
import { getPostalCodeHelpUrl } from '../../../../react/core/place/postal/help'
import { parsePostalCode } from '../../../../react/core/place/postal/parse'
import { formatAsTyped } from '../../../../react/core/place/postal/typing'
import { COUNTRIES, SEEDED, fieldText, writtenCode } from './postalCodes'

const USES = ['search', 'lookup', 'cart']

describe('the displayed form', () => {
  it.each(COUNTRIES)('is $written in $alpha3', ({ code, alpha2, written }) => {
    expect(formatPostalCode(code, alpha2)).toBe(written)
  })

  it.each([
    ['GBR', 'N19GU', 'N1 9GU'],
    ['GBR', 'WC2N5DU', 'WC2N 5DU'],
    ['MLT', 'SLM15', 'SLM 15'],
    ['MLT', 'TP1234', 'TP 1234'],
    ['GBR', 'WC2N', 'WC2N'],
    ['GBR', 'WC2N 5DU', 'WC2N 5DU'],
    ['BRA', '045381339', '045381339'],
    ['BRA', '', ''],
  ])('in %s, of "%s" is "%s"', (country, code, shown) => {
    expect(formatPostalCode(code, country)).toBe(shown)
  })
})

describe('the sent form', () => {
  it('has no separator, but for the four countries where VTEX wants one', () => {
    const masked = COUNTRIES.map(({ code, alpha3 }) =>
      USES.map((use) => toSentForm(code, alpha3, use)),
    )
    expect(masked.filter((forms) => /\W/.test(forms.join('')))).toEqual([
      ['60200', '60200', '602 00'],
      ['LS1 4DY', 'LS14DY', 'LS1 4DY'],
      ['80831', '80-831', '80-831'],
      ['81101', '81101', '811 01'],
    ])
  })

  it('is overridden use by use, and apart from the displayed form', () => {
    const rule = { displayMask: '###/###', sentMasks: { search: '', lookup: '*-###' } }
    expect(formatPostalCode('LS14DY', 'GBR', rule)).toBe('LS1/4DY')
    expect(USES.map((use) => toSentForm('LS14DY', 'GBR', use, rule))).toEqual([
      'LS14DY',
      'LS1-4DY',
      'LS1 4DY',
    ])
  })

  it('parses back to the same code, as the displayed form does', () => {
    fc.assert(
      fc.property(writtenCode, fc.constantFrom(...USES), ({ text, country }, use) => {
        const { code } = parsePostalCode(text, country)
        expect(formatPostalCode(code, country)).toBe(text)
        expect(parsePostalCode(toSentForm(code, country, use), country)).toEqual({ code })
      }),
      SEEDED,
    )
  })
})

describe('typing', () => {
  /** Formats a field written with `|` for its caret. */
  function format(field, country, rule) {
    const { text, caret } = formatAsTyped(field.replace('|', ''), field.indexOf('|'), country, rule)
    return `${text.slice(0, caret)}|${text.slice(caret)}`
  }

  it.each([
    ['waits for the character after the separator', 'BRA', '04538|', '04538|'],
    ['adds the separator', 'BRA', '045381|', '04538-1|'],
    ["keeps the shopper's own separator", 'BRA', '04538 |', '04538-|'],
    ['tidies a paste', 'BRA', ' 04.538-133\n|', '04538-133|'],
    ['follows an insertion', 'BRA', '049|538-13', '049|53-813'],
    ['follows a deletion', 'BRA', '04|38-133', '04|381-33'],
    ['stays after the separator', 'BRA', '04538-|33', '04538-|33'],
    ['lets Backspace step over the separator', 'BRA', '04538|133', '04538|-133'],
    ['leaves a code that is too long', 'BRA', '04538-1339|', '04538-1339|'],
    ['leaves a letter among digits', 'BRA', 'o453813|', 'o453813|'],
    ['leaves a label', 'BRA', 'CEP 04538133|', 'CEP 04538133|'],
    ['leaves a lone separator', 'BRA', '-|', '-|'],
    ['keeps all of a ZIP+4', 'USA', '021394307|', '02139-4307|'],
    ['keeps all of a CPA', 'ARG', 'S2000CGE|', 'S2000CGE|'],
    ['writes capitals', 'CAN', 'v6b4|', 'V6B 4|'],
    ['writes ASCII digits', 'JPN', '５３０ー０|００１', '530-0|001'],
    ['does not guess where a British code splits', 'GBR', 'N19|', 'N19|'],
    ["keeps a British shopper's space", 'GBR', 'N1 9|', 'N1 9|'],
    ['splits a whole British code', 'GBR', 'n19gu|', 'N1 9GU|'],
    ['leaves a country with no mask', 'KEN', '00 100|', '00 100|'],
  ])('%s', (_, country, before, after) => {
    expect(format(before, country)).toBe(after)
  })

  it("uses a merchant's mask, unless it would change the code", () => {
    expect(format('00100|', 'KEN', { displayMask: '##-###' })).toBe('00-100|')
    expect(format('001009|', 'KEN', { displayMask: '##-###' })).toBe('001009|')
    expect(format('3401|', 'LVA', { displayMask: 'LV-####' })).toBe('3401|')
  })

  it('reaches the displayed form key by key, and an empty field by Backspace', () => {
    fc.assert(
      fc.property(writtenCode, fc.boolean(), ({ text, country }, typesSeparator) => {
        let field = '|'
        for (const key of typesSeparator ? text : text.replace(/\W/g, '')) {
          field = format(field.replace('|', `${key}|`), country)
        }
        expect(field).toBe(`${text}|`)
        for (let left = text.length; left > 0; left--)
          field = format(field.replace(/.\|/, '|'), country)
        expect(field).toBe('|')
      }),
      { ...SEEDED, numRuns: 500 },
    )
  })

  it('never changes what the text says, nor the character before the caret', () => {
    // With no rule, parsing only cleans.
    const meaning = (text) => parsePostalCode(text, 'KEN')
    fc.assert(
      fc.property(fieldText, fc.nat(12), ({ text, country }, position) => {
        const before = [...text].slice(0, position).join('')
        const after = formatAsTyped(text, before.length, country)
        expect(parsePostalCode(after.text, country)).toEqual(parsePostalCode(text, country))
        expect(meaning(after.text)).toEqual(meaning(text))
        expect(meaning(after.text.slice(0, after.caret))).toEqual(meaning(before))
        expect(formatAsTyped(after.text, after.caret, country)).toEqual(after)
      }),
      { ...SEEDED, numRuns: 5000 },
    )
  })
})

it("links to the national post's finder where one is known", () => {
  expect(getPostalCodeHelpUrl('br')).toMatch(/^https:\/\/\w+\.correios\.com\.br\//)
  expect(getPostalCodeHelpUrl('PRI')).toBe(getPostalCodeHelpUrl('USA'))
  expect(getPostalCodeHelpUrl('KEN')).toBeUndefined()
})
