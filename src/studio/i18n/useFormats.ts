import {useCurrentLocale} from 'sanity'

export interface Formats {
  /** An instant, in the reader's time zone. What is not a time is shown as it is stored. */
  time(iso: string): string
  /** A calendar day such as `2026-04-12`, which is the same day in every time zone. */
  day(iso: string): string
  /** The same with its year. */
  date(iso: string): string
  localDay(date: Date): string
  /** A length of time, in whole minutes, hours or, from two days on, days. */
  duration(ms: number): string
  number(value: number): string
  percent(share: number): string
}

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** Making a formatter is slow, and a board has many cards. */
const byLocale = new Map<string, Formats>()

export function useFormats(): Formats {
  const {id} = useCurrentLocale()
  return byLocale.get(id) ?? formatsOf(id)
}

function formatsOf(locale: string): Formats {
  const dates = (options: Intl.DateTimeFormatOptions): Formats['time'] => {
    const formatter = new Intl.DateTimeFormat(locale, options)
    return (iso) => (Number.isNaN(Date.parse(iso)) ? iso : formatter.format(new Date(iso)))
  }
  const units = new Map<string, Intl.NumberFormat>()
  const formats: Formats = {
    time: dates({dateStyle: 'medium', timeStyle: 'short'}),
    day: dates({month: 'short', day: 'numeric', timeZone: 'UTC'}),
    date: dates({dateStyle: 'medium', timeZone: 'UTC'}),
    duration(ms) {
      const [unit, size] =
        ms >= 2 * DAY ? ['day', DAY] : ms >= HOUR ? ['hour', HOUR] : ['minute', MINUTE]
      const formatter =
        units.get(unit) ??
        new Intl.NumberFormat(locale, {style: 'unit', unit, unitDisplay: 'short'})
      units.set(unit, formatter)
      return formatter.format(Math.max(0, Math.floor(ms / size)))
    },
    localDay: (date) => date.toLocaleDateString(locale, {month: 'short', day: 'numeric'}),
    number: (value) => value.toLocaleString(locale),
    percent: (share) => share.toLocaleString(locale, {style: 'percent'}),
  }
  byLocale.set(locale, formats)
  return formats
}

/** Whether a calendar day has ended, where the reader is. */
export function hasPassed(day: string | undefined): boolean {
  return day !== undefined && day.slice(0, 10) < new Date().toLocaleDateString('sv')
}
