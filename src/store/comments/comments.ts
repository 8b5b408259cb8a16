import type {SanityClient} from '@sanity/client'
import {getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {recordsOf, textOf, type Unchecked} from '../../engine/json'
import type {CommentFacts, Situation} from '../../engine/situation'
import {pause} from '../api/failure'
import {QUERY_LAG_MS} from '../api/lag'
import {fetchCopies} from '../documents/subject'
import {findAddon, hasCommentsFeature} from '../tasks/addon'

// Studio keeps its field comments beside its tasks. A thread is its first comment.

export const THREADS =
  '*[_type == "comment" && !defined(parentCommentId) && target.documentType != "tasks.task"]'
const OPTIONS = {perspective: 'raw', tag: 'workflows.comments'} as const

/** The way to a project's comments. Studio has its own, which answers from what it already knows. */
export interface CommentStore {
  /** Rejects when they cannot be read. A hint may be a moment behind, and is for what no gate decides. */
  read(situation: Situation, options?: {readonly isHint?: boolean}): Promise<CommentFacts>
  /** Whether Studio keeps them where they cannot be counted. It makes no request. */
  areElsewhere(situation: Situation): boolean
}

export function commentStoreOf(client: SanityClient): CommentStore {
  let isOn: boolean | undefined
  return {
    areElsewhere: ({round}) => round.visit?.entry.commentsAre === 'elsewhere',
    async read({document, round}, {isHint} = {}) {
      const known = round.visit?.entry.commentsAre
      if (known) return {source: known}
      if (!(isOn ??= await hasCommentsFeature(client))) return {source: 'off'}
      const addon = await findAddon(client)
      if (addon && !isHint) await pause(QUERY_LAG_MS)
      const threads = addon ? await fetchOpenThreads(addon, {id: getPublishedId(document._id)}) : []
      return {source: 'comments', open: threadsOn(document._id, threads)}
    },
  }
}

/** Those on one document, or on all. A query can be behind, so the comments that are `known` are read by id. */
export async function fetchOpenThreads(
  addon: SanityClient,
  {id, known = []}: {id?: string; known?: readonly string[]},
): Promise<Unchecked[]> {
  const query = `${THREADS}[status == "open"${id ? ' && target.document._ref == $id' : ''}]{_id, status, target{documentVersionId, document{_ref}}}`
  const [listed, {found}] = await Promise.all([
    addon.fetch<unknown>(query, id ? {id} : {}, OPTIONS),
    fetchCopies(addon, known),
  ])
  const others = recordsOf(listed).filter(({_id}) => !known.includes(String(_id)))
  return [...others, ...found.values()].filter(({status}) => status === 'open')
}

/** The draft and the live copy share their threads. A version has its own. */
export function threadsOn(copyId: string, threads: readonly Unchecked[]): string[] {
  const isOnCopy = ({target}: Unchecked): boolean => {
    const {document, documentVersionId} = Object(target)
    return (
      document?._ref === getPublishedId(copyId) &&
      textOf(documentVersionId) === getVersionFromId(copyId)
    )
  }
  return threads
    .filter(isOnCopy)
    .map(({_id}) => String(_id))
    .sort()
}

export interface Thread {
  readonly id: string
  readonly authorId: string
  /** The path of its field. */
  readonly field: string
  readonly text: string
}

export async function fetchThreads(addon: SanityClient, ids: readonly string[]): Promise<Thread[]> {
  const {found} = await fetchCopies(addon, ids)
  return [...found.values()].map(({_id: id, authorId, target, message}) => ({
    id,
    authorId: textOf(authorId) ?? '',
    field: textOf(Object(target).path?.field) ?? '',
    text: recordsOf(message)
      .map(({children}) =>
        recordsOf(children)
          .map(({text}) => (typeof text === 'string' ? text : '@'))
          .join(''),
      )
      .join('\n'),
  }))
}

/** As Studio does it, with the replies. */
export async function resolveThread(addon: SanityClient, id: string): Promise<void> {
  const set = {status: 'resolved'}
  const replies = addon.patch(
    {query: '*[_type == "comment" && parentCommentId == $id]', params: {id}},
    {set},
  )
  await addon
    .transaction()
    .patch(id, {set})
    .patch(replies)
    .commit({tag: OPTIONS.tag, returnDocuments: false})
}
