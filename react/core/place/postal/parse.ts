import { clean } from './clean'
import { toAlpha3 } from './country'
import type { PostalCodeRule } from './rules'
import { getLabels, getShapes } from './rules'

export type ParsedPostalCode = { code: string } | { error: 'empty' | 'incomplete' | 'invalid' }

/** Longer text is refused unread. */
export const MAX_TEXT_LENGTH = 100

/** For a country with no shapes. The longest codes in use have ten characters. */
const ANY_CODE = /^[A-Z\d]{1,12}$/

const CLASSES: Record<string, string> = { '#': '\\d', '@': '[A-Z]', '?': '[A-Z\\d]' }

/** With `orEnd` of `|$`, the text may stop anywhere, so the pattern matches a shape's start. */
function toPattern(shape: string, orEnd = ''): RegExp {
  const source = shape.replace(/\[.*?\]|[^()]/g, (symbol) =>
    // A merchant may well write a shape as it is printed: its punctuation is no part of the code.
    /[#@?A-Z\d]/i.test(symbol) ? `(?:${CLASSES[symbol] ?? symbol}${orEnd})` : '',
  )
  return new RegExp(`^${source}$`, 'i')
}

/** Whether cleaned text is a whole code, or the start of one. */
export function startsShape(text: string, shapes: string[]): boolean {
  return shapes.some((shape) => toPattern(shape, '|$').test(text))
}

/**
 * Reads a postal code as a person typed or pasted it, and gives its canonical form: upper case,
 * with no separators. Nothing is padded or guessed. `country` is alpha-2 or alpha-3, in any case.
 */
export function parsePostalCode(
  text: string,
  country: string,
  override?: Partial<PostalCodeRule>,
): ParsedPostalCode {
  if (text.length > MAX_TEXT_LENGTH) return { error: 'invalid' }
  const cleaned = clean(text)
  if (!cleaned) return { error: 'empty' }

  const shapes = getShapes(country, override)
  const labels = getLabels(country, override).map(clean)
  // As in LV-1050. Without a shape there is no telling such a prefix from the code itself.
  const prefix = cleaned.slice(0, 2)
  if (shapes.length && toAlpha3(prefix) === toAlpha3(country)) labels.push(prefix)
  const unlabelled = labels
    .filter((label) => cleaned.startsWith(label))
    .map((label) => cleaned.slice(label.length))
    .sort((a, b) => a.length - b.length)

  // A code may begin as a label does, so a shape gets to see the whole text first.
  const readings = shapes.length ? [cleaned, ...unlabelled] : [unlabelled[0] ?? cleaned]
  const patterns = shapes.length ? shapes.map((shape) => toPattern(shape)) : [ANY_CODE]
  for (const reading of readings) {
    for (const pattern of patterns) {
      const match = pattern.exec(reading)
      if (match) return { code: match[1] ?? reading }
    }
  }

  if (readings.includes('') && !startsShape(cleaned, shapes)) return { error: 'empty' }
  return {
    error: readings.some((reading) => startsShape(reading, shapes)) ? 'incomplete' : 'invalid',
  }
}
