import type { BusinessHours } from '../types'

/** A moment in the week. Day 0 is Sunday; minutes count from midnight. */
export interface Clock {
  day: number
  minutes: number
}

const MINUTE = 60000

function toMinutes(time: string): number {
  return Date.parse(`1970-01-01T${time}Z`) / MINUTE
}

/** Equal times may mean closed or always open. Unreadable ones make the difference NaN. */
function isClear(shift: BusinessHours): boolean {
  return Boolean(toMinutes(shift.closingTime) - toMinutes(shift.openingTime))
}

/** The shifts that begin on a day, earliest first, without those whose meaning is unknown. */
export function getShifts(hours: BusinessHours[], day: number): BusinessHours[] {
  return hours
    .filter((shift) => shift.dayOfWeek === day && isClear(shift))
    .sort((a, b) => toMinutes(a.openingTime) - toMinutes(b.openingTime))
}

function isDayKnown(hours: BusinessHours[], day: number): boolean {
  return hours.length > 0 && hours.every((shift) => shift.dayOfWeek !== day || isClear(shift))
}

function readClock(now: Date, timeZone: string | undefined): Clock | undefined {
  if (!timeZone) return undefined
  try {
    // Such as "Mon 09:05".
    const [weekday, hour, minute] = now
      .toLocaleString('en-GB', { timeZone, weekday: 'short', hour: 'numeric', minute: 'numeric' })
      .split(/\W+/)
    return {
      day: 'SunMonTueWedThuFriSat'.indexOf(String(weekday)) / 3,
      minutes: Number(hour) * 60 + Number(minute),
    }
  } catch {
    return undefined
  }
}

/** The day and time in an IANA time zone, or on the device if the zone is absent or unknown. */
export function getClock(now: Date, timeZone?: string): Clock {
  return (
    readClock(now, timeZone) ?? {
      day: now.getDay(),
      minutes: now.getHours() * 60 + now.getMinutes(),
    }
  )
}

/** Undefined when it cannot be known: with no valid time zone, or no clear hours for this moment. */
export function isOpenNow(
  hours: BusinessHours[],
  now: Date,
  timeZone: string | undefined,
): boolean | undefined {
  const clock = readClock(now, timeZone)
  if (!clock) return undefined
  const { day, minutes } = clock

  const covering = hours.filter((shift) => {
    const opens = toMinutes(shift.openingTime)
    const closes = toMinutes(shift.closingTime)
    const endsNextDay = closes <= opens
    return shift.dayOfWeek === day
      ? minutes >= opens && (endsNextDay || minutes < closes)
      : shift.dayOfWeek === (day + 6) % 7 && endsNextDay && minutes < closes
  })
  if (covering.some(isClear)) return true
  return !covering.length && isDayKnown(hours, day) ? false : undefined
}

/** Each of a day's shifts, as "09:00 – 18:00". Empty when closed; undefined when unknown. */
export function describeDay(
  hours: BusinessHours[],
  day: number,
  locale: string,
): string[] | undefined {
  if (!isDayKnown(hours, day)) return undefined
  const { format } = new Intl.DateTimeFormat(locale, {
    timeZone: 'UTC',
    hour: 'numeric',
    minute: 'numeric',
  })
  return getShifts(hours, day).map((shift) =>
    [shift.openingTime, shift.closingTime]
      .map((time) => format(toMinutes(time) * MINUTE))
      .join(' – '),
  )
}

/** The name of a day of the week, where 0 is Sunday. */
export function formatWeekday(day: number, locale: string): string {
  // 2023 began on a Sunday.
  return new Date(2023, 0, 1 + day).toLocaleString(locale, { weekday: 'long' })
}
