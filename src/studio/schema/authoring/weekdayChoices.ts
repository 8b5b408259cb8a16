import {WEEKDAYS} from '../../../engine/time/days'
import type {Choice} from '../../../react/small'

/** The days of the week from Monday on, by their names in a language. */
export function weekdayChoices(locale: string): Choice[] {
  const names = new Intl.DateTimeFormat(locale, {weekday: 'long', timeZone: 'UTC'})
  // The year 2024 began on a Monday.
  return [...WEEKDAYS.slice(1), WEEKDAYS[0]].map((value, at) => ({
    value,
    title: names.format(Date.UTC(2024, 0, 1 + at)),
  }))
}
