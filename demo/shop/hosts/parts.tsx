import React, { lazy, Suspense, useState, type ReactElement } from 'react'
import { useStorefront } from '../storefront'
import { DialogDrawer, PopoverMenu, RadixDrawer, TrapDrawer, type HostProps } from './Drawers'
import './hosts.css'

const HeadlessDrawer = lazy(() => import('./HeadlessDrawer'))

export function CookieBanner(): ReactElement | null {
  const { hosts } = useStorefront().settings
  const [isAnswered, setIsAnswered] = useState(false)
  if (isAnswered || !hosts.includes('banner')) return null
  return (
    <section className="host-banner" aria-label="Cookies">
      <p>This shop would like to use cookies.</p>
      <button className="button primary" onClick={() => setIsAnswered(true)}>
        Accept cookies
      </button>
    </section>
  )
}

/** With no handler, a submission loads another page. */
export function HostForm({ children }: HostProps): ReactElement {
  if (!useStorefront().settings.hosts.includes('form')) return <>{children}</>
  return (
    <form className="host-form">
      <input type="hidden" name="sku" value="11" />
      <button hidden />
      {children}
    </form>
  )
}

export function HostHeader({ children }: HostProps): ReactElement {
  const { hosts } = useStorefront().settings
  const blocks = <HostForm>{children}</HostForm>
  if (hosts.includes('dialog')) return <DialogDrawer>{blocks}</DialogDrawer>
  if (hosts.includes('radix')) return <RadixDrawer>{blocks}</RadixDrawer>
  if (hosts.includes('popover')) return <PopoverMenu>{blocks}</PopoverMenu>
  if (hosts.includes('headless'))
    return (
      <Suspense>
        <HeadlessDrawer>{blocks}</HeadlessDrawer>
      </Suspense>
    )
  return hosts.includes('trap') ? <TrapDrawer>{blocks}</TrapDrawer> : blocks
}
