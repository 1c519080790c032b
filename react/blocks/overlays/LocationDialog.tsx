import type { ReactElement } from 'react'
import React from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { isRequired } from '../../core/state/sequencing'
import { useSlice, useStore } from '../../provider/useSlice'
import { Button } from '../../ui/Button'
import { ErrorNote } from '../../ui/ErrorNote'
import { useHandles } from '../../ui/handles'
import { useText } from '../../ui/language'
import { Modal } from '../../ui/overlay/Modal'
import { Popover } from '../../ui/overlay/Popover'
import { useUniqueId } from '../../ui/useUniqueId'
import { GoOnWithout } from './GoOnWithout'
import type { StepProps } from './hooks'
import { useFailure, useRunningChange } from './hooks'
import { LocationForm } from './LocationForm'

function ClearLocation(): ReactElement {
  const { dispatch } = useStore()
  const t = useText(DIALOG_TEXT)
  const canClear = useSlice((state) => !!state.choice && !isRequired(state, 'shopperLocation'))
  const isBusy = useRunningChange()?.kind === 'clear'
  const failure = useFailure()
  return (
    <>
      <ErrorNote error={failure?.change.kind === 'code' ? undefined : failure} />
      {canClear && (
        <Button
          variant="secondary"
          handle="clearButton"
          isBusy={isBusy}
          onClick={() => dispatch({ type: 'CLEAR_ZIPCODE' })}
        >
          {t('location.clear')}
        </Button>
      )}
    </>
  )
}

export function LocationDialog({ step, onClose }: StepProps): ReactElement {
  const cx = useHandles()
  const t = useText(DIALOG_TEXT)
  const id = useUniqueId()
  return (
    <Modal
      name="location"
      title={t('location.title')}
      describedBy={id}
      origin={step.origin}
      onClose={onClose}
    >
      <div className={cx('dp-ui-dialog-body dp-ui-stack', 'shopperLocationModalContainer')}>
        <p id={id} className={cx('dp-ui-muted', 'shopperLocationModalDescription')}>
          {t('location.description')}
        </p>
        <LocationForm codeOptions={step.codeOptions} />
        <ClearLocation />
        <GoOnWithout />
      </div>
    </Modal>
  )
}

export function LocationPopover({
  anchor,
  isInvited,
}: {
  anchor: HTMLElement
  isInvited: boolean
}): ReactElement {
  const { dispatch } = useStore()
  const cx = useHandles()
  const t = useText(DIALOG_TEXT)
  const close = (): unknown => dispatch({ type: 'OVERLAY_CLOSED', args: {} })
  return (
    <Popover anchor={anchor} title={t('location.title')} takesFocus={isInvited} onClose={close}>
      <p className={cx('dp-ui-muted', 'shopperLocationPopoverText')}>{t('location.description')}</p>
      <div className={cx('', 'shopperLocationPopoverInputContainer')}>
        <LocationForm />
      </div>
      <ClearLocation />
    </Popover>
  )
}
