import {
  addMonths,
  addWeeks,
  eachDayOfInterval,
  endOfMonth,
  endOfWeek,
  formatISO,
  parseISO,
  startOfMonth,
  startOfWeek,
} from 'date-fns'
import type {LocaleWeekInfo} from 'sanity'

import type {Day} from '../../../engine/time/days'

export const SPANS = ['month', 'week'] as const
export type Span = (typeof SPANS)[number]

/** The whole weeks that hold a day's month, or its week. */
export function daysAround(day: Day, span: Span, firstDay: LocaleWeekInfo['firstDay']): Day[] {
  const date = parseISO(day)
  const [first, last] = span === 'month' ? [startOfMonth(date), endOfMonth(date)] : [date, date]
  // A locale's Sunday is 7, and date-fns's is 0.
  const week = {weekStartsOn: firstDay === 7 ? 0 : firstDay} as const
  return eachDayOfInterval({start: startOfWeek(first, week), end: endOfWeek(last, week)}).map(toDay)
}

export function stepFrom(day: Day, span: Span, steps: number): Day {
  return toDay((span === 'month' ? addMonths : addWeeks)(parseISO(day), steps))
}

/** When a day begins, where the reader is. */
export function startOf(day: Day): number {
  return parseISO(day).getTime()
}

export function isInMonthOf(day: Day, other: Day): boolean {
  return day.slice(0, 7) === other.slice(0, 7)
}

function toDay(date: Date): Day {
  return formatISO(date, {representation: 'date'})
}
