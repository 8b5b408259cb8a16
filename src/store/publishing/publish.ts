import type {PublishAction} from '@sanity/client'
import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {refusal, type Refusal, throwIfRefused, WorkflowError} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'
import {withReleasesApi} from '../api/apiVersion'
import type {Backend} from '../situation/backend'
import {isStale, isTransient, refusalFor, retrying} from '../api/failure'
import {fetchLookup, fetchPublishRefusals} from '../situation/fetchSituation'
import {fetchOwnId} from '../people/people'
import {
  type Addition,
  additionOf,
  asActions,
  blameRecord,
  copyEntry,
  newStamp,
  randomId,
  type Stamp,
} from '../record/addition'
import {type DocumentHandle, fetchSubject} from '../documents/subject'
import {blameReferences, notReady, type Unready, WorkflowPublishError} from './unready'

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

export interface Publisher {
  /** More reasons why not, asked of the very revision that would go live. */
  readonly vet?: (subject: Subject) => Promise<Refusal[]>
  /** Default: the owner of the client's token. */
  readonly userId?: string
  /** Runs the document's own validation. */
  readonly isInvalid?: (document: ContentDocument) => Promise<boolean>
}

/**
 * Judges each draft, and publishes all of them in one transaction or none. After a conflict it reads
 * and judges again. Rejects with a `WorkflowPublishError` if any is not ready.
 */
export async function publish(
  backend: Backend,
  handles: readonly [DocumentHandle, ...DocumentHandle[]],
  publisher: Publisher = {},
): Promise<void> {
  const {client} = backend
  // The live copy takes its revision from the transaction, which is how a lost response is told.
  const transactionIds = new Set<string | undefined>()
  const conflicts = new Set<unknown>()

  const attempt = async (): Promise<void> => {
    const documentId = transactionIds.size > 0 ? getPublishedId(handles[0].documentId) : undefined
    const after = documentId && (await client.getDocument(documentId, {tag: 'workflows.document'}))
    if (after && transactionIds.has(after._rev)) return

    const {subjects, unready} = await judge(backend, handles, publisher)
    const [first, ...rest] = unready
    if (first) throw new WorkflowPublishError([first, ...rest], handles.length > 1)

    const transactionId = randomId()
    let stamp: Stamp | undefined
    const additions: Addition[] = []
    for (const subject of subjects) {
      const {situation} = await fetchLookup(backend, subject)
      if (!situation?.workflow.keepRecord) continue
      stamp ??= newStamp(publisher.userId ?? (await fetchOwnId(client)), transactionId)
      const entries = [copyEntry('publish', situation, stamp)]
      additions.push(await additionOf(backend, subject, entries, {isInDoubt: conflicts.size > 0}))
    }
    transactionIds.add(transactionId)
    // A page is named before its parts, and should go live after them.
    const actions = [...subjects.toReversed().map(lockedPublish), ...additions.flatMap(asActions)]
    try {
      await withReleasesApi(client).action(actions, {transactionId, tag: 'workflows.publish'})
    } catch (error) {
      if (isStale(error)) conflicts.add(error)
      await blameReferences(client, subjects, error)
      if (additions[0]) await blameRecord(client, additions[0].document, error)
      throw error
    }
  }

  try {
    await retrying(attempt, (error) => conflicts.has(error) || isTransient(error))
  } catch (error) {
    const reason = conflicts.has(error) ? refusal('busy', {}) : refusalFor(error)
    throw reason ? new WorkflowError([reason], {cause: error}) : error
  }
}

/** Reads each draft as it is now, and asks its gates. */
export async function judge(
  backend: Backend,
  handles: readonly DocumentHandle[],
  {isInvalid, vet}: Publisher,
): Promise<{subjects: Subject[]; unready: Unready[]}> {
  const [subjects, unready]: [Subject[], Unready[]] = [[], []]
  for (const handle of handles) {
    let subject: Subject | undefined
    try {
      subject = await fetchSubject(backend.client, handle)
      if (isPublishedId(subject.document._id)) throwIfRefused([refusal('no-draft', {})])
      throwIfRefused(await fetchPublishRefusals(backend, subject))
      if (await isInvalid?.(subject.document)) throwIfRefused([refusal('invalid-to-publish', {})])
      throwIfRefused((await vet?.(subject)) ?? [])
      subjects.push(subject)
    } catch (error) {
      if (!(error instanceof WorkflowError)) throw error
      unready.push(notReady(handle.documentId, subject?.document, error.refusals))
    }
  }
  return {subjects, unready}
}
