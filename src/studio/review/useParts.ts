import {useMemo} from 'react'

import type {ContentDocument} from '../../engine/content/document'
import type {Part} from '../../engine/questions/parts'
import type {Situation} from '../../engine/situation'
import {isGatedByTasks} from '../../engine/tasks/stageTasks'
import {fetchParts, referredToBy, TRANSLATIONS_TYPE} from '../../store/parts/fetchParts'
import type {Backend} from '../../store/situation/backend'
import {withComments, withTasks} from '../../store/situation/fetchSituation'
import {Feed, load, type Loaded, useFeed} from '../workspace/feed'
import {documentTypeOf} from '../workspace/scope'
import {type PluginWorkspace, usePluginWorkspace} from '../workspace/workspace'
import {DIFF} from './LoadedDiff'

const NONE = {state: 'ready', value: []} as const

/**
 * A page's parts, as they were when it first referred to them or when `edition` last changed. They do
 * not follow later edits, so what a person reads is what they answer for, and typing makes no request.
 */
export function useParts(
  page: ContentDocument | undefined,
  edition?: unknown,
): Loaded<readonly Part[]> {
  const workspace = usePluginWorkspace()
  const ids = page ? referredToBy(page).join() : ''
  const id = page && (ids || hasTranslations(workspace)) ? page._id : undefined
  const feed = useMemo(
    () =>
      id
        ? new Feed(
            load(() => fetchPartsIn(workspace, referring(id, ids))),
            0,
          )
        : undefined,
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- A new edition is a reason to fetch again.
    [edition, id, ids, workspace],
  )
  const loaded = useFeed(feed)
  return feed ? loaded : NONE
}

/** With all that their gates ask about. */
export async function fetchPartsIn(
  workspace: PluginWorkspace,
  page: ContentDocument,
): Promise<Part[]> {
  const {backend} = workspace
  const parts = await fetchParts(backend, page, {
    translationsOf: hasTranslations(workspace) ? page._id : undefined,
  })
  // No button may be ready before the changes that it answers for can be drawn.
  if (parts.length > 0) await DIFF.value()
  return Promise.all(
    parts.map(async (part): Promise<Part> => {
      const {situation} = part.lookup
      return situation
        ? {...part, lookup: {state: 'found', situation: await withGateFacts(backend, situation)}}
        : part
    }),
  )
}

async function withGateFacts(backend: Backend, found: Situation): Promise<Situation> {
  const situation = isGatedByTasks(found) ? await withTasks(backend, found) : found
  return withComments(backend, situation, true)
}

function hasTranslations(workspace: PluginWorkspace): boolean {
  return documentTypeOf(workspace, TRANSLATIONS_TYPE) !== undefined
}

/** All of a page that its parts depend on. */
function referring(_id: string, ids: string): ContentDocument {
  return {_id, _type: '', references: ids.split(',').map((_ref) => ({_ref}))}
}
