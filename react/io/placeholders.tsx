// What the server renders. Its HTML is cached for all shoppers, so these hold space and claim nothing.

import type { ReactElement, ReactNode } from 'react'
import React from 'react'

import type { Handle } from '../core/handles'
import { CHOICE_COOKIE, SHIPPING_INFO_COOKIE } from '../core/memory/cookies'
import { HEADER_TEXT } from '../core/messages/header'
import type { BlockType } from '../core/state/state'
import { useHandles } from '../ui/handles'
import { Icon, PIN } from '../ui/Icon'
import { useText } from '../ui/language'
import type { Mode } from '../ui/Trigger'
import './placeholders.global.css'

/** Runs before the first paint, and tells the stylesheet whether the reserved space will be needed. */
const MARK_IF_LOCATED = `/(^|; )(${CHOICE_COOKIE}|${SHIPPING_INFO_COOKIE})=/.test(document.cookie)&&document.documentElement.setAttribute('data-dp-located','')`

interface ControlProps {
  type: BlockType
  /** Those of the container and of the button. */
  handles: [Handle, Handle]
  mode?: Mode
  /** Absent for a control that shows only once there is a location. */
  children?: ReactNode
}

function Control({ type, handles, mode = 'default', children }: ControlProps): ReactElement {
  const cx = useHandles()
  const [container, button] = handles
  const own = `dp-ui dp-ui-block ${children ? 'dp-ui-placeholder' : 'dp-ui-reserved'}`
  return (
    <div className={cx(own, container, 'placeholder')} aria-hidden="true">
      <script dangerouslySetInnerHTML={{ __html: MARK_IF_LOCATED }} />
      <span className={cx('dp-ui-trigger', button, mode)} data-dp-trigger={type} data-mode={mode}>
        {children}
      </span>
    </div>
  )
}

export function LocationPlaceholder({ mode }: { mode?: Mode }): ReactElement {
  const cx = useHandles()
  const t = useText(HEADER_TEXT)
  const label = cx('dp-ui-trigger-label dp-ui-truncate', 'shopperLocationSetterButtonLabel')
  return (
    <Control
      type="shopperLocation"
      handles={['shopperLocationSetterContainer', 'shopperLocationSetterButtonWrapper']}
      mode={mode}
    >
      <Icon shape={PIN} />
      {mode !== 'icon' && (
        <span className="dp-ui-trigger-text">
          <span className={label}>{t('location.label')}</span>
          <span className="dp-ui-trigger-value">&nbsp;</span>
        </span>
      )}
    </Control>
  )
}

export function MethodPlaceholder({ mode }: { mode?: Mode }): ReactElement {
  return (
    <Control
      type="shippingMethod"
      handles={['shippingMethodSelectorContainer', 'shippingMethodSelector']}
      mode={mode}
    />
  )
}

export function PickupPlaceholder({ mode }: { mode?: Mode }): ReactElement {
  return (
    <Control
      type="pickupPoint"
      handles={['pickupPointSelectorContainer', 'pickupPointSelectorButtonWrapper']}
      mode={mode}
    />
  )
}

export function BadgesPlaceholder({ showEstimate }: { showEstimate?: boolean }): ReactElement {
  const cx = useHandles()
  return (
    <span
      className={cx('dp-ui dp-ui-badges dp-ui-reserved', 'availabilityBadges', 'placeholder')}
      data-estimate={showEstimate}
    />
  )
}
