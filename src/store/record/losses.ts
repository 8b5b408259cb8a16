import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {recordsOf, textsOf, type Unchecked, withoutFields} from '../../engine/json'
import {earlierOf, readOwnTrail} from '../../engine/trail/trail'
import {isStaleOrTransient, retrying} from '../api/failure'
import {type Moment, rewind, type Snapshot} from '../history/rewind'
import {recordIdOf, strayIdOf, withStray} from './record'

/** A transaction that took entries out of a record, where they are still missing. */
export interface Loss extends Pick<Moment, 'id' | 'author' | 'timestamp'> {
  readonly count: number
  readonly isDeletion: boolean
  /** The record just before it. */
  readonly before: ContentDocument
}

/** Whether a record lacks what has been dropped from a copy. Each trim lists that in the record, so it takes no history. */
export function lacksDropped(copy: ContentDocument, record: Unchecked | null | undefined): boolean {
  const trail = readOwnTrail(copy)
  if (!earlierOf(trail)) return false
  const entries = new Map(recordsOf(record?.entries).map((entry) => [entry._key, entry]))
  const dropped = new Set(trail.entries.flatMap(({_key}) => textsOf(entries.get(_key)?.dropped)))
  for (const key of dropped)
    for (const older of textsOf(entries.get(key)?.dropped)) dropped.add(older)
  return dropped.size === 0 || [...dropped].some((key) => !entries.has(key))
}

/** The losses that the latest `depth` transactions on a document's record show, oldest first. */
export async function fetchLosses(
  client: SanityClient,
  documentId: string,
  depth = Infinity,
): Promise<{losses: Loss[]; record?: ContentDocument}> {
  const ids = [recordIdOf(documentId), strayIdOf(documentId)] as const
  const recordIn = (snapshot: Snapshot): ContentDocument | undefined =>
    withStray(snapshot.get(ids[0]), snapshot.get(ids[1]))
  let left = depth
  const {moments, latest} = await rewind(client, ids, () => --left <= 0)
  const record = recordIn(latest)
  const now = new Map(recordsOf(record?.entries).map((entry) => [entry._key, entry]))
  // A command copies a trail into a record that is missing, but without its reasons.
  const isBack = ({_key, late}: Unchecked): boolean =>
    now.has(_key) && (late === true || now.get(_key)?.late !== true)

  const losses = moments.flatMap(({id, author, timestamp, ...moment}) => {
    const [before, after] = [recordIn(moment.before), recordIn(moment.after)]
    const count = removedBetween(before, after).filter((entry) => !isBack(entry)).length
    return before && count > 0 ? {id, author, timestamp, count, isDeletion: !after, before} : []
  })
  return {losses, record}
}

function removedBetween(before: Unchecked | undefined, after: Unchecked | undefined): Unchecked[] {
  const [had, has] = [recordsOf(before?.entries), recordsOf(after?.entries)]
  if (had.every((entry, at) => entry._key === has[at]?._key)) return []
  const kept = new Set(has.map(({_key}) => _key))
  return had.filter(({_key}) => !kept.has(_key))
}

/** Puts back what history shows a document's record to have lost. Resolves to the record as it then is. */
export function mendRecord(
  client: SanityClient,
  documentId: string,
): Promise<ContentDocument | undefined> {
  return retrying(async () => {
    const {losses, record} = await fetchLosses(client, documentId)
    const [first] = losses
    if (!first) return record
    const entries = new Map<unknown, Unchecked>()
    for (const version of [...losses.map(({before}) => before), record])
      for (const entry of recordsOf(version?.entries))
        if (!entries.has(entry._key)) entries.set(entry._key, entry)
    const fields = {entries: [...entries.values()]}
    const options = {tag: 'workflows.record'}
    return record?._rev
      ? client
          .patch(record._id)
          .ifRevisionId(record._rev)
          .set(fields)
          .commit<ContentDocument>(options)
      : client.create<ContentDocument>(
          {...withoutFields(first.before, ['_rev', '_updatedAt']), ...fields},
          options,
        )
  }, isStaleOrTransient)
}
