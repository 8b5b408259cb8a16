import type {PublishAction} from '@sanity/client'
import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../engine/content/document'
import {refusal, type Refusal, throwIfRefused, WorkflowError} from '../engine/refusal'
import type {Subject} from '../engine/situation'
import {withReleasesApi} from './apiVersion'
import type {Backend} from './backend'
import {isStale, isTransient, refusalFor, retrying} from './failure'
import {fetchLookup, fetchPublishRefusals} from './fetchSituation'
import {fetchOwnId} from './people'
import {additionOf, asActions, blameRecord, copyEntry, newStamp, randomId} from './record/addition'
import {type DocumentHandle, fetchSubject} from './subject'

/** An action that publishes exactly what was judged, over exactly the live copy it was judged by. */
export function lockedPublish({document, live}: Subject): PublishAction {
  return {
    actionType: 'sanity.action.document.publish',
    draftId: document._id,
    publishedId: getPublishedId(document._id),
    ifDraftRevisionId: document._rev,
    ifPublishedRevisionId: live?._rev,
  }
}

interface Publisher {
  /** More reasons why not, asked of the very revision that would go live. */
  readonly vet?: (subject: Subject) => Promise<Refusal[]>
  /** Default: the owner of the client's token. */
  readonly userId?: string
  /** Runs the document's own validation. */
  readonly isInvalid?: (document: ContentDocument) => Promise<boolean>
}

/** Judges a draft and publishes it. After a conflict it reads and judges again. */
export async function publish(
  backend: Backend,
  handle: DocumentHandle,
  {userId, isInvalid, vet}: Publisher = {},
): Promise<void> {
  const {client} = backend
  // The live copy takes its revision from the transaction, which is how a lost response is told.
  const transactionIds = new Set<string | undefined>()
  const conflicts = new Set<unknown>()

  const attempt = async (): Promise<void> => {
    const documentId = transactionIds.size > 0 ? getPublishedId(handle.documentId) : undefined
    const after = documentId && (await client.getDocument(documentId, {tag: 'workflows.document'}))
    if (after && transactionIds.has(after._rev)) return

    const subject = await fetchSubject(client, handle)
    if (isPublishedId(subject.document._id)) throw new WorkflowError([refusal('no-draft', {})])
    throwIfRefused(await fetchPublishRefusals(backend, subject))

    if (await isInvalid?.(subject.document))
      throw new WorkflowError([refusal('invalid-to-publish', {})])
    throwIfRefused((await vet?.(subject)) ?? [])
    const {situation} = await fetchLookup(backend, subject)
    const transactionId = randomId()
    const addition = situation?.workflow.keepRecord
      ? await additionOf(client, subject, [
          copyEntry(
            'publish',
            situation,
            newStamp(userId ?? (await fetchOwnId(client)), transactionId),
          ),
        ])
      : undefined
    transactionIds.add(transactionId)
    await withReleasesApi(client)
      .action([lockedPublish(subject), ...(addition ? asActions(addition) : [])], {
        transactionId,
        tag: 'workflows.publish',
      })
      .catch((error: unknown) => {
        if (isStale(error)) conflicts.add(error)
        return addition ? blameRecord(client, subject.document, error) : Promise.reject(error)
      })
  }

  try {
    await retrying(attempt, (error) => conflicts.has(error) || isTransient(error))
  } catch (error) {
    const reason = conflicts.has(error) ? refusal('busy', {}) : refusalFor(error)
    throw reason ? new WorkflowError([reason], {cause: error}) : error
  }
}
