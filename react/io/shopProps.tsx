// A theme has no backend and no provider to configure, so the location block takes their options.

import type { ComponentType, ReactElement } from 'react'
import React from 'react'

import { readSettings } from '../core/settings'
import { setPreview } from './shop'

export interface ShopProps {
  /** Applies Delivery Promise on an account where it is not live yet. Default: false. */
  preview?: boolean
}

export function withShopProps<Props>(
  Block: ComponentType<Props>,
): ComponentType<Props & ShopProps> {
  return function WithShopProps(props: Props & ShopProps): ReactElement {
    const { preview } = readSettings(props).values
    if (preview !== undefined) setPreview(preview)
    return <Block {...props} />
  }
}
