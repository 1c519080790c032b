import { Dialog, DialogBackdrop, DialogPanel } from '@headlessui/react'
import React, { useState, type ReactElement } from 'react'
import type { HostProps } from './Drawers'

/** The role is on a wrapper, and a press on anything but the panel closes it. */
export default function HeadlessDrawer({ children }: HostProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <>
      <button type="button" className="button" onClick={() => setIsOpen(true)}>
        Menu
      </button>
      <Dialog open={isOpen} onClose={setIsOpen} aria-label="Menu">
        <DialogBackdrop className="host-backdrop" />
        <DialogPanel className="host-drawer">
          <button type="button" className="button" onClick={() => setIsOpen(false)}>
            Close menu
          </button>
          {children}
        </DialogPanel>
      </Dialog>
    </>
  )
}
