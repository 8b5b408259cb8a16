import {isPublishedId} from '@sanity/client/csm'

import type {Situation} from '../situation'
import type {Day} from '../time/days'
import {isTakeDown} from '../trail/attention'
import {isArrival, type TrailEntry} from '../trail/entry'
import {hasEntry, wasPublished} from '../trail/trail'

/** Since when a document has waited where it is. An edit to a published page waits from that edit. */
export function waitingSince({document, live, trail}: Situation): number {
  const arrival = trail.entries.findLast(isArrival)
  const isEdit =
    live && live._id !== document._id && (!arrival || wasPublished({document, live}, arrival))
  return Date.parse(
    String(isEdit ? document._updatedAt : (arrival?.completedAt ?? document._createdAt)),
  )
}

/** The day by which this copy should be live. It ends when the copy is published, or the page is taken down. */
export function deadlineOf({document, live, position, trail}: Situation): Day | undefined {
  const entry = trail.entries.findLast(bearsOnDeadline)
  const isOver = isPublishedId(document._id) && position.place?.publishable
  if (!entry || isOver || (live !== document && hasEntry(live, entry))) return undefined
  return entry.event === 'setDeadline' ? entry.deadline : entry.earlier?.deadline
}

export function bearsOnDeadline(entry: TrailEntry): boolean {
  const {event, earlier} = entry
  return (
    event === 'setDeadline' ||
    event === 'start' ||
    isTakeDown(entry) ||
    earlier?.deadline !== undefined
  )
}
