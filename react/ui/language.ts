import { createContext, useContext } from 'react'

import type { Language, Translate } from '../core/messages/translate'
import { createTranslate } from '../core/messages/translate'

export const LanguageContext = createContext<Language>({ locale: 'en' })

export function useLocale(): string {
  return useContext(LanguageContext).locale
}

/** Translates the keys of one of the built-in English catalogues. */
export function useText<Key extends string>(english: Record<Key, string>): Translate<Key> {
  return createTranslate(english, useContext(LanguageContext))
}
