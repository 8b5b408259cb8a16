import {getPublishedId} from '@sanity/client/csm'
import {concat, defer, map, type Observable, of, repeat, scan, switchMap} from 'rxjs'

import {isReviewStage, gatesComments} from '../../engine/definition/workflow'
import type {ContentDocument} from '../../engine/content/document'
import type {Unchecked} from '../../engine/json'
import type {CommentFacts, Situation} from '../../engine/situation'
import {fetchOpenThreads, THREADS, threadsOn} from '../../store/comments/comments'
import {lacks} from '../lacking'
import {changesTo} from './changesTo'
import {Feed, load, type Loaded} from './feed'
import type {PluginWorkspace} from './workspace'

/** Someone else may write the project's first comment, which makes the dataset for them. */
const ADDON_POLL_MS = 60_000
const MOST_KNOWN = 50

/** Null where the plan has no comments. */
type Threads = readonly Unchecked[] | null

const feeds = new WeakMap<PluginWorkspace, Feed<Threads>>()

/** All of a workspace's open threads, in one query and one listener however many documents are shown. */
export function threadsOf(workspace: PluginWorkspace): Feed<Threads> {
  const feed = feeds.get(workspace) ?? new Feed(watch(workspace))
  feeds.set(workspace, feed)
  return feed
}

export function hasCommentsToWatch({workflow, position: {place}}: Situation): boolean {
  return gatesComments(workflow) || (place?.kind === 'stage' && isReviewStage(place))
}

/** Undefined while they load. */
export function commentsOn(
  {shown, keepsCommentsElsewhere}: PluginWorkspace,
  {_id, _type: documentType}: Pick<ContentDocument, '_id' | '_type'>,
  threads: Loaded<Threads>,
): CommentFacts | undefined {
  // Only the workspace can say where its comments are.
  if (!shown && lacks('commands')) return {source: 'unavailable'}
  if (shown?.document.comments.enabled({documentId: getPublishedId(_id), documentType}) === false)
    return {source: 'off'}
  if (keepsCommentsElsewhere) return {source: 'elsewhere'}
  if (threads.state !== 'ready')
    return threads.state === 'failed' ? {source: 'unavailable'} : undefined
  return threads.value ? {source: 'comments', open: threadsOn(_id, threads.value)} : {source: 'off'}
}

export async function readComments(
  workspace: PluginWorkspace,
  {document}: Situation,
  isHint?: boolean,
): Promise<CommentFacts> {
  const known = commentsOn(workspace, document, {state: 'loading'})
  if (known) return known
  if (!isHint) await workspace.tasks.find()
  const value = await threadsOf(workspace).value()
  return commentsOn(workspace, document, {state: 'ready', value}) ?? {source: 'unavailable'}
}

function watch({tasks}: PluginWorkspace): Observable<Loaded<Threads>> {
  const withoutAddon = defer(() => load(() => tasks.find())).pipe(
    map((found): Loaded<Threads> =>
      found.state === 'failed' ? {...found, value: undefined} : {state: 'ready', value: []},
    ),
    repeat({delay: ADDON_POLL_MS}),
  )
  const threads = tasks.addon.pipe(
    switchMap((addon) => {
      if (!addon) return withoutAddon
      const changes = changesTo(
        () => addon,
        {query: THREADS, params: {}},
        {tag: 'workflows.comments'},
      ).pipe(
        scan(
          (ids: readonly string[], id) =>
            id ? [...new Set([id, ...ids])].slice(0, MOST_KNOWN) : ids,
          [],
        ),
        switchMap((known) => load(() => fetchOpenThreads(addon, {known}))),
      )
      return concat(of({state: 'loading'} as const), changes)
    }),
  )
  return tasks.features.changes.pipe(
    switchMap((features): Observable<Loaded<Threads>> => {
      if (features.state !== 'ready') return of({...features, value: undefined})
      return features.value.includes('studioComments')
        ? threads
        : of({state: 'ready', value: null} as const)
    }),
  )
}
