import {randomUUID} from 'node:crypto'

import {eventStream} from '../http/reply'
import {publicRoute, type Route} from '../http/router'
import {mayRead, readerOf} from '../project/grants'
import {listenerFilter} from '../query/listener-filter'
import type {Change, Commit} from '../store/commit'
import type {StoredDocument} from '../store/document'
import {effectsOf} from '../store/effects'
import {releaseOf} from '../store/ids'
import {SYNC_TAG} from './read'
import {requestedQuery} from './requested-query'

export const listenRoutes: Route[] = [
  // Presentation's stream. Every query has the one sync tag, so each change makes it fetch them all.
  publicRoute('GET /data/live/events/:dataset', ({project, param}) => {
    const dataset = project.dataset(param('dataset'))
    return eventStream((send) => {
      send('welcome', {})
      return dataset.subscribe(() => send('message', {tags: [SYNC_TAG]}))
    })
  }),

  publicRoute('GET /data/listen/:dataset', (context) => {
    const {project, request, member, param} = context
    const dataset = project.dataset(param('dataset'))
    const filter = listenerFilter(requestedQuery(context))

    const hears = (document: StoredDocument | undefined): boolean =>
      document !== undefined &&
      mayRead(readerOf(member), document, dataset.name) &&
      (request.query.includeAllVersions === 'true' || !releaseOf(document._id)) &&
      filter(document)

    const eventsFor = (commit: Commit): object[] =>
      commit.changes
        .flatMap((change) => {
          const transition = transitionOf(hears(change.before), hears(change.after))
          return transition ? {...mutationEvent(commit, change, request.query), transition} : []
        })
        // Studio holds events back until it has the total, so count only what this listener gets.
        .map((event, index, all) => ({
          ...event,
          transactionTotalEvents: all.length,
          transactionCurrentEvent: index + 1,
        }))

    return eventStream((send) => {
      send('welcome', {listenerName: randomUUID()})
      return dataset.subscribe((commit) => {
        try {
          for (const event of eventsFor(commit)) send('mutation', event)
        } catch (error) {
          // A filter that cannot be evaluated is this listener's problem, not the writer's.
          send('channelError', {message: String(error)})
        }
      })
    })
  }),
]

function transitionOf(matched: boolean, matches: boolean): string | undefined {
  if (matched) return matches ? 'update' : 'disappear'
  return matches ? 'appear' : undefined
}

function mutationEvent(commit: Commit, change: Change, options: Record<string, string>): object {
  return {
    eventId: `${commit.id}#${change.id}`,
    documentId: change.id,
    transactionId: commit.id,
    identity: commit.author,
    timestamp: commit.timestamp,
    previousRev: change.before?._rev,
    resultRev: commit.id,
    // Even a listener that asks for `query` can hear of a change before queries see it.
    visibility: 'transaction',
    mutations: options.includeMutations === 'false' ? undefined : change.mutations,
    result: options.includeResult === 'true' ? change.after : undefined,
    previous: options.includePreviousRevision === 'true' ? change.before : undefined,
    effects: options.effectFormat === 'mendoza' ? effectsOf(change) : undefined,
  }
}
