import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { toAlpha3 } from '../../../../react/core/place/postal/country'
import { parsePostalCode } from '../../../../react/core/place/postal/parse'
import { isNumericCode } from '../../../../react/core/place/postal/rules'
import { COUNTRIES, SEEDED, fieldText, writtenCode } from './postalCodes'

describe('countries', () => {
  it.each(COUNTRIES)('$alpha3 reads $written, under either of its codes', (country) => {
    for (const name of [country.alpha3, country.alpha2, country.alpha2.toLowerCase()]) {
      expect(toAlpha3(name)).toBe(country.alpha3)
      expect(parsePostalCode(country.written, name)).toEqual({ code: country.code })
    }
  })

  it('checks the shape in all but the four countries that have no scheme', () => {
    const unchecked = COUNTRIES.filter(({ alpha3 }) => parsePostalCode('Z9Z9Z9Z9', alpha3).code)
    expect(COUNTRIES).toHaveLength(63)
    expect(unchecked.map(({ alpha3 }) => alpha3)).toEqual(['AGO', 'ARE', 'BOL', 'JAM'])
  })

  it('never takes one country for another that begins alike', () => {
    expect(['ch', 'ag', 'sl', 'ir', 'ken', ''].map(toAlpha3)).toEqual([
      'CHE',
      'AG',
      'SL',
      'IR',
      'KEN',
      '',
    ])
  })

  it('offers a keypad only where digits are enough', () => {
    const lettered = COUNTRIES.filter(({ alpha2 }) => !isNumericCode(alpha2))
    expect(lettered.map(({ alpha3 }) => alpha3).join(' ')).toBe(
      'AGO ARE BOL CAN GBR GIB IRL JAM MLT NLD',
    )
    expect(isNumericCode('ARE', { shapes: ['#####'] })).toBe(true)
    expect(isNumericCode('BRA', { shapes: ['X####'] })).toBe(false)
  })
})

describe('what shoppers type', () => {
  it.each([
    ['dots', 'BRA', '04.538-133', '04538133'],
    ['an em dash', 'PRT', '4050 — 262', '4050262'],
    ['a minus sign', 'POL', '80\u2212831', '80831'],
    ['a soft hyphen and a word joiner', 'BRA', '30140\u00ad\u2060071', '30140071'],
    ['direction marks', 'SAU', '\u2067 12271\u2069', '12271'],
    ['a tab and a line end', 'DEU', '\t04109\r\n', '04109'],
    ['lower case', 'IRL', 'd6w xk27', 'D6WXK27'],
    ['a Japanese keyboard', 'JPN', '〒５３０ー０００１', '5300001'],
    ['a half-width long vowel mark', 'JPN', '530\uff700001', '5300001'],
    ['full-width letters', 'CAN', 'ｖ６ｂ　４ｙ８', 'V6B4Y8'],
    ['a label', 'BRA', 'cep:30140-071', '30140071'],
    ['a label of two words', 'USA', 'Zip code: 60614', '60614'],
    ['a label with a loose accent', 'CZE', 'psc\u030c 602 00', '60200'],
    ['a Greek label', 'GRC', 'τ.κ. 546 24', '54624'],
    ['an old country letter', 'DEU', 'D-80331', '80331'],
    ['the country code', 'LTU', 'LT-44280', '44280'],
    ['four digits', 'GTM', '4011', '4011'],
    ['two letters', 'MLT', 'tp 1234', 'TP1234'],
    ['a letter that VTEX has no use for', 'VEN', '1010-A', '1010'],
    ['a code that begins like the country code', 'MLT', 'MTF 1010', 'MTF1010'],
    ['a code that begins like a label', 'ARG', 'C1406', '1406'],
    ['a label before a CPA', 'ARG', 'CPA: S2000 CGE', '2000'],
    ['ZIP+4', 'PRI', '00901-2417', '00901'],
    ['the one British code with no district', 'GBR', 'gir 0aa', 'GIR0AA'],
    ['a country with no rule', 'AND', 'ad-400', 'AD400'],
    ['a country with no rule, by alpha-2', 'AD', 'AD400', 'AD400'],
  ])('accepts %s', (_, country, text, code) => {
    expect(parsePostalCode(text, country)).toEqual({ code })
  })

  it.each([
    ['empty', 'BRA', ''],
    ['empty', 'KEN', ' -\u200b'],
    ['empty', 'BRA', 'CEP:'],
    ['incomplete', 'BRA', '4538133'],
    ['incomplete', 'BRA', 'CEP 045'],
    ['incomplete', 'USA', '60614-12'],
    ['incomplete', 'GBR', 'LS1 4'],
    ['incomplete', 'MLT', 'MT'],
    ['incomplete', 'ARG', 'S2000C'],
    ['invalid', 'BRA', '045381330'],
    ['invalid', 'BRA', 'O4538133'],
    ['invalid', 'BRA', 'ZIP 04538133'],
    ['invalid', 'BRA', '04538133 CEP'],
    ['invalid', 'DEU', 'FR-75011'],
    ['invalid', 'GBR', 'SWI 4AA'],
    ['invalid', 'IND', '056001'],
    ['invalid', 'CAN', 'V6В 4Y8'],
    ['invalid', 'KEN', '1234567890123'],
  ])('says %s in %s for "%s"', (error, country, text) => {
    expect(parsePostalCode(text, country)).toEqual({ error })
  })

  it.each([...'*;=/\\,&#%<"\'_+?\0'])('refuses %j, with or without a rule', (sign) => {
    for (const country of ['DEU', 'KEN']) {
      expect(parsePostalCode(`803${sign}31`, country)).toEqual({ error: 'invalid' })
      expect(parsePostalCode(`8033${sign}`, country)).toEqual({ error: 'invalid' })
    }
  })

  it('reads the digits of every script that Intl can write', () => {
    const written = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) =>
        (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }),
      )
      .filter((digits) => /^\p{Nd}+$/u.test(digits))
    expect(written.length).toBeGreaterThan(50)
    for (const digits of written)
      expect(parsePostalCode(digits, 'IRN')).toEqual({ code: '1234567890' })
  })

  it('reads 100 characters and no more', () => {
    expect(parsePostalCode('80331'.padEnd(100), 'DEU')).toEqual({ code: '80331' })
    expect(parsePostalCode('80331'.padEnd(101), 'DEU')).toEqual({ error: 'invalid' })
  })
})

describe("a merchant's rule", () => {
  it('replaces only the fields that it gives', () => {
    const rule = { shapes: ['0[1-5]###-###'], labels: undefined }
    expect(parsePostalCode('CEP 04538-133', 'BRA', rule)).toEqual({ code: '04538133' })
    expect(parsePostalCode('04', 'BRA', rule)).toEqual({ error: 'incomplete' })
    expect(parsePostalCode('30140-071', 'BRA', rule)).toEqual({ error: 'invalid' })
  })

  it('can keep what the built-in rule drops', () => {
    expect(parsePostalCode('s2000cge', 'ARG', { shapes: ['@####@@@'] })).toEqual({
      code: 'S2000CGE',
    })
  })

  it('can turn the check off, and add labels', () => {
    const rule = { shapes: [], labels: ['Cód.', 'Cód. postal'] }
    expect(parsePostalCode('cód. 12', 'MEX', rule)).toEqual({ code: '12' })
    expect(parsePostalCode('cód.', 'MEX', rule)).toEqual({ error: 'empty' })
    expect(parsePostalCode('12*', 'MEX', rule)).toEqual({ error: 'invalid' })
  })

  it('drops the longest label that fits', () => {
    const rule = { labels: ['Post', 'Postcode'] }
    expect(parsePostalCode('Postcode 00100', 'KEN', rule)).toEqual({ code: '00100' })
  })

  it('cannot let a sign into a code', () => {
    expect(parsePostalCode('12;3', 'KEN', { shapes: ['##;#'] })).toEqual({ error: 'invalid' })
  })
})

describe('properties', () => {
  it('gives only letters and digits, which parse to themselves', () => {
    fc.assert(
      fc.property(fieldText, ({ text, country }) => {
        const { code, error } = parsePostalCode(text, country)
        if (error) return
        expect(code).toMatch(/^[A-Z\d]+$/)
        expect(parsePostalCode(code, country)).toEqual({ code })
      }),
      SEEDED,
    )
  })

  it('is not swayed by case, or by a separator anywhere', () => {
    const separator = fc.constantFrom(...' -.:\u00a0\u200b\u2013\ufeff')
    fc.assert(
      fc.property(writtenCode, separator, fc.nat(9), ({ text, country }, sign, at) => {
        const untidy = (text.slice(0, at) + sign + text.slice(at)).toLowerCase()
        expect(parsePostalCode(untidy, country)).toEqual(parsePostalCode(text, country))
      }),
      SEEDED,
    )
  })

  it('never calls the start of a code invalid', () => {
    fc.assert(
      fc.property(writtenCode, fc.nat(9), ({ text, country }, length) => {
        expect(parsePostalCode(text.slice(0, length), country).error).not.toBe('invalid')
      }),
      SEEDED,
    )
  })
})
