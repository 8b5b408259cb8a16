import {forbidden} from '../api-error'
import {json, ndjson} from '../http/reply'
import {route, type Route} from '../http/router'
import type {Change} from '../store/commit'
import {documentEvents} from '../store/document-events'
import {effectsOf} from '../store/effects'
import type {History, PastCommit} from '../store/history'
import {bundleOf, publishedIdOf} from '../store/ids'

export const historyRoutes: Route[] = [
  route('GET /data/history/:dataset/documents/:ids', ({project, request, param}) => {
    const {revision, time, lastRevision} = request.query
    const {history} = project.dataset(param('dataset'))
    const ids = param('ids').split(',')
    // A revision may be that of another copy, and then stands for its time.
    const copies = history.ids().filter((id) => ids.map(publishedIdOf).includes(publishedIdOf(id)))
    const changes = between(history.of(copies), {toTransaction: revision, toTime: time}).flatMap(
      (commit) => commit.changes,
    )
    const documents = ids.flatMap((id) => {
      const last = changes.findLast((change) => change.id === id)
      return last?.after ?? (lastRevision === 'true' ? last?.before : undefined) ?? []
    })
    return json({documents})
  }),

  route('GET /data/history/:dataset/transactions/:ids', ({project, request, member, param}) => {
    const {reverse, limit = '100'} = request.query
    const ids = [...new Set(param('ids').split(','))]
    if (member.role === 'contributor' && ids.every((id) => !bundleOf(id))) {
      throw forbidden('Insufficient permissions; permission "history" required')
    }
    const {history} = project.dataset(param('dataset'))
    const commits = between(history.of(ids), boundsOf(history, ids, request.query))
    if (reverse === 'true') commits.reverse()
    return ndjson(
      commits.slice(0, Number(limit)).map((commit) => asTransaction(commit, ids, request.query)),
    )
  }),

  route('GET /data/history/:dataset/events/documents/:id', ({project, param}) => {
    const {history} = project.dataset(param('dataset'))
    const copies = history.ids().filter((id) => publishedIdOf(id) === publishedIdOf(param('id')))
    const events = documentEvents(history.of(copies), param('id'))
    return json({events: {[param('id')]: events}, nextCursor: ''})
  }),

  route('GET /data/history/:dataset/events/releases/:release', () =>
    json({events: [], nextCursor: ''}),
  ),
]

/** Unless it is asked not to, Sanity answers with all that a transaction did: a whole release, say. */
function asTransaction(commit: PastCommit, ids: string[], options: Record<string, string>): object {
  const {id, timestamp, author} = commit
  const changes = commit.changes.filter(
    (change) => options.includeIdentifiedDocumentsOnly !== 'true' || ids.includes(change.id),
  )
  return {
    id,
    timestamp,
    author,
    documentIDs: changes.map((change) => change.id),
    mutations:
      options.excludeMutations === 'true'
        ? undefined
        : changes.flatMap((change) => withoutContent(change, commit)),
    effects: options.effectFormat
      ? Object.fromEntries(changes.map((change) => [change.id, effectsOf(change)]))
      : undefined,
  }
}

/** What kind each mutation was, and of which document. */
function withoutContent({id, before, mutations}: Change, {squashes}: PastCommit): object[] {
  if (squashes) return [{createSquashed: {document: {_id: id}, ...squashes}}]
  return mutations.map((mutation, at) => {
    if ('patch' in mutation) return {patch: {id}}
    if ('delete' in mutation) return {delete: {id}}
    return {[at === 0 && !before ? 'create' : 'createOrReplace']: {_id: id}}
  })
}

/** A transaction on another copy stands for its time. Studio reverts a release by that. */
function boundsOf(
  history: History,
  ids: string[],
  query: Record<string, string>,
): Record<string, string> {
  const {toTransaction, ...others} = query
  const last = toTransaction && history.commits.findLast(({id}) => id === toTransaction)
  const isElsewhere = last && last.changes.every(({id}) => !ids.includes(id))
  return isElsewhere ? {...others, toTime: last.timestamp} : query
}

/** The commits within the given bounds, all of which are inclusive. */
function between(history: PastCommit[], bounds: Record<string, string | undefined>): PastCommit[] {
  const {fromTransaction, toTransaction, fromTime, toTime} = bounds
  const start = history.findIndex(({id}) => id === fromTransaction)
  const end = toTransaction ? history.findLastIndex(({id}) => id === toTransaction) + 1 : Infinity

  return history.slice(Math.max(start, 0), end).filter(({timestamp}) => {
    const time = Date.parse(timestamp)
    return (!fromTime || time >= Date.parse(fromTime)) && (!toTime || time <= Date.parse(toTime))
  })
}
