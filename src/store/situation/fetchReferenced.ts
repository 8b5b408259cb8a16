import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionFromId, getVersionId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {isAssetId, isValidId} from '../../engine/content/references'
import type {Place} from '../../engine/definition/workflow'
import {lookUp} from '../../engine/lookUp'
import type {Backend} from './backend'
import {fetchCopies} from '../documents/subject'

/** A document that is referred to, and that is not live as it stands. */
export interface Referenced {
  readonly id: string
  /** Absent if there is none, or only in another release. */
  readonly document?: ContentDocument
  readonly isLive: boolean
  readonly place?: Place
}

/** Those that are unpublished, or that have work of their own in a workflow. */
export async function fetchReferenced(
  backend: Backend,
  documentId: string,
  ids: readonly string[],
): Promise<Referenced[]> {
  const release = getVersionFromId(documentId)
  const editedIds = (id: string): string[] => [
    ...(release ? [getVersionId(id, release)] : []),
    getDraftId(id),
  ]
  const others = ids.filter((id) => id !== getPublishedId(documentId))
  const [definitions, {found, withheld}] = await Promise.all([
    backend.definitions(),
    fetchCopies(
      backend.client,
      others.flatMap((id) => [id, ...editedIds(id)]),
    ),
  ])
  return others.flatMap((id) => {
    const live = found.get(id)
    const [document] = editedIds(id).flatMap((edited) => found.get(edited) ?? [])
    const place = document && lookUp(definitions, {document, live}).situation?.position.place
    const isLive = live !== undefined || withheld.has(id)
    return place || !isLive ? {id, document, isLive, place} : []
  })
}

/** What a reader of this copy would find behind each id: its release's version, the live copy, or else a draft. */
export async function fetchTargets(
  client: SanityClient,
  documentId: string,
  ids: readonly string[],
): Promise<Map<string, ContentDocument>> {
  const release = getVersionFromId(documentId)
  const copiesOf = (id: string): string[] =>
    isAssetId(id) ? [id] : [...(release ? [getVersionId(id, release)] : []), id, getDraftId(id)]
  const valid = ids.filter(isValidId)
  const {found} = await fetchCopies(client, valid.flatMap(copiesOf))
  return new Map(
    valid.flatMap((id) =>
      copiesOf(id)
        .flatMap((copy) => found.get(copy) ?? [])
        .slice(0, 1)
        .map((document) => [id, document] as const),
    ),
  )
}
