import type {SanityClient} from '@sanity/client'

import {draftIdOf, publishedIdOf, releaseOf} from '../engine/document'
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

/** Reads by id, which unlike a query never lags behind a write. */
export async function fetchSubject(
  client: SanityClient,
  handle: Pick<DocumentHandle, 'documentId'> & Partial<DocumentHandle>,
): Promise<Subject> {
  const {documentId, documentType, liveEdit} = handle
  const isVersion = releaseOf(documentId) !== undefined
  const [edited, live = null] = await client.getDocuments(
    [isVersion ? documentId : draftIdOf(documentId), publishedIdOf(documentId)],
    {tag: 'workflows.document'},
  )
  const inPlace = liveEdit && !isVersion
  const document = isVersion ? edited : inPlace ? live : (edited ?? live)
  if (!document || document._type !== (documentType ?? document._type)) {
    throw new WorkflowError([refusal('not-found', {id: documentId})])
  }
  return {document, live: inPlace ? null : live}
}
