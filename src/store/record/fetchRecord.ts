import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {recordsOf, textOf} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import {PRIVATE_FIELDS} from '../../engine/trail/entry'
import {retrying} from '../failure'
import {fetchCopies} from '../subject'
import {readRecord, RECORD_TYPE, type RecordEntry, recordIdOf} from './record'

/** By id, so that it is never behind. Null if the document has none. */
export async function fetchRecord(
  client: SanityClient,
  documentId: string,
): Promise<ContentDocument | null> {
  const id = recordIdOf(documentId)
  const {found, withheld} = await fetchCopies(client, [id])
  if (withheld.has(id)) throw new WorkflowError([refusal('record-withheld', {type: RECORD_TYPE})])
  return found.get(id) ?? null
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
