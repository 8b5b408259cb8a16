import {forbidden} from '../api-error'
import {json, ndjson} from '../http/reply'
import {route, type Route} from '../http/router'
import type {Commit} from '../store/commit'
import {documentEvents} from '../store/document-events'
import {effectsOf} from '../store/effects'
import {bundleOf} from '../store/ids'

export const historyRoutes: Route[] = [
  route('GET /data/history/:dataset/documents/:ids', ({project, request, param}) => {
    const {revision, time, lastRevision} = request.query
    const history = project.dataset(param('dataset')).retained()
    const changes = between(history, {toTransaction: revision, toTime: time}).flatMap(
      (commit) => commit.changes,
    )
    const documents = param('ids')
      .split(',')
      .flatMap((id) => {
        const last = changes.findLast((change) => change.id === id)
        return last?.after ?? (lastRevision === 'true' ? last?.before : undefined) ?? []
      })
    return json({documents})
  }),

  route('GET /data/history/:dataset/transactions/:ids', ({project, request, member, param}) => {
    const {reverse, limit = '100', effectFormat} = request.query
    const ids = new Set(param('ids').split(','))
    if (member.role === 'contributor' && [...ids].every((id) => !bundleOf(id))) {
      throw forbidden('Insufficient permissions; permission "history" required')
    }
    const transactions = between(project.dataset(param('dataset')).retained(), request.query)
      .map((commit) => ({
        ...commit,
        all: commit.changes,
        changes: commit.changes.filter(({id}) => ids.has(id)),
      }))
      .filter(({changes}) => changes.length > 0)
    if (reverse === 'true') transactions.reverse()

    return ndjson(
      transactions.slice(0, Number(limit)).map(({all, changes, ...commit}) => ({
        ...commit,
        documentIDs: (request.query.includeIdentifiedDocumentsOnly === 'true' ? changes : all).map(
          ({id}) => id,
        ),
        effects: effectFormat
          ? Object.fromEntries(changes.map((change) => [change.id, effectsOf(change)]))
          : undefined,
      })),
    )
  }),

  route('GET /data/history/:dataset/events/documents/:id', ({project, param}) => {
    const events = documentEvents(project.dataset(param('dataset')).retained(), param('id'))
    return json({events: {[param('id')]: events}, nextCursor: ''})
  }),

  route('GET /data/history/:dataset/events/releases/:release', () =>
    json({events: [], nextCursor: ''}),
  ),
]

/** The commits within the given bounds, all of which are inclusive. */
function between(history: Commit[], bounds: Record<string, string | undefined>): Commit[] {
  const {fromTransaction, toTransaction, fromTime, toTime} = bounds
  const indexOf = (id: string): number => history.findIndex((commit) => commit.id === id)
  const start = fromTransaction ? Math.max(0, indexOf(fromTransaction)) : 0
  const end = toTransaction ? indexOf(toTransaction) + 1 : history.length

  return history.slice(start, end).filter(({timestamp}) => {
    const time = Date.parse(timestamp)
    return (!fromTime || time >= Date.parse(fromTime)) && (!toTime || time <= Date.parse(toTime))
  })
}
