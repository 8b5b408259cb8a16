import type {Action, Mutation} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {Actor} from '../../engine/definition/roles'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {withoutFields} from '../../engine/json'
import {readEntries} from '../../engine/trail/entry'
import {judgeActions, type Judging} from '../../store/judgeActions'
import {passDoor} from '../../store/passDoor'
import {fetchCopies} from '../../store/subject'
import {scopeOf} from '../workspace/scope'
import type {PluginWorkspace} from '../workspace/workspace'
import type {Interceptor} from './interceptActions'

/** Requests are judged by what the workspace knows now. */
function judgingBy(workspace: PluginWorkspace, actor: Actor): Judging {
  const isGated = (type: string): boolean => {
    const scope = scopeOf(workspace, type)
    return scope.mode === 'workflow' && !scope.liveEdit
  }
  return {backend: workspace.backend, actor, isGated}
}

export function judgeRequest(
  workspace: PluginWorkspace,
  actor: Actor,
  actions: Action[],
): Promise<unknown> {
  return judgeActions(judgingBy(workspace, actor), actions)
}

export function passRequest(
  workspace: PluginWorkspace,
  actor: Actor,
  ...request: Parameters<Interceptor['actions']>
): Promise<unknown> {
  return passDoor(judgingBy(workspace, actor), ...request)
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
