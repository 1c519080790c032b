// Ways in which a shop's menu shuts out the rest of the page.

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

/** The browser closes it when a modal dialog opens anywhere but inside it. */
export function PopoverMenu({ children }: HostProps): ReactElement {
  return (
    <>
      <button type="button" className="button" popoverTarget="host-menu">
        Menu
      </button>
      <nav id="host-menu" popover="auto" className="host-drawer" aria-label="Menu">
        <button type="button" className="button" popoverTarget="host-menu">
          Close menu
        </button>
        {children}
      </nav>
    </>
  )
}

const CAPTURED = ['mousedown', 'touchstart', 'click', 'focusin', 'wheel']

/** As react-modal does in Safari: Tab goes by its own list, which is blind to `inert`. */
function moveFocus(drawer: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Tab') return
  const controls = Array.from(drawer.querySelectorAll<HTMLElement>('a, button, input'))
  const index = controls.indexOf(event.target as HTMLElement)
  event.preventDefault()
  controls.at((index + (event.shiftKey ? -1 : 1)) % controls.length)?.focus()
}

/** As Ark UI and Base UI do: a focus that has fallen is caught at once, and again a frame later. */
function catchFocus(drawer: HTMLElement): void {
  if (document.activeElement !== document.body) return
  drawer.querySelector('button')?.focus()
  requestAnimationFrame(() => drawer.focus())
}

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
    drawer.addEventListener('keydown', (event) => moveFocus(drawer, event), {
      signal: controller.signal,
    })
    const observer = new MutationObserver(() => catchFocus(drawer))
    observer.observe(drawer, { childList: true })
    drawer.focus()
    return () => {
      controller.abort()
      observer.disconnect()
    }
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
