import type { ReactElement } from 'react'
import React from 'react'

import { useHandles } from '../handles'
import type { IconShape } from '../Icon'
import { Icon, SPINNER } from '../Icon'
import { CHECK } from '../overlayIcons'

interface MethodOptionProps {
  icon: IconShape
  title: string
  /** What choosing it means, or why it cannot be chosen. */
  detail: string
  isSelected: boolean
  isBusy?: boolean
  isUnavailable?: boolean
  onClick(): void
}

/** An unavailable option stays in the tab order, so that its reason can be heard. */
export function MethodOption({
  isSelected,
  isBusy,
  isUnavailable,
  ...props
}: MethodOptionProps): ReactElement {
  const cx = useHandles()
  const own = cx('dp-ui-option', 'shippingMethodOptionButton', isUnavailable && 'unavailable')
  return (
    <button
      type="button"
      className={isSelected ? cx(own, 'shippingMethodOptionButtonSelected') : own}
      aria-pressed={isSelected}
      aria-disabled={isUnavailable}
      aria-busy={isBusy}
      onClick={isUnavailable ? undefined : props.onClick}
    >
      <span className="dp-ui-option-icon">
        <Icon shape={props.icon} />
      </span>
      <span className="dp-ui-option-text">
        <span className="dp-ui-option-title">{props.title}</span>{' '}
        <span className="dp-ui-muted">{props.detail}</span>
      </span>
      <span className="dp-ui-option-mark">
        {(isBusy || isSelected) && <Icon shape={isBusy ? SPINNER : CHECK} />}
      </span>
    </button>
  )
}
