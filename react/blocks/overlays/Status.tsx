// What the shopper is told while no dialog is open.

import type { ReactElement } from 'react'
import React from 'react'
import { createPortal } from 'react-dom'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { getFailure, hasOverlay, isOursToTell } from '../../core/state/sequencing'
import { useSlice, useStore } from '../../provider/useSlice'
import { Button } from '../../ui/Button'
import { ErrorNote } from '../../ui/ErrorNote'
import { useHandles } from '../../ui/handles'
import { useText } from '../../ui/language'
import { CLOSE } from '../../ui/overlayIcons'
import { useFailure, usePlaceLabel } from './hooks'

/** Speaks the result of a change, which sighted shoppers see in the header. */
export function Announcer(): ReactElement {
  const t = useText(DIALOG_TEXT)
  const toLabel = usePlaceLabel()
  const { choice, hasChanged } = useSlice((state) => ({
    choice: state.choice,
    hasChanged: state.appliedId > 0,
  }))

  function describe(): string {
    if (!choice) return t('status.none')
    if (choice.store) return t('status.store', { store: choice.store.name ?? choice.store.id })
    return t(choice.method ? 'status.delivery' : 'status.place', { place: toLabel(choice) })
  }

  // A modal silences the rest of the page, except for live regions directly in the body.
  return createPortal(
    <p className="dp-ui dp-ui-hidden" role="status" aria-live="polite">
      {hasChanged && describe()}
    </p>,
    document.body,
  )
}

/** A failure whose overlay has been closed, or that never had one. */
export function FailureToast(): ReactElement | null {
  const { dispatch } = useStore()
  const cx = useHandles()
  const t = useText(DIALOG_TEXT)
  const failure = useFailure()
  const isShown = useSlice((state) => !hasOverlay(state) && isOursToTell(getFailure(state)))
  if (!isShown) return null
  return (
    <div className={cx('dp-ui dp-ui-toast', 'errorToast')} aria-live="assertive">
      <ErrorNote error={failure} />
      <Button
        variant="icon"
        icon={CLOSE}
        aria-label={t('close')}
        onClick={() => dispatch({ type: 'FAILURE_DISMISSED' })}
      />
    </div>
  )
}
