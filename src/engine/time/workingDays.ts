import {TZDateMini} from '@date-fns/tz'

import type {WorkingDays} from '../definition/readWorkingDays'
import type {Place, Workflow} from '../definition/workflow'
import {addDays, type Day, DAY_MS, WEEKDAYS} from './days'

// The one rule for "in so many days". The clock runs only on working days, in the workflow's time
// zone: a day from Friday at three is Monday at three, and from Saturday it is the end of Monday.
// Without `workingDays`, every day counts and is 24 hours long.

/** A deadline is near from this many working days before it. */
const NEAR_DAYS = 2

/** Without a zone, in the reader's own. */
export function dayOf(time: number, timeZone?: string): Day {
  const date = timeZone ? new TZDateMini(time, timeZone) : new Date(time)
  return new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()))
    .toISOString()
    .slice(0, 10)
}

export function startOf(day: Day, timeZone: string): number {
  const date = new Date(day)
  return +new TZDateMini(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), timeZone)
}

/** In the workflow's time zone. `timeZone` is for one that has none. */
export function todayIn({workingDays}: Workflow, now: number, timeZone?: string): Day {
  return dayOf(now, workingDays?.timeZone ?? timeZone)
}

export function isWorkingDay(workingDays: WorkingDays | undefined, day: Day): boolean {
  if (!workingDays) return true
  const weekday = WEEKDAYS[new Date(day).getUTCDay()]
  return workingDays.weekdays.some((one) => one === weekday) && !workingDays.holidays.includes(day)
}

function addWorkingDays(workingDays: WorkingDays | undefined, from: Day, count: number): Day {
  let day = from
  for (let left = count; left > 0; left -= Number(isWorkingDay(workingDays, day)))
    day = addDays(day, 1)
  return day
}

/** The day on which `days` from a time are up. */
export function dueDay(workingDays: WorkingDays | undefined, since: number, days: number): Day {
  const first = dayOf(since, workingDays?.timeZone ?? 'UTC')
  return addWorkingDays(
    workingDays,
    first,
    isWorkingDay(workingDays, first) ? days : Math.max(days, 1),
  )
}

/** The time at which they are up. What began later is never due sooner, whatever the clocks do. */
export function dueAt(workingDays: WorkingDays | undefined, since: number, days: number): number {
  if (!workingDays || !Number.isFinite(since + days)) return since + days * DAY_MS
  const {timeZone} = workingDays
  const [first, last] = [dayOf(since, timeZone), dueDay(workingDays, since, days)]
  const [begins, ends] = [startOf(last, timeZone), startOf(addDays(last, 1), timeZone)]
  if (!isWorkingDay(workingDays, first)) return days > 0 ? ends : begins
  return Math.min(begins + since - startOf(first, timeZone), ends)
}

/** What has waited since before this time is overdue. A query can compare with it. */
export function overdueBefore(
  workingDays: WorkingDays | undefined,
  now: number,
  days: number,
): number {
  if (!workingDays) return now - days * DAY_MS
  // It is looked for, and not counted backwards, so that there is no second rule to keep in step.
  let [overdue, inTime] = [now - (7 * (days + workingDays.holidays.length) + 14) * DAY_MS, now]
  while (inTime - overdue > 1) {
    const middle = Math.floor((overdue + inTime) / 2)
    if (dueAt(workingDays, middle, days) < now) overdue = middle
    else inTime = middle
  }
  return inTime
}

/** When a document that arrived at `since` becomes overdue, if its stage allows only so long. */
export function overdueAt(
  {workingDays}: Workflow,
  place: Place | undefined,
  since: number,
): number | undefined {
  const days = place?.kind === 'stage' ? place.dueInDays : undefined
  return days === undefined ? undefined : dueAt(workingDays, since, days)
}

/** The whole working days from one time to another. */
export function daysWaited(
  workingDays: WorkingDays | undefined,
  since: number,
  now: number,
): number {
  const all = Math.floor((now - since) / DAY_MS)
  if (!workingDays || !(since < now)) return all
  const [first, today] = [dayOf(since, workingDays.timeZone), dayOf(now, workingDays.timeZone)]
  let begun = 0
  for (let day = addDays(first, 1); day <= today; day = addDays(day, 1))
    begun += Number(isWorkingDay(workingDays, day))
  return begun > 0 && dueAt(workingDays, since, begun) > now ? begun - 1 : begun
}

export type Urgency = 'missed' | 'near' | 'later'

/** A deadline is missed once its day has ended. */
export function urgencyOf(
  workflow: Workflow,
  deadline: Day,
  now: number,
  timeZone?: string,
): Urgency {
  const today = todayIn(workflow, now, timeZone)
  if (deadline < today) return 'missed'
  return deadline <= addWorkingDays(workflow.workingDays, today, NEAR_DAYS) ? 'near' : 'later'
}
