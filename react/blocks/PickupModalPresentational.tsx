import type { ReactElement } from 'react'
import React, { useContext } from 'react'

import type { Styling } from '../core/handles'
import type { Messages } from '../core/messages/translate'
import { toAlpha3 } from '../core/place/postal/country'
import type { Pickup } from '../core/types'
import { LanguageContext } from '../ui/language'
import { createBlock } from './shared/createBlock'
import { Lazy } from './shared/Lazy'

export interface PickupModalPresentationalProps extends Styling {
  /** Whether the dialog is open. */
  isOpen: boolean
  /** Called when the shopper dismisses the dialog. */
  onClose(): void
  /** The country of the postal code, alpha-3 or alpha-2. Default: the provider's, if there is one. */
  country?: string
  /** The code whose stores are listed. Without one, the dialog asks for it. */
  zipcode?: string
  /** The stores to list, in order. Inactive ones are left out. */
  pickups: Pickup[]
  /** The store that is chosen now. */
  selectedPickup?: Pickup
  /** Whether the stores are being loaded. Default: false. */
  isLoading?: boolean
  /** Shown in place of the list, when the code or its stores could not be looked up. */
  errorMessage?: string
  /** Called with a well-formed code, in its canonical form. */
  onSubmitZipcode(zipcode: string): void
  /** Called with the store that the shopper confirms. */
  onSelectPickup(pickup: Pickup): void
  /** Adds a button that clears the selected store. */
  onClearPickup?: () => void
  /** Adds "Try again" to the error message. */
  onRetry?: () => void
  /** The stores' IANA time zone, for "Open now". */
  timeZone?: string
  /** As on the provider, whose own is the default. */
  locale?: string
  /** As on the provider, whose own are the default. */
  messages?: Messages
}

function PresentationalBlock(props: PickupModalPresentationalProps): ReactElement | null {
  const around = useContext(LanguageContext)
  const { locale = around.locale, messages = around.messages } = props
  const country = toAlpha3(props.country ?? around.country ?? '')
  if (!props.isOpen) return null
  return (
    <LanguageContext.Provider value={{ locale, messages, country }}>
      <Lazy
        render={({ ControlledStoreDialog }) => (
          <ControlledStoreDialog {...props} country={country} />
        )}
      />
    </LanguageContext.Provider>
  )
}

/** The store list alone: it needs no provider, fetches nothing and saves nothing. */
export const PickupModalPresentational = /* @__PURE__ */ createBlock(PresentationalBlock)
