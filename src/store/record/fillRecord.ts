import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import type {Workflow} from '../../engine/definition/workflow'
import {isStaleOrTransient, retrying} from '../api/failure'
import {fetchCopies} from '../documents/subject'
import type {Backend} from '../situation/backend'
import {asMutations, blameRecord, missingFrom, unrecordedIn, withNames} from './addition'
import {fetchRecord} from './fetchRecord'
import {eventsIn, fetchPast, type Past} from './pastEvents'
import {readRecord, recordIdOf, strayIdOf, withStray} from './record'

/** A document's copies and its record, read together. */
export interface RecordedCopies {
  readonly edited?: ContentDocument
  readonly draft?: ContentDocument
  readonly live?: ContentDocument
  readonly record?: ContentDocument
}

/** `edited` is the version that the id names, or else the draft. */
export async function fetchWithRecord(
  client: SanityClient,
  documentId: string,
): Promise<RecordedCopies> {
  const editedId = isPublishedId(documentId) ? getDraftId(documentId) : documentId
  const ids = [
    editedId,
    getDraftId(documentId),
    getPublishedId(documentId),
    recordIdOf(documentId),
    strayIdOf(documentId),
  ]
  const {found} = await retrying(() => fetchCopies(client, [...new Set(ids)]))
  const [edited, draft, live, record, stray] = ids.map((id) => found.get(id))
  return {edited, draft, live, record: withStray(record, stray)}
}

/** What is left of a page that has no copy. Only its record knows which of the workflow's types it had. */
export function gonePage(
  _id: string,
  record: ContentDocument | null | undefined,
  {types, documentType}: Workflow,
): ContentDocument {
  return {
    _id,
    _type: types.find((type) => type === record?.documentType) ?? documentType,
    title: record?.title,
  }
}

interface Filling {
  readonly documentId: string
  readonly workflow: Workflow
  /** For a type that is edited live, where every keystroke is such a write. */
  readonly skipsDirectWrites?: boolean
}

/** Appends what Sanity's history shows was done to a document with no entry. Anyone can repeat it. */
export function fillRecord(
  backend: Backend,
  filling: Filling,
): Promise<RecordedCopies & {past: Past}> {
  const {client} = backend
  const {documentId, workflow, skipsDirectWrites} = filling
  const {id: workflowId, ignoreFields} = workflow
  return retrying(async () => {
    const before = await fetchRecord(client, documentId)
    const past = await fetchPast(
      client,
      documentId,
      readRecord(before?.entries).map(({copy}) => copy),
    )
    // After the history, so that the record has whatever was recorded with one of its transactions.
    const copies = await fetchWithRecord(client, documentId)
    const {edited, draft, live, record = null} = copies
    const events = eventsIn(past, {live, hasDraft: draft !== undefined, ignoreFields})
      .filter(({event, copy}) => !(skipsDirectWrites && event === 'publish' && copy === past.id))
      .map((entry) => ({...entry, workflowId}))
    const missing = missingFrom(record, [...unrecordedIn([live, edited]), ...events])
    if (missing.length === 0) return {...copies, past}

    const entries = await withNames(backend, missing)
    const document = edited ?? live ?? gonePage(past.id, record, workflow)
    await client
      .mutate(asMutations({document, entries, known: record}), {
        tag: 'workflows.record',
        returnDocuments: false,
      })
      .catch((error: unknown) => blameRecord(client, document, error))
    return {...(await fetchWithRecord(client, documentId)), past}
  }, isStaleOrTransient)
}
