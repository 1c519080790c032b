import { createFocusTrap } from 'focus-trap'
import React, { useEffect, useState, type ReactElement } from 'react'
import { useStorefront } from '../storefront'

/** A newsletter offer at its worst: it waits until the shopper is in a dialog, then traps the page. */
export function Popup(): ReactElement | null {
  const isWanted = useStorefront().settings.hosts.includes('popup')
  const [status, setStatus] = useState<'waiting' | 'open' | 'answered'>('waiting')
  const [panel, setPanel] = useState<HTMLElement | null>(null)

  useEffect(() => {
    if (!isWanted || status !== 'waiting') return undefined
    const timer = setInterval(() => document.querySelector(':modal') && setStatus('open'), 300)
    return () => clearInterval(timer)
  }, [isWanted, status])

  useEffect(() => {
    if (!panel) return undefined
    const trap = createFocusTrap(panel, { fallbackFocus: panel }).activate()
    return () => void trap.deactivate()
  }, [panel])

  if (status !== 'open') return null
  return (
    <section
      ref={setPanel}
      className="host-banner"
      role="dialog"
      aria-modal="true"
      aria-label="Newsletter"
      tabIndex={-1}
    >
      <p>Would you like our newsletter?</p>
      <button className="button primary" onClick={() => setStatus('answered')}>
        No, thank you
      </button>
    </section>
  )
}
