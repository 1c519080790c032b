import type { ReactElement } from 'react'
import React, { useState } from 'react'

import { canDismissStep, getDialog } from '../../core/state/sequencing'
import { useSlice, useStore } from '../../provider/useSlice'
import type { Memo } from '../cart/useAsked'
import { MemoContext } from '../cart/useAsked'
import { LocationDialog } from './LocationDialog'
import { MethodDialog } from './MethodDialog'
import { NoticeDialog } from './NoticeDialog'
import { StoreDialog } from './StoreDialog'
import { UnavailableItemsDialog } from './UnavailableItemsDialog'

const STEPS = { location: LocationDialog, method: MethodDialog, stores: StoreDialog }

function DialogOnScreen(): ReactElement | null {
  const { dispatch } = useStore()
  const dialog = useSlice(getDialog)
  const canDismiss = useSlice(canDismissStep)
  if (!dialog) return null
  if (dialog.kind === 'notice') return <NoticeDialog />
  if (dialog.kind === 'unavailableItems')
    return <UnavailableItemsDialog proposal={dialog.proposal} />

  const StepDialog = STEPS[dialog.kind]
  const close = (): unknown => dispatch({ type: 'OVERLAY_CLOSED', args: {} })
  return <StepDialog step={dialog} onClose={canDismiss ? close : undefined} />
}

/** Dialogs that follow one another share one simulation of the cart. */
export function CurrentDialog(): ReactElement {
  const [memo] = useState<Memo>(() => new Map())
  return (
    <MemoContext.Provider value={memo}>
      <DialogOnScreen />
    </MemoContext.Provider>
  )
}
