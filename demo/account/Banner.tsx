import React, { type ReactElement } from 'react'
import { ACCOUNT } from './account'

export function AccountBanner(): ReactElement | undefined {
  return (
    ACCOUNT && (
      <aside className="account-banner" aria-label="Account">
        Live data from the VTEX account <strong>{ACCOUNT.account}</strong>. No order is placed.
      </aside>
    )
  )
}
