import type { ReactElement, ReactNode } from 'react'
import React, { useMemo, useState } from 'react'

import { Engine } from '../provider/Engine'
import { getLanguage } from '../provider/language'
import type { ProviderOptions } from '../provider/store'
import { createStore } from '../provider/store'
import { StoreContext } from '../provider/useSlice'
import { LanguageContext } from '../ui/language'
import { OverlayHost } from './OverlayHost'

export interface DeliveryPromiseProviderProps extends ProviderOptions {
  children?: ReactNode
}

/** Holds the shopper's choice for every block inside it, and renders their dialogs. */
export function DeliveryPromiseProvider({
  children,
  ...options
}: DeliveryPromiseProviderProps): ReactElement {
  if (!options.backend) {
    throw new Error('DeliveryPromiseProvider needs a backend, such as createVtexBackend({...}).')
  }
  const [store] = useState(() => createStore(options))
  // Set while rendering, because the children read it as they render.
  store.options = options
  const { locale, messages, country } = getLanguage(options)
  const language = useMemo(() => ({ locale, messages, country }), [locale, messages, country])

  return (
    <StoreContext.Provider value={store}>
      <LanguageContext.Provider value={language}>
        <Engine />
        {children}
        <OverlayHost />
      </LanguageContext.Provider>
    </StoreContext.Provider>
  )
}
