import type {Action} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import {type ContentDocument, isUnpublishing, lookalikeOf} from '../engine/content/document'
import {changedSinceSignOff} from '../engine/content/liveChanges'
import type {Actor} from '../engine/definition/roles'
import {discardRefusals, unpublishRefusals} from '../engine/gates/table'
import {type Refusal, refusal, type Refusals, WorkflowError} from '../engine/refusal'
import type {Situation, Subject} from '../engine/situation'
import {hasEntry, readTrail} from '../engine/trail/trail'
import {withReleasesApi} from './apiVersion'
import type {Backend} from './backend'
import {pause} from './failure'
import {
  fetchLookup,
  fetchPublishRefusals,
  fetchTakeDownRefusals,
  withheldDefinitionGate,
} from './fetchSituation'
import {QUERY_LAG_MS} from './lag'
import {lockedPublish} from './publish'
import type {CopyEvent} from './record/record'
import {fetchCopies} from './subject'

/** What a request would do to one copy of a document. */
interface Effect {
  readonly kind: CopyEvent
  readonly id: string
  readonly inRelease?: boolean
}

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
}

/**
 * Judges a request to the Actions API by what is stored now. It resolves to the actions to send,
 * with each publish locked on the revision that was judged, or rejects with a `RequestRefusedError`.
 */
export async function judgeActions(
  judging: Judging,
  actions: readonly Action[],
): Promise<{actions: Action[]; outcomes: Outcome[]}> {
  const {backend, isGated} = judging
  const effects = (await Promise.all(actions.map((action) => effectsOf(backend, action)))).flat()
  const ids = effects.flatMap(({id}) => [id, getPublishedId(id)])
  const {found, withheld} = await fetchCopies(backend.client, [...new Set(ids)])

  const written = actions.flatMap(writtenBy)
  const judged = new Map<string, Subject>()
  const refused: RefusedDocument[] = []
  const outcomes: Outcome[] = []
  for (const {kind, id, inRelease} of effects) {
    // Where there is a draft, that is where the document stands.
    if (
      kind === 'delete' &&
      isPublishedId(id) &&
      found.has(getDraftId(id)) &&
      effects.some((other) => other.kind === kind && other.id === getDraftId(id))
    )
      continue

    const edit = kind === 'publish' ? written.find(({_id}) => _id === id) : undefined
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
      kind === 'delete' &&
      refused.some((other) => getPublishedId(other.document._id) === getPublishedId(id))
    if (first && !isRepeat) refused.push({document, refusals: [first, ...rest]})
    if (!edit) judged.set(id, subject)
    const {situation} = await fetchLookup(backend, subject)
    if (situation) outcomes.push({event: kind, situation, inRelease})
  }

  const [first, ...rest] = refused
  if (first) throw new RequestRefusedError([first, ...rest])
  const lock = (action: Action): Action => {
    const subject =
      action.actionType === 'sanity.action.document.publish' && judged.get(action.draftId)
    if (!subject) return action
    const locked = lockedPublish(subject)
    return {
      ...locked,
      ifDraftRevisionId: action.ifDraftRevisionId ?? locked.ifDraftRevisionId,
      ifPublishedRevisionId: action.ifPublishedRevisionId ?? locked.ifPublishedRevisionId,
    }
  }
  return {actions: actions.map(lock), outcomes}
}

async function effectsOf(backend: Backend, action: Action): Promise<Effect[]> {
  const each = (kind: Effect['kind'], ...ids: string[]): Effect[] => ids.map((id) => ({kind, id}))
  // Sanity 5's client does not know this action. It names its variant by something other than an id.
  if (
    String(action.actionType) === 'sanity.action.document.variant.publish' &&
    'publishedId' in action
  ) {
    const copies = await copiesWhere(backend, 'sanity::versionOf($id)', action.publishedId)
    return each(
      'publish',
      ...copies
        .filter((copy) => lookalikeOf(copy) === 'variant')
        .slice(0, 1)
        .map(({_id}) => _id),
    )
  }
  switch (action.actionType) {
    case 'sanity.action.document.publish':
      return each('publish', action.draftId)
    case 'sanity.action.release.publish':
    case 'sanity.action.release.schedule':
      return (await copiesWhere(backend, IN_RELEASE, action.releaseId)).map((version) =>
        isUnpublishing(version) && !lookalikeOf(version)
          ? {kind: 'unpublish', id: getDraftId(version._id), inRelease: true}
          : {kind: 'publish', id: version._id, inRelease: true},
      )
    case 'sanity.action.document.unpublish':
      return each('unpublish', action.draftId)
    case 'sanity.action.document.version.unpublish':
      return [{kind: 'unpublish', id: getDraftId(action.publishedId), inRelease: true}]
    case 'sanity.action.document.discard':
      return each('discard', action.draftId)
    case 'sanity.action.document.version.discard':
      return each('discard', action.versionId)
    case 'sanity.action.document.replaceDraft':
      return each('discard', action.attributes._id)
    case 'sanity.action.document.version.replace':
      return each('discard', action.document._id)
    case 'sanity.action.document.delete':
      return each('delete', ...(action.includeDrafts ?? []), action.publishedId)
    default:
      return []
  }
}

/** The copies that an action writes content to. An edit does not say of what type. */
function writtenBy(action: Action): ContentDocument[] {
  if (action.actionType === 'sanity.action.document.edit') return [{_id: action.draftId, _type: ''}]
  if ('attributes' in action) return [action.attributes]
  return 'document' in action ? [action.document] : []
}

const IN_RELEASE = 'sanity::partOfRelease($id) || _system.bundleId == $id'

/** It waits first: a release that reverts another is filled and run in one go. */
async function copiesWhere(
  {client}: Backend,
  filter: string,
  id: string,
): Promise<ContentDocument[]> {
  await pause(QUERY_LAG_MS)
  return withReleasesApi(client).fetch(
    `*[${filter}]{_id, _type, _system}`,
    {id},
    {perspective: 'raw', tag: 'workflows.release'},
  )
}

async function refusalsOf(
  {backend, actor}: Judging,
  kind: Effect['kind'],
  subject: Subject,
  isEdited: boolean,
): Promise<Refusal[]> {
  const lookup = await fetchLookup(backend, subject)
  if (lookup.state === 'none')
    return kind === 'unpublish' ? [] : withheldDefinitionGate(backend, subject)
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
