import type { ReactElement } from 'react'
import React from 'react'

import { FORM_TEXT } from '../../core/messages/form'
import { useHandles } from '../../ui/handles'
import { useText } from '../../ui/language'
import { Modal } from '../../ui/overlay/Modal'
import { useUniqueId } from '../../ui/useUniqueId'
import { ClearLocation } from './ClearLocation'
import { GoOnWithout } from './GoOnWithout'
import type { StepProps } from './hooks'
import { LocationForm } from './LocationForm'

export function LocationDialog({ step, onClose }: StepProps): ReactElement {
  const cx = useHandles()
  const t = useText(FORM_TEXT)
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
