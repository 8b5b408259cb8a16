import {getPublishedId} from '@sanity/client/csm'

import {arrivalOf, type Situation} from '../situation'
import {wasPublished} from '../trail/trail'
import {takenDown} from './takenDown'

/** The id of the page with which a document was sent in this round, until that is published. A page names itself. */
export function sentWithOf(situation: Situation): string | undefined {
  const {trail, round} = situation
  const entry = trail.entries.findLast((one) => one.sentWith && one.round === round.number)
  return entry && !wasPublished(situation, entry) && !takenDown(situation)
    ? entry.sentWith
    : undefined
}

export function wasSentWithParts(page: Situation): boolean {
  return sentWithOf(page) === getPublishedId(page.document._id)
}

/** Whether two documents go through review with the same page, which may be one of them. */
export function areTogether(one: Situation, other: Situation): boolean {
  const pageId = sentWithOf(one)
  return (
    pageId !== undefined &&
    pageId === sentWithOf(other) &&
    !wasLeftBehind(one, other) &&
    !wasLeftBehind(other, one)
  )
}

/** It was back at the start, or off the path, when the other was submitted again. */
function wasLeftBehind(situation: Situation, other: Situation): boolean {
  const {place} = situation.position
  if (place?.kind === 'stage' && place.index > 0) return false
  const submittedAt = other.trail.entries.findLast(({submits}) => submits)?.completedAt ?? ''
  return submittedAt > (arrivalOf(situation)?.completedAt ?? '')
}
