import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {lastYesIn, type TakenDown, takenDown} from '../../engine/questions/takenDown'
import type {Situation} from '../../engine/situation'
import {readEntry} from '../../engine/trail/entry'
import type {Backend} from '../situation/backend'
import {notesIdOf} from '../evidence/examine'
import {readNotes} from '../evidence/notes'
import {fetchLookup} from '../situation/fetchSituation'
import {fetchTransactions} from '../history/transactions'
import {fetchCopies} from '../documents/subject'

/** A page that is down, and that a version would put back. */
export interface PutBack {
  readonly document: ContentDocument
  readonly down: TakenDown
}

/** Those of the versions whose page was taken down after their sign-off. */
export async function fetchPutBack(
  backend: Backend,
  versions: readonly Situation[],
): Promise<PutBack[]> {
  const unpublished = versions.filter(({live}) => !live)
  const ids = unpublished.flatMap(({document: {_id}}) => [getDraftId(_id), notesIdOf(_id)])
  const {found} = await fetchCopies(backend.client, ids)
  const pages: PutBack[] = []
  for (const version of unpublished) {
    const {
      document,
      trail: {entries},
    } = version
    const down = await lastTakeDown(backend, version, found)
    const signedOffAt = entries[lastYesIn(entries)]?.completedAt ?? ''
    const downAt = (down?.entry ?? down?.request)?.completedAt ?? signedOffAt
    if (down && signedOffAt <= downAt) pages.push({document, down})
  }
  return pages
}

/** The draft knows best. A page that was deleted has none, and is left to the server's notes or to history. */
async function lastTakeDown(
  backend: Backend,
  version: Situation,
  found: ReadonlyMap<string, ContentDocument>,
): Promise<TakenDown | undefined> {
  const id = getPublishedId(version.document._id)
  const draft = found.get(getDraftId(id))
  const {situation} = draft ? await fetchLookup(backend, {document: draft, live: null}) : {}
  const marked = (situation && takenDown(situation)) ?? takenDown(version)
  if (marked) return marked

  const wasLive = version.trail.entries.some(({liveDigests}) => liveDigests?.length)
  const [removal] = wasLive ? await fetchTransactions(backend.client, [id]) : []
  const {author, at} = removal
    ? {...removal, at: removal.timestamp}
    : (readNotes(found.get(notesIdOf(id))).takeDowns.at(-1) ?? {})
  return at
    ? {entry: readEntry({completedAt: at, completedBy: {userId: author}}, '', 0)}
    : undefined
}
