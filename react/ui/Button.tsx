import type { ButtonHTMLAttributes, ReactElement } from 'react'
import React from 'react'

import type { Handle } from '../core/handles'
import { useHandles } from './handles'
import type { IconShape } from './Icon'
import { Icon, SPINNER } from './Icon'

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant: 'primary' | 'secondary' | 'link' | 'icon'
  handle?: Handle
  icon?: IconShape
  /** Shows a spinner. The button keeps its size, its name and the focus, so it is not disabled. */
  isBusy?: boolean
}

export function Button({
  variant,
  handle,
  icon,
  isBusy,
  children,
  ...rest
}: ButtonProps): ReactElement {
  const cx = useHandles()
  const own = `dp-ui-button dp-ui-${variant}-button`
  return (
    <button type="button" className={handle ? cx(own, handle) : own} aria-busy={isBusy} {...rest}>
      {icon && <Icon shape={icon} />}
      {children && <span>{children}</span>}
      {isBusy && <Icon shape={SPINNER} />}
    </button>
  )
}
