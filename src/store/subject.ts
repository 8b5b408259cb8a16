import type {SanityClient} from '@sanity/client'

import {type ContentDocument, draftIdOf, publishedIdOf, releaseOf} from '../engine/document'
import {refusal, WorkflowError} from '../engine/refusal'
import type {Subject} from '../engine/situation'

/** Names a document. An App SDK document handle is one. */
export interface DocumentHandle {
  /** A published, draft or version id. */
  readonly documentId: string
  readonly documentType: string
  /** The type has `liveEdit: true` in its schema, so it is changed in place and not in a draft. */
  readonly liveEdit?: boolean
}

interface DocumentsAnswer {
  readonly documents?: readonly ContentDocument[]
  readonly omitted?: readonly {readonly id: string; readonly reason: string}[]
}

/** Reads by id, which unlike a query never lags behind a write. */
export async function fetchSubject(
  client: SanityClient,
  handle: Pick<DocumentHandle, 'documentId'> & Partial<DocumentHandle>,
): Promise<Subject> {
  const {documentId, documentType, liveEdit} = handle
  const isVersion = releaseOf(documentId) !== undefined
  const inPlace = liveEdit && !isVersion
  const editedId = isVersion ? documentId : draftIdOf(documentId)
  const liveId = publishedIdOf(documentId)
  // Not `getDocuments`, which does not tell a document that is absent from one that is withheld.
  const {documents = [], omitted = []} = await client.request<DocumentsAnswer>({
    url: client.getDataUrl('doc', [editedId, liveId].map(encodeURIComponent).join()),
    tag: 'workflows.document',
  })
  // Judging the live copy in place of a draft that cannot be read would vouch for the wrong content.
  if (!inPlace && omitted.some(({id, reason}) => id === editedId && reason === 'permission')) {
    throw new WorkflowError([refusal('forbidden', {})])
  }
  const edited = documents.find(({_id}) => _id === editedId)
  const live = documents.find(({_id}) => _id === liveId) ?? null
  const document = isVersion ? edited : inPlace ? live : (edited ?? live)
  if (!document || document._type !== (documentType ?? document._type)) {
    throw new WorkflowError([refusal('not-found', {id: documentId})])
  }
  return {document, live: inPlace ? null : live}
}
