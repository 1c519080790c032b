import type { ReactElement } from 'react'
import React from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import { describeDay, formatWeekday, getClock, isOpenNow } from '../../core/stores/hours'
import type { BusinessHours } from '../../core/types'
import { useLocale, useText } from '../language'

interface HoursProps {
  hours: BusinessHours[]
  timeZone?: string
}

export function TodayHours({ hours, timeZone }: HoursProps): ReactElement | null {
  const t = useText(DIALOG_TEXT)
  const now = new Date()
  const shifts = describeDay(hours, getClock(now, timeZone).day, useLocale())
  if (!shifts) return null

  const isOpen = isOpenNow(hours, now, timeZone)
  // Last night's shift may still run on a day that has none of its own.
  const showsState = isOpen || (isOpen === false && shifts.length > 0)
  const today = shifts.length
    ? t('hours.today', { hours: shifts.join(', ') })
    : !isOpen && t('hours.closedToday')
  return (
    <span className="dp-ui-hours">
      {showsState && (
        <span className="dp-ui-open" data-open={isOpen}>
          {t(isOpen ? 'hours.openNow' : 'hours.closedNow')}
        </span>
      )}{' '}
      <span>{today}</span>
    </span>
  )
}

/** The seven days from today on. */
export function WeekHours({ hours, timeZone }: HoursProps): ReactElement {
  const t = useText(DIALOG_TEXT)
  const locale = useLocale()
  const today = getClock(new Date(), timeZone).day
  return (
    <dl className="dp-ui-week">
      {[0, 1, 2, 3, 4, 5, 6].map((offset) => {
        const day = (today + offset) % 7
        const shifts = describeDay(hours, day, locale)
        return (
          <div key={day}>
            <dt>{formatWeekday(day, locale)}</dt>
            <dd>{shifts ? shifts.join('\n') || t('hours.closed') : t('hours.unknown')}</dd>
          </div>
        )
      })}
    </dl>
  )
}
