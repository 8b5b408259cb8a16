import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {recordsOf, textOf, textsOf} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import {PRIVATE_FIELDS} from '../../engine/trail/entry'
import {retrying} from '../api/failure'
import {fetchCopies} from '../documents/subject'
import {
  onceEach,
  readRecord,
  RECORD_TYPE,
  type RecordEntry,
  recordIdOf,
  strayIdOf,
  withStray,
} from './record'

/** By id, so that it is never behind. Null if the document has none. */
export async function fetchRecord(
  client: SanityClient,
  documentId: string,
): Promise<ContentDocument | null> {
  const [id, strayId] = [recordIdOf(documentId), strayIdOf(documentId)]
  const {found, withheld} = await fetchCopies(client, [id, strayId])
  if (withheld.has(id)) throw new WorkflowError([refusal('record-withheld', {type: RECORD_TYPE})])
  return withStray(found.get(id), found.get(strayId)) ?? null
}

/** A document's record, oldest first: its entries with their reasons, and its publishes and deletes. */
export async function fetchWorkflowRecord(options: {
  readonly client: SanityClient
  readonly documentId: string
}): Promise<RecordEntry[]> {
  const {client, documentId} = options
  if (!textOf(documentId)) throw new TypeError('`documentId` must be a non-empty string')
  return readRecord(
    (await retrying(() => fetchRecord(client.withConfig({useCdn: false}), documentId)))?.entries,
  )
}

/** The end of a record, which costs the same however long that is. Unlike the whole, it can be a moment behind. */
export async function fetchLatestEntries(
  client: SanityClient,
  documentId: string,
  count: number,
): Promise<{entries: RecordEntry[]; hasOlder: boolean}> {
  const parts = await client.fetch<{entries: unknown; total: number}[]>(
    `*[_id in $ids] | order(_id desc) {"entries": entries[-${count}..-1], "total": count(entries)}`,
    {ids: [recordIdOf(documentId), strayIdOf(documentId)]},
    {perspective: 'raw', tag: 'workflows.record'},
  )
  // To a query, a record that is withheld or has just been made looks like none.
  if (parts.length === 0)
    return {entries: await fetchWorkflowRecord({client, documentId}), hasOlder: false}
  return {
    entries: readRecord(onceEach(parts.flatMap(({entries}) => recordsOf(entries)))),
    hasOlder: parts.some(({total}) => total > count),
  }
}

/** One entry. The whole record is read only if a query does not show it yet. */
export async function fetchEntry(
  client: SanityClient,
  documentId: string,
  key: string,
): Promise<RecordEntry | undefined> {
  const [shown] = readRecord(
    await client.fetch(
      '*[_id == $id][0].entries[_key == $key]',
      {id: recordIdOf(documentId), key},
      {perspective: 'raw', tag: 'workflows.record'},
    ),
  )
  return shown ?? (await fetchWorkflowRecord({client, documentId})).find(({_key}) => _key === key)
}

/** A copy whose trail has its reasons and notes again. */
export function withReasons(
  copy: ContentDocument,
  record: ContentDocument | null | undefined,
): ContentDocument {
  if (!record || !Array.isArray(copy.statuses)) return copy
  const said = new Map(
    recordsOf(record.entries).map((entry) => [
      entry._key,
      Object.fromEntries(PRIVATE_FIELDS.map((field) => [field, entry[field]])),
    ]),
  )
  return {
    ...copy,
    statuses: recordsOf(copy.statuses).map((entry) =>
      entry.recorded ? {...entry, ...said.get(entry._key)} : entry,
    ),
  }
}

/**
 * A copy with the entries since a time that `trimTrail` has dropped. It is for telling people what
 * happened, and never for judging: a contributor can write the record.
 */
export function withDropped(
  copy: ContentDocument,
  record: ContentDocument | null | undefined,
  since: number,
): ContentDocument {
  const statuses = recordsOf(copy.statuses)
  if (!statuses[0]?.earlier) return copy
  const others = new Map(recordsOf(record?.entries).map((entry) => [entry._key, entry]))
  const newestFirst = statuses.toReversed()
  for (const {_key, completedAt} of newestFirst) {
    if (Date.parse(String(completedAt)) < since) break
    for (const key of textsOf(others.get(_key)?.dropped).reverse())
      if (others.has(key) && newestFirst.every((entry) => entry._key !== key))
        newestFirst.push({...others.get(key), recorded: true})
  }
  return {...copy, statuses: newestFirst.reverse()}
}
