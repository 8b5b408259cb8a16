/** A date in the calendar, as `YYYY-MM-DD`. It is in no time zone, and sorts as text. */
export type Day = string

export const DAY_MS = 86_400_000

/** In the order of `Date.getDay`. */
export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const
export type Weekday = (typeof WEEKDAYS)[number]

/** False for a date that does not exist, such as 30 February. */
export function isDay(value: unknown): value is Day {
  const isWellFormed = typeof value === 'string' && /^[1-9]\d{3}-\d\d-\d\d$/.test(value)
  return isWellFormed && !Number.isNaN(Date.parse(value)) && addDays(value, 0) === value
}

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10)
}

/** The zone's proper name, if it is one. */
export function timeZoneNamed(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', {timeZone: name}).resolvedOptions().timeZone
  } catch {
    return undefined
  }
}
