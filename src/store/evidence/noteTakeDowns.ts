import {getDraftId} from '@sanity/client/csm'

import {titleOf} from '../../engine/content/title'
import {openRequest} from '../../engine/trail/attention'
import {readTrail} from '../../engine/trail/trail'
import type {Notes, TakeDown} from './notes'
import type {Moment, Past} from '../history/rewind'
import {transactionKey} from '../record/record'

const MOST_KEPT = 10

/** Adds each removal of the live copy to the notes, whichever way it came. */
export function noteTakeDowns(
  liveId: string,
  {moments, earliest, latest}: Past,
  notes: Notes,
): void {
  const {through, takeDowns} = notes
  const {timestamp: edge = new Date().toISOString()} = moments[0] ?? {}
  if (through && through < edge && notes.isLive && !earliest.has(liveId)) {
    const at = new Date(Date.parse(edge) - 1).toISOString()
    takeDowns.push({_key: transactionKey(through), author: '', at, notBefore: through})
  }
  const draftWrittenAt = String(earliest.get(getDraftId(liveId))?._updatedAt ?? '')
  if (through && Date.parse(draftWrittenAt) > Date.parse(through)) notes.missedAt = draftWrittenAt

  for (const moment of moments.filter(({deleted}) => deleted.includes(liveId))) {
    const takeDown = takeDownIn(moment, liveId)
    if (takeDowns.every(({_key}) => _key !== takeDown._key)) takeDowns.push(takeDown)
  }
  takeDowns.sort((a, b) => a.at.localeCompare(b.at)).splice(0, takeDowns.length - MOST_KEPT)
  notes.isLive = latest.has(liveId)
}

function takeDownIn({id, author, timestamp: at, before}: Moment, liveId: string): TakeDown {
  const copy = before.get(getDraftId(liveId)) ?? before.get(liveId)
  const request = copy && openRequest(readTrail(copy).entries)
  return {
    _key: transactionKey(id),
    author,
    at,
    ...(request && {
      request: {key: request._key, userId: request.completedBy.userId},
      title: titleOf(copy),
      documentType: copy._type,
    }),
  }
}
