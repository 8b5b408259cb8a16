import {getDraftId, getPublishedId, getVersionFromId, getVersionId} from '@sanity/client/csm'

import {type ContentDocument, isUnpublishing} from '../../engine/content/document'
import {contentOf, fingerprintOf} from '../../engine/content/fingerprint'
import {isAssetId, isValidId, referencesIn} from '../../engine/content/references'
import {LIMITS} from '../../engine/definition/limits'
import {textsOf} from '../../engine/json'
import type {Part} from '../../engine/questions/parts'
import {refusal, WorkflowError} from '../../engine/refusal'
import {fetchCopies} from '../documents/subject'
import type {Backend} from '../situation/backend'
import {fetchLookup} from '../situation/fetchSituation'

/** Where `@sanity/document-internationalization` lists the documents that are each other's translations. */
export const TRANSLATIONS_TYPE = 'translation.metadata'

interface Search {
  /** The id of the page whose translations are listed too. */
  readonly translationsOf?: string
  /** The id of one more document to begin with, as if the page referred to it. */
  readonly beside?: string
  /** Leaves out some parts, and all that only they refer to. It is asked for each reference to a part. */
  readonly keeps?: (part: Part, referrer: ContentDocument) => boolean
}

/** The documents that a copy's content refers to, apart from pictures and files. */
export function referredToBy(document: ContentDocument): string[] {
  return referencesIn(contentOf(document, [])).filter(isPageId)
}

function isPageId(id: string): boolean {
  return isValidId(id) && !isAssetId(id) && id === getPublishedId(id)
}

/**
 * A page's parts, the nearest first. Those of a version are versions in the same release, and those of
 * any other copy are drafts. Rejects with a `WorkflowError` if there are too many.
 */
export async function fetchParts(
  backend: Backend,
  page: ContentDocument,
  {translationsOf, beside, keeps = () => true}: Search = {},
): Promise<Part[]> {
  const parts = new Map<string, Part>()
  const add = async (through: Part | undefined, ids: string[], isTranslation = false) => {
    const unmet = ids.filter((id) => id !== getPublishedId(page._id) && !parts.has(id))
    for (const subject of await fetchWork(backend, page, unmet)) {
      const part = {...subject, lookup: await fetchLookup(backend, subject), isTranslation, through}
      if (keeps(part, through?.document ?? page)) parts.set(getPublishedId(part.document._id), part)
      if (parts.size > LIMITS.parts)
        throw new WorkflowError([refusal('too-many-parts', {max: LIMITS.parts})])
    }
  }
  if (translationsOf) await add(undefined, await fetchTranslationIds(backend, translationsOf), true)
  await add(undefined, [...referredToBy(page), ...(beside && isPageId(beside) ? [beside] : [])])
  // This goes on to the parts that are added on the way, and meets each of a circle once.
  for (const part of parts.values()) await add(part, referredToBy(part.document))
  return [...parts.values()].sort((a, b) => Number(a.isTranslation) - Number(b.isTranslation))
}

/** Those of the documents that have something to publish. Most have no draft, so the drafts are read first. */
async function fetchWork(
  {client}: Backend,
  page: ContentDocument,
  ids: readonly string[],
): Promise<Pick<Part, 'document' | 'live'>[]> {
  const release = getVersionFromId(page._id)
  const editedIds = ids.map((id) => (release ? getVersionId(id, release) : getDraftId(id)))
  const {found} = await fetchCopies(client, editedIds)
  const edited = editedIds.flatMap((id) => found.get(id) ?? [])
  const lives = await fetchCopies(
    client,
    edited.map(({_id}) => getPublishedId(_id)),
  )
  return edited
    .map((document) => ({document, live: lives.found.get(getPublishedId(document._id)) ?? null}))
    .filter(({document}) => !isUnpublishing(document))
    .filter(({document, live}) => !live || fingerprintOf(live, []) !== fingerprintOf(document, []))
}

async function fetchTranslationIds({client}: Backend, pageId: string): Promise<string[]> {
  const ids = await client.fetch<unknown>(
    '*[_type == $type && references($id)].translations[].value._ref',
    {type: TRANSLATIONS_TYPE, id: getPublishedId(pageId)},
    {perspective: 'raw', tag: 'workflows.parts'},
  )
  return [...new Set(textsOf(ids))].filter(isPageId)
}
