import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import {type ContentDocument, isUnpublishing, lookalikeOf} from '../../engine/content/document'
import type {Unchecked} from '../../engine/json'
import {withReleasesApi} from '../api/apiVersion'
import {pause} from '../api/failure'
import {QUERY_LAG_MS} from '../api/lag'
import {type Copies, fetchCopies} from '../documents/subject'
import {type Effect, effectsOf, type Operation} from './effects'

/** What a request, taken as a whole, would do to one copy. */
export interface Affected {
  readonly kind: Exclude<Effect['kind'], 'copy'>
  readonly id: string
  readonly inRelease?: boolean
}

/** The copies that a request is about, as they are stored now, with their drafts and live copies. */
export async function fetchAffected(
  client: SanityClient,
  operations: readonly Operation[],
): Promise<Copies & {affected: Affected[]}> {
  const effects = operations.flatMap(effectsOf)
  const named = (await Promise.all(effects.map((effect) => affectedBy(client, effect)))).flat()
  const ids = named.flatMap(({kind, id}) => [
    id,
    getPublishedId(id),
    ...(kind === 'delete' ? [getDraftId(id)] : []),
  ])
  const copies = await fetchCopies(client, [...new Set(ids)])
  const deleted = new Set(named.flatMap(({kind, id}) => (kind === 'delete' ? id : [])))
  const written = new Set(operations.flatMap(writtenBy).map(({_id}) => _id))

  /** What it means to delete a copy depends on what becomes of the others. */
  const meaningOfDeleting = (id: string): Affected[] => {
    const [liveId, draftId] = [getPublishedId(id), getDraftId(id)]
    const hasDraft = copies.found.has(draftId) || written.has(draftId)
    const isPageGone = deleted.has(liveId) && (!hasDraft || deleted.has(draftId))
    // Where there is a draft, that is where the document stands.
    if (isPageGone) return id === liveId && hasDraft ? [] : [{kind: 'delete', id}]
    if (id !== liveId) return [{kind: written.has(liveId) ? 'publish' : 'discard', id}]
    return copies.found.has(id) ? [{kind: 'unpublish', id: draftId}] : []
  }
  const affected = named.flatMap((copy) =>
    copy.kind === 'delete' ? meaningOfDeleting(copy.id) : copy,
  )
  return {...copies, affected}
}

async function affectedBy(
  client: SanityClient,
  {kind, of, inRelease}: Effect,
): Promise<Affected[]> {
  if (kind === 'copy') return []
  if (typeof of === 'string') return [{kind, id: of, inRelease}]
  // A release that reverts another is filled and run in one go.
  await pause(QUERY_LAG_MS)
  const found = await withReleasesApi(client).fetch<ContentDocument[] | ContentDocument | null>(
    // It may find a list of documents, or just one.
    `coalesce((${of.query})[]{_id, _type, _system}, (${of.query}){_id, _type, _system})`,
    Object(of.params),
    {perspective: 'raw', tag: 'workflows.release'},
  )
  return [found ?? []]
    .flat()
    .map((copy) =>
      kind === 'publish' && isUnpublishing(copy) && !lookalikeOf(copy)
        ? {kind: 'unpublish', id: getDraftId(copy._id), inRelease}
        : {kind, id: copy._id, inRelease},
    )
}

/** The copies that an operation writes content to. An edit does not say of what type. */
export function writtenBy(operation: Operation): ContentDocument[] {
  const {patch, versionId, draftId = versionId}: Unchecked = {...operation}
  if (patch) return [{_id: String(draftId ?? Object(patch).id), _type: ''}]
  if ('attributes' in operation) return [operation.attributes]
  if ('document' in operation) return [operation.document]
  if ('create' in operation) return [{...operation.create, _id: operation.create._id ?? ''}]
  if ('createIfNotExists' in operation) return [operation.createIfNotExists]
  return 'createOrReplace' in operation ? [operation.createOrReplace] : []
}
