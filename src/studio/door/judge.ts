import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {Actor} from '../../engine/definition/roles'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {withoutFields} from '../../engine/json'
import {readEntries} from '../../engine/trail/entry'
import type {Operation} from '../../store/door/effects'
import {judgeRequest, type Judging} from '../../store/door/judgeRequest'
import {passDoor, type Send} from '../../store/door/passDoor'
import {fetchCopies} from '../../store/documents/subject'
import {scopeOf} from '../workspace/scope'
import type {PluginWorkspace} from '../workspace/workspace'
import type {DoorNews} from './DoorDialog'
import type {Pass} from './interceptClient'

/** Requests are judged by what the workspace knows now. */
function judgingBy(workspace: PluginWorkspace, actor: Actor): Judging {
  const isGated = (type: string): boolean => {
    const scope = scopeOf(workspace, type)
    return scope.mode === 'workflow' && !scope.liveEdit
  }
  return {backend: workspace.backend, actor, isGated}
}

export function judgeRelease(
  workspace: PluginWorkspace,
  actor: Actor,
  releaseId: string,
): Promise<unknown> {
  return judgeRequest(judgingBy(workspace, actor), [
    {actionType: 'sanity.action.release.publish', releaseId},
  ])
}

/** `tell` shows the person why a request was stopped, or asks them whether to go on. */
export async function passRequest(
  workspace: PluginWorkspace,
  {actor, tell}: {actor: Actor; tell: (news: DoorNews) => void},
  ...[asked, send, transactionId]: Parameters<Pass>
): Promise<unknown> {
  const apiErrors = new Set<unknown>()
  const watched: Send = (...request) =>
    send(...request).catch((error: unknown) => {
      apiErrors.add(error)
      throw error
    })
  let isDeclined = false
  const confirmPutBack: Judging['confirmPutBack'] = async (pages) => {
    isDeclined = !(await new Promise<boolean>((answer) => tell({kind: 'put-back', pages, answer})))
    return !isDeclined
  }
  try {
    const operations = await Promise.all(asked.map((one) => withoutCopiedTrail(workspace, one)))
    const judging = {...judgingBy(workspace, actor), confirmPutBack}
    return await passDoor(judging, operations, watched, transactionId)
  } catch (error) {
    // What the API itself refuses, Studio reports.
    if (!apiErrors.has(error) && !isDeclined) tell({kind: 'refused', error})
    throw error
  }
}

/** A plugin that makes a new document from another, as for a translation, copies its trail along. */
async function withoutCopiedTrail(
  workspace: PluginWorkspace,
  operation: Operation,
): Promise<Operation> {
  if (!('create' in operation) || !operation.create.status) return operation
  const {_id = '', _type, statuses} = operation.create
  const id = getPublishedId(_id)
  const hasWorkflow =
    scopeOf(workspace, _type).mode === 'workflow' &&
    definitionsFor((await workspace.definitions.value()).all, _type).length > 0
  if (!hasWorkflow || readEntries(statuses).at(-1)?.documentId === id) return operation
  // Older entries do not name their document, so they are its own if it exists already.
  const isNew = !id || (await fetchCopies(workspace.client, [id, getDraftId(id)])).found.size === 0
  return isNew ? {create: withoutFields(operation.create, ['status', 'statuses'])} : operation
}
