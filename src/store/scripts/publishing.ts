import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, isVersionId} from '@sanity/client/csm'

import {LIMITS} from '../../engine/definition/limits'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {DocumentHandle} from '../documents/subject'
import {projectIds} from '../people/people'
import {publish} from '../publishing/publish'
import {backendOf} from '../situation/backend'
import {requireTexts} from './commands'

interface Publishing {
  readonly client: SanityClient
  /** Whom the record names. Default: the owner of the client's token. */
  readonly currentUserId?: string
}

/**
 * Publishes a draft or a version if every gate is open, and only the revision that was judged.
 * Rejects with a `WorkflowError` otherwise. It does not run the schema's validation.
 */
export function publishWorkflowDocument(options: DocumentHandle & Publishing): Promise<void> {
  return publishWorkflowDocuments({...options, documents: [options]})
}

/**
 * Publishes several documents, such as a page and its parts, in one transaction. Each has to pass its
 * own gates. Otherwise none is published, and it rejects with a `WorkflowPublishError` that names them.
 */
export async function publishWorkflowDocuments({
  client,
  documents,
  currentUserId,
}: Publishing & {readonly documents: readonly DocumentHandle[]}): Promise<void> {
  const [first, ...rest] = withoutRepeats(documents)
  if (!first) return
  if (rest.length > LIMITS.parts)
    throw new WorkflowError([refusal('too-many-parts', {max: LIMITS.parts})])
  const toProjectId = await projectIds(client, [currentUserId])
  await publish(backendOf(client), [first, ...rest], {userId: toProjectId(currentUserId)})
}

function withoutRepeats(documents: readonly DocumentHandle[]): DocumentHandle[] {
  if (!Array.isArray(documents))
    throw new TypeError('`documents` must be a list of `{documentId, documentType}`')
  const copyOf = ({documentId: id}: DocumentHandle): string =>
    isVersionId(id) ? id : getDraftId(id)
  const byPage = new Map<string, DocumentHandle>()
  for (const handle of documents) {
    requireTexts(Object(handle), ['documentId', 'documentType'])
    const id = getPublishedId(handle.documentId)
    if (copyOf(byPage.get(id) ?? handle) !== copyOf(handle))
      throw new TypeError(`\`documents\` names two copies of "${id}", and only one can go live`)
    byPage.set(id, handle)
  }
  return [...byPage.values()]
}
