import type {Place} from '../definition/workflow'
import type {Situation} from '../situation'
import {isArrival} from '../trail/entry'
import {hasEntry} from '../trail/trail'

export const DAY_MS = 86_400_000

/** Since when a document has waited where it is. An edit to a published page waits from that edit. */
export function waitingSince({document, live, trail}: Situation): number {
  const arrival = trail.entries.findLast(isArrival)
  const isEdit = live && live._id !== document._id && (!arrival || hasEntry(live, arrival))
  return Date.parse(
    String(isEdit ? document._updatedAt : (arrival?.completedAt ?? document._createdAt)),
  )
}

/** When a document that arrived at `since` becomes overdue, if its stage allows only so long. */
export function deadlineOf(place: Place | undefined, since: number): number | undefined {
  const days = place?.kind === 'stage' ? place.dueInDays : undefined
  return days === undefined ? undefined : since + days * DAY_MS
}
