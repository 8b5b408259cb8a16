import type {QueryParams, SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import {DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import {withReleasesApi} from '../api/apiVersion'
import {QUERY_LAG_MS} from '../api/lag'
import {findAddon, hasTasksFeature} from '../tasks/addon'
import {TASKS_OF_DOCUMENT} from '../tasks/query'
import {evaluateWorkflowStageGating, type WorkflowStageGating} from './questions'

/** How often to look for a dataset of tasks, while the project has none. */
const ADDON_POLL_MS = 5000

/**
 * Tells `onResult` how a stage's tasks stand for a document: at once, and whenever that changes.
 * Returns a function that stops it. Without `onError`, errors are logged.
 */
export function subscribeWorkflowStageGating(
  options: Parameters<typeof evaluateWorkflowStageGating>[0] & {
    readonly onResult: (result: WorkflowStageGating) => void
    readonly onError?: (error: unknown) => void
  },
): () => void {
  const {documentId, onResult, onError = console.error} = options
  const client = withReleasesApi(options.client)
  const id = getPublishedId(documentId)
  const listeners: {unsubscribe(): void}[] = []
  let [isStopped, turn, last] = [false, 0, '']
  let recheck: ReturnType<typeof setTimeout> | undefined
  let poll: ReturnType<typeof setTimeout> | undefined

  const error = (failure: unknown): void => void (isStopped || onError(failure))
  const evaluate = async (): Promise<void> => {
    const mine = ++turn
    const result = await evaluateWorkflowStageGating(options)
    if (isStopped || mine !== turn || JSON.stringify(result) === last) return
    last = JSON.stringify(result)
    onResult(result)
  }
  const next = (): void => {
    evaluate().catch(error)
    clearTimeout(recheck)
    recheck = setTimeout(() => evaluate().catch(error), QUERY_LAG_MS)
  }
  const listen = (dataset: SanityClient, query: string, params: QueryParams): void => {
    const heard = dataset.listen(query, params, {
      events: ['welcome', 'mutation'],
      includeAllVersions: true,
      includeResult: false,
      tag: 'workflows.gating',
    })
    listeners.push(heard.subscribe({next, error}))
  }
  const listenToTasks = async (): Promise<void> => {
    const addon = await findAddon(client)
    if (isStopped) return
    if (addon) listen(addon, TASKS_OF_DOCUMENT, {id})
    else poll = setTimeout(() => listenToTasks().catch(error), ADDON_POLL_MS)
  }

  listen(client, '*[_id in $ids || _type in $types]', {
    ids: [documentId, id, getDraftId(id)],
    types: DEFINITION_TYPES,
  })
  hasTasksFeature(client)
    .then((has) => (has ? listenToTasks() : undefined))
    .catch(error)
  return () => {
    isStopped = true
    clearTimeout(recheck)
    clearTimeout(poll)
    for (const listener of listeners) listener.unsubscribe()
  }
}
