import type {ReleaseDocument} from 'sanity'

import type {Day} from '../../../engine/time/days'
import {dayOf} from '../../../engine/time/workingDays'

/** A release that has a time. Sanity keeps a scheduled draft as a release of one document. */
export interface DatedRelease {
  readonly name: string
  readonly title: string
  readonly at: number
  readonly day: Day
  /** Otherwise its time is only intended, and nothing happens until someone schedules it. */
  readonly isScheduled: boolean
  readonly isOneDraft: boolean
}

/** A scheduled draft is shown only as its document. */
export function hasOwnEntry({isOneDraft}: DatedRelease): boolean {
  return !isOneDraft
}

const SCHEDULED = ['scheduling', 'scheduled', 'publishing']

/** The releases that fall on these days, the earliest first. */
export function releasesOn(
  days: readonly Day[],
  releases: readonly ReleaseDocument[],
): DatedRelease[] {
  return releases
    .flatMap(({_id, state, publishAt, metadata}) => {
      const isScheduled = SCHEDULED.includes(state)
      // A release that is changed to "as soon as possible" keeps the time that it once had.
      if (!isScheduled && metadata.releaseType !== 'scheduled') return []
      const at = Date.parse((isScheduled && publishAt) || metadata.intendedPublishAt || '')
      if (Number.isNaN(at)) return []
      const name = _id.slice(_id.lastIndexOf('.') + 1)
      const isOneDraft = metadata.cardinality === 'one'
      return {name, title: metadata.title || name, at, day: dayOf(at), isScheduled, isOneDraft}
    })
    .filter(({day}) => days.includes(day))
    .sort((a, b) => a.at - b.at)
}
