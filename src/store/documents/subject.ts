import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionFromId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'

/** Names a document. An App SDK document handle is one. */
export interface DocumentHandle {
  /** A published, draft or version id. */
  readonly documentId: string
  readonly documentType: string
  /** The type has `liveEdit: true` in its schema, so it is changed in place and not in a draft. */
  readonly liveEdit?: boolean
}

export function handleOf({document}: Subject): DocumentHandle {
  return {documentId: document._id, documentType: document._type}
}

interface DocumentsAnswer {
  readonly documents?: readonly ContentDocument[]
  readonly omitted?: readonly {readonly id: string; readonly reason: string}[]
}

/** How many ids fit comfortably in the path of one request. */
const IDS_PER_REQUEST = 50

export interface Copies {
  readonly found: ReadonlyMap<string, ContentDocument>
  /** The ids of those that exist, and that this client may not read. */
  readonly withheld: ReadonlySet<string>
}

/**
 * Reads by id, which unlike a query never lags behind a write. Not `getDocuments`, which does not
 * tell a document that is absent from one that is withheld.
 */
export async function fetchCopies(client: SanityClient, ids: readonly string[]): Promise<Copies> {
  const copies = {found: new Map<string, ContentDocument>(), withheld: new Set<string>()}
  for (let at = 0; at < ids.length; at += IDS_PER_REQUEST) {
    const batch = ids.slice(at, at + IDS_PER_REQUEST).map(encodeURIComponent)
    const {documents = [], omitted = []} = await client.request<DocumentsAnswer>({
      url: client.getDataUrl('doc', batch.join()),
      tag: 'workflows.document',
    })
    for (const document of documents) copies.found.set(document._id, document)
    for (const {id, reason} of omitted) if (reason === 'permission') copies.withheld.add(id)
  }
  return copies
}

export async function fetchSubject(
  client: SanityClient,
  handle: Pick<DocumentHandle, 'documentId'> & Partial<DocumentHandle>,
): Promise<Subject> {
  const {documentId, documentType, liveEdit} = handle
  const isVersion = getVersionFromId(documentId) !== undefined
  const inPlace = liveEdit && !isVersion
  const editedId = isVersion ? documentId : getDraftId(documentId)
  const liveId = getPublishedId(documentId)
  const {found, withheld} = await fetchCopies(client, [editedId, liveId])
  // Judging the live copy in place of a draft that cannot be read would vouch for the wrong content.
  if (!inPlace && withheld.has(editedId)) {
    throw new WorkflowError([refusal('forbidden', {})])
  }
  const edited = found.get(editedId)
  const live = found.get(liveId) ?? null
  const document = isVersion ? edited : inPlace ? live : (edited ?? live)
  if (!document || document._type !== (documentType ?? document._type)) {
    throw new WorkflowError([refusal('not-found', {id: documentId})])
  }
  return {document, live: inPlace ? null : live}
}
