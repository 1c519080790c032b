// Three ways in which a shop's menu shuts out the rest of the page.

import * as Radix from '@radix-ui/react-dialog'
import React, { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'

export interface HostProps {
  children: ReactNode
}

export function DialogDrawer({ children }: HostProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null)
  return (
    <>
      <button type="button" className="button" onClick={() => dialog.current?.showModal()}>
        Menu
      </button>
      <dialog ref={dialog} className="host-drawer" aria-label="Menu">
        <button type="button" className="button" onClick={() => dialog.current?.close()}>
          Close menu
        </button>
        {children}
      </dialog>
    </>
  )
}

export function RadixDrawer({ children }: HostProps): ReactElement {
  return (
    <Radix.Root>
      <Radix.Trigger className="button">Menu</Radix.Trigger>
      <Radix.Portal>
        <Radix.Overlay className="host-backdrop" />
        <Radix.Content className="host-drawer" aria-describedby={undefined}>
          <Radix.Title>Menu</Radix.Title>
          <Radix.Close className="button">Close menu</Radix.Close>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}

const CAPTURED = ['mousedown', 'touchstart', 'click', 'focusin', 'wheel']

/** As focus-trap libraries do, it stops events outside it before their target hears of them. */
export function TrapDrawer({ children }: HostProps): ReactElement {
  const [drawer, setDrawer] = useState<HTMLElement | null>(null)
  const [isOpen, setIsOpen] = useState(false)
  useEffect(() => {
    if (!drawer) return undefined
    const controller = new AbortController()
    function trap(event: Event): void {
      if (drawer?.contains(event.target as Node)) return
      event.preventDefault()
      event.stopImmediatePropagation()
      drawer?.focus()
    }
    const options = { capture: true, passive: false, signal: controller.signal }
    for (const type of CAPTURED) document.addEventListener(type, trap, options)
    drawer.focus()
    return () => controller.abort()
  }, [drawer])

  return (
    <>
      <button type="button" className="button" onClick={() => setIsOpen(true)}>
        Menu
      </button>
      {isOpen && (
        <div
          ref={setDrawer}
          className="host-drawer"
          role="dialog"
          aria-modal="true"
          aria-label="Menu"
          tabIndex={-1}
        >
          <button type="button" className="button" onClick={() => setIsOpen(false)}>
            Close menu
          </button>
          {children}
        </div>
      )}
    </>
  )
}
