import type { ReactElement } from 'react'
import React from 'react'

import type { DeliveryPromiseSummaryProps } from '../blocks/DeliveryPromiseSummary'
import { SUMMARY_TEXT } from '../core/messages/summary'
import { useHandles } from '../ui/handles'
import { useText } from '../ui/language'

/** The summary as it looks while the session is being read. */
export function SummaryPlaceholder({ product }: DeliveryPromiseSummaryProps): ReactElement | null {
  const cx = useHandles()
  const t = useText(SUMMARY_TEXT)
  if (!product) return null
  return (
    <div className={cx('dp-ui dp-ui-summary', 'summary', 'placeholder')}>
      <h2 className={cx('dp-ui-summary-title', 'summaryTitle')}>{t('summary.title')}</h2>
      <div className="dp-ui-summary-skeleton" />
    </div>
  )
}
