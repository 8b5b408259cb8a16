import {useCurrentLocale} from 'sanity'

import type {Day} from '../../../engine/time/days'
import {startOf} from './span'

export interface DayNames {
  full(day: Day): string
  weekday(day: Day): string
  number(day: Day): string
  month(day: Day): string
  range(first: Day, last: Day): string
  /** The time of day, where the reader is. */
  clock(time: number): string
}

/** Making a formatter is slow, and a month has many days. */
const byLocale = new Map<string, DayNames>()

export function useDayNames(): DayNames {
  const {id} = useCurrentLocale()
  return byLocale.get(id) ?? namesIn(id)
}

function namesIn(locale: string): DayNames {
  // The grid has the Gregorian months, whichever calendar the language prefers.
  const formatter = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, {...options, calendar: 'gregory'})
  const name = (options: Intl.DateTimeFormatOptions): DayNames['full'] => {
    const {format} = formatter(options)
    return (day) => format(startOf(day))
  }
  const names: DayNames = {
    full: name({weekday: 'long', month: 'long', day: 'numeric'}),
    weekday: name({weekday: 'short'}),
    number: name({day: 'numeric'}),
    month: name({month: 'long', year: 'numeric'}),
    range: (first, last) =>
      formatter({dateStyle: 'medium'}).formatRange(startOf(first), startOf(last)),
    clock: formatter({timeStyle: 'short'}).format,
  }
  byLocale.set(locale, names)
  return names
}
