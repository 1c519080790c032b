import type { ReactElement } from 'react'
import React from 'react'

import { DIALOG_TEXT } from '../../core/messages/dialogs'
import type { Opening } from '../../core/stores/hours'
import {
  DAY,
  describeDay,
  formatTime,
  formatWeekday,
  getClock,
  getOpening,
  isOpenAllDay,
} from '../../core/stores/hours'
import type { BusinessHours } from '../../core/types'
import { useLocale, useText } from '../language'

interface HoursProps {
  hours: BusinessHours[]
  timeZone?: string
}

/** The state of the store, and the detail after it. */
function useWords(
  hours: BusinessHours[],
  today: number,
  opening?: Opening,
): Array<string | undefined> {
  const t = useText(DIALOG_TEXT)
  const locale = useLocale()
  switch (opening?.state) {
    case 'allDay':
      return [t('hours.allDay')]
    case 'open':
    case 'closesSoon': {
      if (opening.until === undefined) return [t('hours.openNow')]
      const until = t('hours.openUntil', { time: formatTime(opening.until, locale) })
      return opening.state === 'open' ? [until] : [t('hours.closesSoon'), until]
    }
    case 'closed': {
      if (opening.from === undefined) return [t('hours.closedNow')]
      const ahead = Math.floor(opening.from / DAY)
      const when = {
        time: formatTime(opening.from, locale),
        day: formatWeekday(today + ahead, locale),
      }
      return [t('hours.closedNow'), t(ahead ? 'hours.opensOn' : 'hours.opensAt', when)]
    }
    case undefined: {
      if (isOpenAllDay(hours, today)) return [undefined, t('hours.allDay')]
      const shifts = describeDay(hours, today, locale)?.join(', ')
      if (shifts === undefined) return []
      return [undefined, shifts ? t('hours.today', { hours: shifts }) : t('hours.closedToday')]
    }
  }
}

export function TodayHours({ hours, timeZone }: HoursProps): ReactElement | null {
  const now = new Date()
  const opening = getOpening(hours, now, timeZone)
  const [state, detail] = useWords(hours, getClock(now, timeZone).day, opening)
  if (!state && !detail) return null
  return (
    <span key={String(!opening)} className="dp-ui-hours">
      {opening && (
        <span
          className="dp-ui-open"
          data-open={opening.state !== 'closed'}
          data-state={opening.state}
        >
          {state}
        </span>
      )}{' '}
      <span>{detail}</span>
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
        const shifts = isOpenAllDay(hours, day)
          ? [t('hours.allDay')]
          : describeDay(hours, day, locale)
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
