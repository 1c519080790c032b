/** Spaces, invisible characters, dashes, dots and colons, with a Japanese keyboard's ー and 。 */
const SEPARATORS = /[\s\p{Cf}\p{DI}\p{Dash}.:\u30fc\u3002]/gu

/** Unicode lays out each script's digits in a row from zero, so counting back finds the value. */
function toAsciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) as number
  let value = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(codePoint - value - 1))) value++
  return String(value % 10)
}

/** The text in upper case, with ASCII digits and no separators. */
export function clean(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(SEPARATORS, '')
    .replace(/\p{Nd}/gu, toAsciiDigit)
}
