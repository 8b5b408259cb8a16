import type {Action} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {type ContentDocument, lookalikeOf} from '../../engine/content/document'
import {fingerprintOf} from '../../engine/content/fingerprint'
import {changedSinceSignOff} from '../../engine/content/liveChanges'
import type {Actor} from '../../engine/definition/roles'
import {discardRefusals, unpublishRefusals} from '../../engine/gates/table'
import {withoutFields} from '../../engine/json'
import {type Refusal, refusal, type Refusals, WorkflowError} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import {hasEntry, readTrail} from '../../engine/trail/trail'
import type {Backend} from '../situation/backend'
import {
  fetchLookup,
  fetchPublishRefusals,
  fetchTakeDownRefusals,
  withheldDefinitionGate,
} from '../situation/fetchSituation'
import {lockedPublish} from '../publishing/publish'
import type {CopyEvent} from '../record/record'
import type {PutBack} from '../publishing/fetchPutBack'
import {isAction, type Operation} from './effects'
import {fetchAffected, type Affected, writtenBy} from './affected'

/** What a request that may go ahead does to a document in a workflow. */
export interface Outcome {
  readonly event: CopyEvent
  readonly situation: Situation
  readonly inRelease?: boolean
}

export interface RefusedDocument {
  readonly document: ContentDocument
  readonly refusals: Refusals
}

/** A request was refused for these documents, and nothing of it was sent. */
export class RequestRefusedError extends WorkflowError {
  constructor(readonly documents: readonly [RefusedDocument, ...RefusedDocument[]]) {
    super(documents[0].refusals)
  }
}

export interface Judging {
  readonly backend: Backend
  readonly actor: Actor
  /** Whether documents of a type may have a workflow that holds them back. */
  readonly isGated: (documentType: string) => boolean
  /** Asks the person whether a release is to put these pages back. Without it, it does. */
  readonly confirmPutBack?: (pages: readonly PutBack[]) => Promise<boolean>
}

/**
 * Judges a request by what is stored now. It resolves to the operations to send, with each publish
 * locked on the revision that was judged, or rejects with a `RequestRefusedError`.
 */
export async function judgeRequest(
  judging: Judging,
  asked: readonly Operation[],
): Promise<{operations: Operation[]; outcomes: Outcome[]}> {
  const {backend, isGated} = judging
  const {affected, found, withheld} = await fetchAffected(backend.client, asked)
  const written = asked.flatMap(writtenBy)
  const judged = new Map<string, Subject>()
  const refused: RefusedDocument[] = []
  const outcomes: Outcome[] = []
  for (const {kind, id, inRelease} of affected) {
    const edit = kind === 'publish' ? editBeside(found.get(id), id, written) : undefined
    const document =
      found.get(id) ?? edit ?? (kind === 'unpublish' ? found.get(getPublishedId(id)) : undefined)
    const isUnseen =
      withheld.has(id) || (document && isGated(document._type) && withheld.has(getPublishedId(id)))
    if (isUnseen) throw new WorkflowError([refusal('forbidden', {})])
    if (!document || !isGated(document._type)) continue
    const subject = {document, live: found.get(getPublishedId(id)) ?? null}
    const takesDown = kind === 'unpublish' || kind === 'delete'
    const [denied] = takesDown ? await fetchTakeDownRefusals(backend, subject, judging.actor) : []
    const [first, ...rest] = denied
      ? [denied]
      : await refusalsOf(judging, kind, subject, edit !== undefined)
    const isRepeat =
      (kind === 'delete' || kind === 'unknown') &&
      refused.some((other) => getPublishedId(other.document._id) === getPublishedId(id))
    if (first && !isRepeat) refused.push({document, refusals: [first, ...rest]})
    if (kind === 'publish' && !edit) judged.set(id, subject)
    const {situation} = await fetchLookup(backend, subject)
    const isEdit = kind === 'discard' && written.some((copy) => continues(copy, document))
    if (situation && kind !== 'unknown' && !isEdit)
      outcomes.push({event: kind, situation, inRelease})
  }

  const [first, ...rest] = refused
  if (first) throw new RequestRefusedError([first, ...rest])
  const restored = await restorationsIn(judging, asked.filter(isAction), found)
  return {
    operations: asked.map((operation) =>
      isAction(operation) ? withContent(withLock(operation, judged), restored) : operation,
    ),
    outcomes: [
      ...outcomes,
      ...restored.map((situation) => ({event: 'restore', situation}) as const),
    ],
  }
}

/** What a request that publishes a copy also writes to it, or to the live copy in its place. */
function editBeside(
  copy: ContentDocument | undefined,
  id: string,
  written: readonly ContentDocument[],
): ContentDocument | undefined {
  const differs = (other: ContentDocument): boolean =>
    !copy || fingerprintOf(other, []) !== fingerprintOf(copy, [])
  return written.find((one) => one._id === id || (one._id === getPublishedId(id) && differs(one)))
}

/** A copy that is replaced by one with its whole trail has only been edited. */
function continues(next: ContentDocument, copy: ContentDocument): boolean {
  return next._id === copy._id && readTrail(copy).entries.every((entry) => hasEntry(next, entry))
}

/** The caller's own lock comes first. */
function withLock(action: Action, judged: ReadonlyMap<string, Subject>): Action {
  if (action.actionType !== 'sanity.action.document.publish') return action
  const subject = judged.get(action.draftId ?? Object(action).versionId)
  if (!subject) return action
  const locked = lockedPublish(subject)
  return {
    ...locked,
    ifDraftRevisionId: action.ifDraftRevisionId ?? locked.ifDraftRevisionId,
    ifPublishedRevisionId: action.ifPublishedRevisionId ?? locked.ifPublishedRevisionId,
  }
}

/** Studio brings a deleted page back as it was. With no status it is in the first stage, and keeps its trail. */
async function restorationsIn(
  {backend, isGated}: Judging,
  actions: readonly Action[],
  existing: ReadonlyMap<string, ContentDocument>,
): Promise<Situation[]> {
  const lookups = actions
    .flatMap((action) =>
      action.actionType === 'sanity.action.document.replaceDraft' ? action.attributes : [],
    )
    .filter(
      ({_id, _type}) => isGated(_type) && !existing.has(_id) && !existing.has(getPublishedId(_id)),
    )
    .map((copy) => fetchLookup(backend, {document: withoutFields(copy, ['status']), live: null}))
  return (await Promise.all(lookups)).flatMap((lookup) => {
    if (lookup.state === 'blocked') throw new WorkflowError([lookup.refusal])
    return lookup.situation ?? []
  })
}

function withContent(action: Action, situations: readonly Situation[]): Action {
  if (!('attributes' in action)) return action
  const situation = situations.find(({document}) => document._id === action.attributes._id)
  return situation ? {...action, attributes: situation.document} : action
}

async function refusalsOf(
  {backend, actor}: Judging,
  kind: Affected['kind'],
  subject: Subject,
  isEdited: boolean,
): Promise<Refusal[]> {
  const lookup = await fetchLookup(backend, subject)
  if (lookup.state === 'none')
    return kind === 'unpublish' ? [] : withheldDefinitionGate(backend, subject)
  if (kind === 'unknown') return [refusal('unknown-request', {})]
  if (lookup.state === 'blocked') {
    // Neither taking a page down nor undoing an edit has to wait for a definition to be mended.
    const isHarmless = kind === 'unpublish' || (kind !== 'publish' && holdsOnlyEdits(subject))
    return isHarmless ? [] : [lookup.refusal]
  }

  const {situation} = lookup
  if (kind === 'discard' || kind === 'delete') return discardRefusals(situation, actor)
  if (kind === 'unpublish') return unpublishRefusals(situation, actor)
  if (isEdited) return [refusal('edited-and-published', {})]

  const refusals = await fetchPublishRefusals(backend, subject)
  const isChanged = refusals.some(({cause}) => cause === 'changed-since-approval')
  const fields = isChanged ? changedSinceSignOff(situation).join(', ') : ''
  return fields ? [...refusals, refusal('changed-fields', {fields})] : refusals
}

function holdsOnlyEdits({document, live}: Subject): boolean {
  if (lookalikeOf(document)) return true
  return document !== live && readTrail(document).entries.every((entry) => hasEntry(live, entry))
}
