/** What turns a key of the built-in English into a message id. */
export const MESSAGE_PREFIX = 'store/delivery-promise.'

/** Texts by message id, as in `messages/<locale>.json`. */
export type Catalogue = Record<string, string>

/** One catalogue, or several by locale. */
export type Messages = Catalogue | Record<string, Catalogue>

export interface Language {
  locale: string
  messages?: Messages
  /** The shop's country, which decides what the built-in English calls a postal code. */
  country?: string
}

export type Translate<Key extends string> = (key: Key, values?: Record<string, string>) => string

const MARKET_TERMS: Record<string, string> = { BRA: 'CEP', GBR: 'postcode', USA: 'ZIP code' }

export function toMarketEnglish(text: string, country = ''): string {
  return text.replace(/postal code/i, (term) => {
    const local = MARKET_TERMS[country] ?? term
    return term[0] === 'P' ? local.charAt(0).toUpperCase() + local.slice(1) : local
  })
}

/** Looks each key up for the locale (`pt-BR`), then its language (`pt`), then in English. */
export function createTranslate<Key extends string>(
  english: Record<Key, string>,
  { locale, messages = {}, country }: Language,
): Translate<Key> {
  const catalogues = [messages, messages[locale], messages[locale.split('-')[0] ?? '']]
  return (key, values = {}) => {
    const text = catalogues
      .map((catalogue) => (catalogue as Catalogue | undefined)?.[MESSAGE_PREFIX + key])
      .find(Boolean)
    return (text ?? toMarketEnglish(english[key], country)).replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => values[name] ?? placeholder,
    )
  }
}
