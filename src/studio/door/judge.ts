import type {Action, Mutation} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {Actor} from '../../engine/definition/roles'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {withoutFields} from '../../engine/json'
import {readEntries} from '../../engine/trail/entry'
import {isStale, retrying} from '../../store/failure'
import {judgeActions} from '../../store/judgeActions'
import {fetchCopies} from '../../store/subject'
import {scopeOf} from '../workspace/scope'
import type {PluginWorkspace} from '../workspace/workspace'
import type {Send} from './interceptActions'

/** Judges a request by the live facts. It resolves to the actions to send. */
export function judgeRequest(
  workspace: PluginWorkspace,
  actor: Actor,
  actions: Action[],
): Promise<Action[]> {
  const isGated = (type: string): boolean => {
    const scope = scopeOf(workspace, type)
    return scope.mode === 'workflow' && !scope.liveEdit
  }
  return judgeActions({backend: workspace.backend, actor, isGated}, actions)
}

/** A conflict means that someone typed meanwhile, and what they typed is judged in its turn. */
export function judgeAndSend(judge: () => Promise<Action[]>, send: Send): Promise<unknown> {
  let sent: string | undefined
  let conflict: unknown
  return retrying(
    async () => {
      const actions = await judge()
      const isRepeat = JSON.stringify(actions) === sent
      sent = isRepeat ? undefined : JSON.stringify(actions)
      if (isRepeat) throw conflict
      return send(actions).catch((error: unknown) => Promise.reject((conflict = error)))
    },
    (error) => error === conflict && sent !== undefined && isStale(error),
  )
}

/** A plugin that makes a new document from another, as for a translation, copies its trail along. */
export async function withoutCopiedTrails(
  workspace: PluginWorkspace,
  mutations: Mutation[],
): Promise<Mutation[]> {
  const {all} = await workspace.definitions.value()
  const clean = async (mutation: Mutation): Promise<Mutation> => {
    if (!('create' in mutation)) return mutation
    const {_id = '', _type, statuses} = mutation.create
    const id = getPublishedId(_id)
    const hasWorkflow =
      scopeOf(workspace, _type).mode === 'workflow' && definitionsFor(all, _type).length > 0
    if (!hasWorkflow || readEntries(statuses).at(-1)?.documentId === id) return mutation
    // Older entries do not name their document, so they are its own if it exists already.
    const isNew =
      !id || (await fetchCopies(workspace.client, [id, getDraftId(id)])).found.size === 0
    return isNew ? {create: withoutFields(mutation.create, ['status', 'statuses'])} : mutation
  }
  return Promise.all(mutations.map(clean))
}
