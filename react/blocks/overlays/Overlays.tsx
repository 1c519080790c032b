import type { ReactElement } from 'react'
import React, { useContext } from 'react'

import type { Styling } from '../../core/handles'
import { canDismissStep, getBlock, getDialog, getStep } from '../../core/state/sequencing'
import type { State } from '../../core/state/state'
import { useSlice, useStore } from '../../provider/useSlice'
import { StylingContext } from '../../ui/handles'
import { LocationDialog } from './LocationDialog'
import { MethodDialog } from './MethodDialog'
import { NoticeDialog } from './NoticeDialog'
import { Announcer, FailureToast } from './Status'
import { StoreDialog } from './StoreDialog'
import { UnavailableItemsDialog } from './UnavailableItemsDialog'

const STEPS = { location: LocationDialog, method: MethodDialog, stores: StoreDialog }

/** A dialog takes the class names of the block that led to it. */
function getStyling(state: State): Styling | undefined {
  const step = getStep(state)
  return step?.styling ?? getBlock(state, step?.origin ?? 'shopperLocation')?.styling
}

function CurrentDialog(): ReactElement | null {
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

export function Overlays(): ReactElement {
  const around = useContext(StylingContext)
  return (
    <StylingContext.Provider value={useSlice(getStyling) ?? around}>
      <CurrentDialog />
      <FailureToast />
      <Announcer />
    </StylingContext.Provider>
  )
}
