import type { ReactElement } from 'react'
import React, { useMemo, useState } from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { ERROR_TEXT } from '../../core/messages/errors'
import { formatPostalCode } from '../../core/place/postal/format'
import { parsePostalCode } from '../../core/place/postal/parse'
import type { Stores } from '../../core/state/state'
import { NO_STORES } from '../../core/state/state'
import { useText } from '../../ui/language'
import { Modal } from '../../ui/overlay/Modal'
import { PlaceRow } from '../../ui/place/PlaceRow'
import { PostalCodeForm } from '../../ui/place/PostalCodeForm'
import { StorePicker } from '../../ui/stores/StorePicker'
import type { PickupModalPresentationalProps } from '../PickupModalPresentational'

type Props = PickupModalPresentationalProps & { country: string }

export function ControlledStoreDialog(props: Props): ReactElement {
  const { country, zipcode, pickups, selectedPickup, errorMessage } = props
  const t = useText({ ...ERROR_TEXT, ...DIALOG_TEXT })
  const [error, setError] = useState<{ message: string; about: string }>()
  const active = useMemo(
    () => pickups.filter(({ pickupPoint }) => pickupPoint.isActive !== false),
    [pickups],
  )

  function getStores(): Stores {
    if (props.isLoading) return { status: 'loading', list: [] }
    if (errorMessage) return { status: 'failed', list: [] }
    return zipcode || active.length ? { status: 'loaded', list: active } : NO_STORES
  }

  function submit(text: string): void {
    const parsed = parsePostalCode(text, country)
    if ('code' in parsed) props.onSubmitZipcode(parsed.code)
    else setError({ message: t(`error.${parsed.error}` as keyof typeof ERROR_TEXT), about: text })
  }

  return (
    <Modal name="stores" title={t('stores.title')} onClose={props.onClose}>
      <StorePicker
        country={country}
        timeZone={props.timeZone}
        stores={getStores()}
        loadError={{ message: errorMessage ?? '', onRetry: props.onRetry }}
        selectedId={selectedPickup?.pickupPoint.id}
        onChoose={props.onSelectPickup}
        onClear={selectedPickup && props.onClearPickup}
        header={
          <PlaceRow label={zipcode && formatPostalCode(zipcode, country)} revision={zipcode}>
            <PostalCodeForm
              country={country}
              zipcode={zipcode}
              isBusy={props.isLoading}
              error={error}
              onSubmit={submit}
            />
          </PlaceRow>
        }
      />
    </Modal>
  )
}
