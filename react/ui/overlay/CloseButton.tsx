import type { ReactElement } from 'react'
import React from 'react'

import { HEADER_TEXT } from '../../core/messages/header'
import { Button } from '../Button'
import { useText } from '../language'
import { CLOSE } from '../overlayIcons'

export function CloseButton({ onClick }: { onClick(): void }): ReactElement {
  const t = useText(HEADER_TEXT)
  return (
    <Button
      variant="icon"
      handle="modalCloseButton"
      icon={CLOSE}
      aria-label={t('close')}
      onClick={onClick}
    />
  )
}
