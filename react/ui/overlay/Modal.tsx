import type { ReactElement, ReactNode } from 'react'
import React from 'react'
import { createPortal } from 'react-dom'

import type { Handle } from '../../core/handles'
import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { Button } from '../Button'
import { useHandles } from '../handles'
import { useText } from '../language'
import { BACK } from '../overlayIcons'
import { useUniqueId } from '../useUniqueId'
import { CloseButton } from './CloseButton'
import { FloatingOverlay, useDismiss, useFloating } from './floating'
import { useFocusInside, useReturnFocus } from './focus'
import { useIgnoreCarriedClicks } from './useIgnoreCarriedClicks'
import { useKeyboardInset } from './useKeyboardInset'
import { useModality } from './useModality'

interface ModalProps {
  /** Tells the dialogs apart, for themes. */
  name: string
  title: string
  titleHandle?: Handle
  /** The id of the text that is read out with the title. */
  describedBy?: string
  /** The type of trigger that gets the focus afterwards, if the opener cannot. */
  origin?: string
  /** Absent while the dialog cannot be dismissed. */
  onClose?: () => void
  onBack?: () => void
  children: ReactNode
}

/** For a body with no controls, which a keyboard could not otherwise scroll. */
export const SCROLLABLE = { tabIndex: 0 }

/** A dialog in the middle of the page, or a sheet at the bottom of a phone. */
export function Modal(props: ModalProps): ReactElement {
  const { name, onClose, onBack } = props
  const cx = useHandles()
  const t = useText(DIALOG_TEXT)
  const titleId = useUniqueId()
  const { context, elements, refs } = useFloating({ open: true, onOpenChange: () => onClose?.() })
  // React 16 mishandles outside presses in the capture phase. On `pointerdown`, the rest of a tap
  // would land on the page behind.
  useDismiss(context, {
    enabled: !!onClose,
    outsidePressEvent: 'mousedown',
    capture: { outsidePress: false },
  })
  useReturnFocus(props.origin ?? '')
  useFocusInside(elements.floating)
  useModality(elements.floating)
  useIgnoreCarriedClicks()

  return createPortal(
    <FloatingOverlay
      className={cx('dp-ui dp-ui-overlay', 'dialogOverlay')}
      style={useKeyboardInset()}
      lockScroll
    >
      <div
        ref={refs.setFloating}
        className={cx('dp-ui-dialog', 'dialog', name)}
        data-dialog={name}
        role="dialog"
        aria-modal="true"
        aria-labelledby={titleId}
        aria-describedby={props.describedBy}
        tabIndex={-1}
      >
        <div className="dp-ui-dialog-head">
          {onBack && (
            <Button
              variant="icon"
              handle="modalBackButton"
              icon={BACK}
              aria-label={t('back')}
              data-back
              onClick={onBack}
            />
          )}
          <h2 id={titleId} className={cx('dp-ui-title', props.titleHandle ?? 'dialogTitle')}>
            {props.title}
          </h2>
          {onClose && <CloseButton onClick={onClose} />}
        </div>
        {props.children}
      </div>
    </FloatingOverlay>,
    document.body,
  )
}
