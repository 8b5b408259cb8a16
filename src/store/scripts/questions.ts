import type {SanityClient} from '@sanity/client'

import {FieldReader} from '../../engine/definition/FieldReader'
import {readRole} from '../../engine/definition/parseDefinition'
import {findRole, holdsRole} from '../../engine/definition/roles'
import {
  type DefinitionItem,
  flattenDefinition,
  type WorkflowDefinition,
} from '../../engine/definition/storedDefinition'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {byPrecedence, findPlace} from '../../engine/definition/workflow'
import {type Refusal, refusal, WorkflowError} from '../../engine/refusal'
import {blockingTasks, type StageTask, tasksIn} from '../../engine/tasks/stageTasks'
import {backendOf} from '../situation/backend'
import {fetchPublishRefusals, fetchSituation, withTasks} from '../situation/fetchSituation'
import {type DocumentHandle, fetchSubject} from '../documents/subject'

/** The published definition for a type, or null. Of several, the one with the highest priority. */
export async function fetchWorkflowDefinition(
  client: SanityClient,
  documentType: string,
): Promise<WorkflowDefinition | null> {
  const {all} = await backendOf(client).definitions()
  const [first] = definitionsFor(all, documentType)
    .filter(({types}) => types.includes(documentType))
    .sort((a, b) => (a.workflow && b.workflow ? byPrecedence(a.workflow, b.workflow) : 0))
  return first ? flattenDefinition(first.stored) : null
}

/** Whether a document's draft or version may be published now, and every reason why not. */
export async function checkPublishable(
  options: DocumentHandle & {readonly client: SanityClient},
): Promise<{ok: boolean; refusals: readonly Refusal[]}> {
  const backend = backendOf(options.client)
  try {
    const refusals = await fetchPublishRefusals(
      backend,
      await fetchSubject(backend.client, options),
    )
    return {ok: refusals.length === 0, refusals}
  } catch (error) {
    if (error instanceof WorkflowError) return {ok: false, refusals: error.refusals}
    throw error
  }
}

export interface WorkflowStageGating {
  /** Whether open tasks keep the document from leaving the stage forward. */
  readonly blocked: boolean
  /** Required tasks that are open, missing or unreadable. */
  readonly requiredOpenCount: number
  readonly requiredTaskCount: number
  readonly tasks: readonly WorkflowTask[]
}

/** A task template, and how it stands for one document. */
export interface WorkflowTask {
  readonly _id: string
  readonly title: string
  readonly required: boolean
  readonly status: 'open' | 'closed' | 'missing' | 'unreadable'
  readonly assignedTo?: string
  readonly dueBy?: string
}

/** How a stage's tasks stand for a document. In a stage that it is not in, none is done. */
export async function evaluateWorkflowStageGating(options: {
  readonly client: SanityClient
  readonly documentId: string
  readonly stage: Pick<DefinitionItem, 'slug'>
}): Promise<WorkflowStageGating> {
  const {client, documentId} = options
  const backend = backendOf(client)
  const found = await fetchSituation(backend, await fetchSubject(backend.client, {documentId}))
  const {slug} = options.stage
  const stage = findPlace(found.workflow, slug)
  if (!stage) throw new WorkflowError([refusal('unknown-stage', {slug})])
  if (stage.kind === 'offRamp' || stage.tasks.length === 0) {
    return {blocked: false, requiredOpenCount: 0, requiredTaskCount: 0, tasks: []}
  }

  const situation = await withTasks(backend, found)
  const tasks = tasksIn(situation, stage).map(toWorkflowTask)
  const required = tasks.filter((task) => task.required)
  return {
    blocked: blockingTasks(situation, stage).length > 0,
    requiredOpenCount: required.filter(({status}) => status !== 'closed').length,
    requiredTaskCount: required.length,
    tasks,
  }
}

function toWorkflowTask({template, task, taskId, state, assignee}: StageTask): WorkflowTask {
  return {
    _id: taskId,
    title: task?.title || template.title,
    required: template.required,
    status: state === 'done' ? 'closed' : state,
    assignedTo: assignee,
    dueBy: task?.dueBy,
  }
}

/** Whether a user holds any of a definition's roles, through a project role or as a named member. */
export function userHasWorkflowRole(options: {
  readonly definition: Pick<WorkflowDefinition, 'roles'>
  readonly userId: string
  readonly projectRoles: readonly string[]
  /** Role slugs. */
  readonly roles: readonly string[]
}): boolean {
  const {definition, userId: id, projectRoles} = options
  const roles = (definition.roles ?? []).map((role) => readRole(new FieldReader(role, [], [])))
  return options.roles.some((slug) => {
    const role = findRole({roles}, slug)
    return role !== undefined && holdsRole({id, projectRoles}, role)
  })
}

const CACHED_MS = 30_000
const cached = new WeakMap<
  SanityClient,
  Map<string, {until: number; definition: Promise<WorkflowDefinition | null>}>
>()

/** `fetchWorkflowDefinition`, remembered for 30 seconds for each client. No gate relies on it. */
export function getCachedWorkflowDefinition(
  client: SanityClient,
  documentType: string,
): Promise<WorkflowDefinition | null> {
  const byType = cached.get(client) ?? new Map()
  const known = byType.get(documentType)
  if (known?.until > Date.now()) return known.definition
  const definition = fetchWorkflowDefinition(client, documentType).catch((error: unknown) => {
    byType.delete(documentType)
    throw error
  })
  cached.set(client, byType.set(documentType, {until: Date.now() + CACHED_MS, definition}))
  return definition
}
