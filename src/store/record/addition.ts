import {bytesToHex} from '@noble/hashes/utils.js'
import type {
  Action,
  IdentifiedSanityDocumentStub,
  PatchOperations,
  SanityClient,
  Transaction,
} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import {type ContentDocument, titleOf} from '../../engine/content/document'
import {toStored} from '../../engine/content/edit'
import {recordsOf, type Unchecked, withoutFields} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import {readOwnTrail, readTrail} from '../../engine/trail/trail'
import {isForbidden} from '../apiError'
import {fetchRecord} from './fetchRecord'
import {type CopyEvent, placedOn, RECORD_TYPE, recordIdOf, transactionKey} from './record'

/** What one transaction appends to one record. */
export interface Addition {
  /** Any copy of the document. */
  readonly document: ContentDocument
  readonly entries: readonly Unchecked[]
  /** The record as it was read, if it had to be: the write is then locked on that. Null if there was none. */
  readonly known?: ContentDocument | null
}

/** The entries at the end of these copies' trails that are not marked as recorded. */
export function unrecordedIn(copies: readonly (ContentDocument | null | undefined)[]): Unchecked[] {
  const found = new Map<string, Unchecked>()
  for (const copy of copies.flatMap((one) => one ?? [])) {
    const {entries} = readOwnTrail(copy)
    for (const entry of entries.slice(entries.findLastIndex(({recorded}) => recorded) + 1)) {
      const id = isPublishedId(copy._id) ? getDraftId(copy._id) : copy._id
      if (!found.has(entry._key))
        found.set(entry._key, {...toStored(entry, 'plain'), ...placedOn(id), late: true})
    }
  }
  return [...found.values()]
}

export function missingFrom(
  record: ContentDocument | null | undefined,
  entries: readonly Unchecked[],
): Unchecked[] {
  const keys = new Set(recordsOf(record?.entries).map(({_key}) => _key))
  return entries.filter(({_key}) => !keys.has(_key))
}

/** The record is read only if a trail has entries from before it was kept, which go in first. */
export async function additionOf(
  client: SanityClient,
  {document, live}: Subject,
  entries: readonly Unchecked[],
  otherCopies: readonly ContentDocument[] = [],
): Promise<Addition> {
  const earlier = unrecordedIn([live, document, ...otherCopies])
  if (earlier.length === 0) return {document, entries}
  const known = await fetchRecord(client, document._id)
  return {document, known, entries: [...missingFrom(known, earlier), ...entries]}
}

/** The entry for what a transaction does to a copy. */
export function copyEntry(
  event: CopyEvent,
  {document, workflow}: Situation,
  {transactionId, userId, now}: Stamp,
): Unchecked {
  const {statusSlug, statusLabel, round} = readTrail(document).entries.at(-1) ?? {}
  return {
    _key: transactionKey(transactionId),
    event,
    statusSlug,
    statusLabel,
    round,
    completedAt: now,
    completedBy: {userId},
    workflowId: workflow.id,
    ...placedOn(document._id),
  }
}

/** Which transaction is being made, by whom and when. */
export interface Stamp {
  readonly transactionId: string
  readonly userId: string
  readonly now: string
}

export function newStamp(userId: string, transactionId = randomId()): Stamp {
  return {transactionId, userId, now: new Date().toISOString()}
}

/** Not `randomUUID`, which browsers withhold from a Studio served over plain HTTP. */
export function randomId(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(8)))
}

function partsOf({document, entries, known}: Addition): {
  blank: IdentifiedSanityDocumentStub
  patch: PatchOperations
} {
  const title = titleOf(document)
  return {
    // The document's id is plain text: a reference would keep it from being deleted.
    blank: {
      _id: recordIdOf(document._id),
      _type: RECORD_TYPE,
      documentId: getPublishedId(document._id),
      documentType: document._type,
      entries: [],
    },
    patch: {
      ...(known && {ifRevisionID: known._rev}),
      ...(title && {set: {title}}),
      insert: {
        after: 'entries[-1]',
        items: entries.map((entry) => withoutFields(entry, ['_type'])),
      },
    },
  }
}

export function addToTransaction(transaction: Transaction, addition: Addition): Transaction {
  const {blank, patch} = partsOf(addition)
  const created =
    addition.known === null ? transaction.create(blank) : transaction.createIfNotExists(blank)
  return created.patch(blank._id, patch)
}

/** The same, for a request to the Actions API, which cannot carry mutations. */
export function asActions(addition: Addition): Action[] {
  const {blank: attributes, patch} = partsOf(addition)
  const publishedId = getPublishedId(attributes._id)
  return [
    {
      actionType: 'sanity.action.document.create',
      publishedId,
      attributes,
      ifExists: addition.known === null ? 'fail' : 'ignore',
    },
    {actionType: 'sanity.action.document.edit', publishedId, draftId: attributes._id, patch},
  ]
}

/** A 403 does not say for which document it is, so the record is tried alone. */
export async function blameRecord(
  client: SanityClient,
  document: ContentDocument,
  error: unknown,
): Promise<never> {
  const tryAlone = (): Promise<boolean> =>
    addToTransaction(client.transaction(), {document, entries: [{_key: 'trial'}]})
      .commit({dryRun: true, tag: 'workflows.record'})
      .then(() => false, isForbidden)
  throw isForbidden(error) && (await tryAlone())
    ? new WorkflowError([refusal('record-forbidden', {type: RECORD_TYPE})], {cause: error})
    : error
}
