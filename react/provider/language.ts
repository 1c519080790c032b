import type { Language } from '../core/messages/translate'
import type { ProviderOptions } from './store'

export function getLanguage({ locale = 'en', messages, backend }: ProviderOptions): Language {
  return { locale, messages, country: backend.country }
}
