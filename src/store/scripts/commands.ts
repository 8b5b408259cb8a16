import type {SanityClient} from '@sanity/client'

import type {Command} from '../../engine/commands/command'
import {requireKnownCommand} from '../../engine/commands/table'
import {rolesAskedIn} from '../../engine/definition/checkWorkflow'
import {type Actor} from '../../engine/definition/roles'
import {
  type DefinitionItem,
  findWorkflowTransitionTarget,
  flattenDefinition,
  type WorkflowDefinition,
} from '../../engine/definition/storedDefinition'
import type {Workflow} from '../../engine/definition/workflow'
import {textOf} from '../../engine/json'
import type {Attachment} from '../../engine/trail/entry'
import {isForbidden} from '../api/apiError'
import {backendOf} from '../situation/backend'
import {fetchMembers, fetchPeople, projectIds} from '../people/people'
import {type CommandRequest, runCommand} from '../commands/runCommand'
import type {DocumentHandle} from '../documents/subject'
import {repairTasks} from '../commands/syncTasks'

export interface WorkflowScriptOptions extends DocumentHandle {
  /** A client with a token that may write the document. */
  readonly client: SanityClient
  /** The user whom the trail names, and whose roles the gates check: a project id or a global one. */
  readonly currentUserId: string
  /** That user's project roles. Without them, they are looked up among the project's members. */
  readonly projectRoles?: readonly string[]
  /** That user's attributes, for a role that goes by one. They cannot be looked up. */
  readonly attributes?: Actor['attributes']
  /** The person for whom a robot or an agent acts. What it submits, they cannot approve. */
  readonly onBehalfOf?: string
  /** The revision that was read. An approval, a confirmation or a bypass is refused for any other. */
  readonly ifRevisionId?: string
  /** Goes in the trail. */
  readonly reason?: string
  /** An http or https link beside the reason. */
  readonly attachment?: Attachment
}

export interface WorkflowTransitionOptions extends WorkflowScriptOptions {
  /** The slug of a stage or an off-ramp. */
  readonly targetStatusSlug: string
  /** Becomes a comment on each new task. */
  readonly note?: string
  /** User ids by task template index, in place of the role's assignee. `undefined` is nobody. */
  readonly taskAssigneeOverrides?:
    ReadonlyMap<number, string | undefined> | Readonly<Record<number, string | undefined>>
  /** Overrides open tasks and comments. It takes a `reason`, and one of `gatingOverrideRoles`. */
  readonly override?: boolean
}

export interface WorkflowTransitionResult {
  /** The stage or off-ramp that the document is in now. */
  readonly targetStage: DefinitionItem
  readonly workflowDefinition: WorkflowDefinition
  /** The move stands, but its tasks could not be written. `repairWorkflowTasks` tries again. */
  readonly tasksError?: unknown
}

/** Moves a document to a stage or an off-ramp. Rejects with a `WorkflowError` if a gate is shut. */
export function performWorkflowTransition(
  options: WorkflowTransitionOptions,
): Promise<WorkflowTransitionResult> {
  const {targetStatusSlug: to, note, override} = options
  const given = options.taskAssigneeOverrides ?? {}
  const entries = Symbol.iterator in given ? [...given.entries()] : Object.entries(given)
  const assignees = Object.fromEntries(entries.map(([at, id]) => [at, id ?? null]))
  return runScript(options, {type: 'move', to, note, override, assignees})
}

/** Approves a document's content in its current stage. It never publishes. */
export function approveWorkflowStage(
  options: WorkflowScriptOptions & {
    /** Also moves to the next stage. If that move is refused, nothing is written. */
    readonly advance?: boolean
  },
): Promise<WorkflowTransitionResult> {
  return runScript(options, {type: 'approve', advance: options.advance})
}

/** Sends a document back with a `reason`: to the first stage, or to `targetStatusSlug`. */
export function requestWorkflowChanges(
  options: WorkflowScriptOptions & {readonly targetStatusSlug?: string},
): Promise<WorkflowTransitionResult> {
  return runScript(options, {type: 'requestChanges', to: options.targetStatusSlug})
}

/** Runs any of the commands that `decide` knows, such as `assign`, `restart` or `tick`. */
export function runWorkflowCommand(
  options: WorkflowScriptOptions & {readonly command: Command},
): Promise<WorkflowTransitionResult> {
  return runScript(options, options.command)
}

/** Creates the tasks that a document's trail owes and closes those it undid. Safe to repeat. */
export async function repairWorkflowTasks(options: WorkflowScriptOptions): Promise<void> {
  requireTexts(options)
  const toProjectId = await projectIds(options.client, [options.currentUserId])
  await repairTasks(backendOf(options.client), toProjectId(options.currentUserId), options)
}

export async function runScript(
  given: WorkflowScriptOptions,
  asked: Command,
  more: Pick<CommandRequest, 'inPlace' | 'commandFor'> = {},
): Promise<WorkflowTransitionResult> {
  requireTexts(given)
  requireKnownCommand(asked)
  const [options, command] = await withProjectIds(given, asked)
  const {documentId, documentType, liveEdit} = options
  const backend = backendOf(options.client)
  let actor: Actor | undefined
  const {change, tasksError} = await runCommand(backend, {
    ...more,
    documentId,
    documentType,
    liveEdit,
    onBehalfOf: options.onBehalfOf,
    seenRevision: options.ifRevisionId,
    command: {
      ...command,
      reason: command.reason ?? options.reason,
      attachment: command.attachment ?? options.attachment,
    },
    actor: async (workflow) =>
      (actor ??= {
        ...(await findActor(backend.client, workflow, options, command)),
        email: await findEmail(backend.client, workflow, options.currentUserId),
      }),
  })
  if (tasksError) console.warn(`The tasks of ${documentId} could not be written`, tasksError)

  const {all} = await backend.definitions()
  const stored = all.find(({workflow}) => workflow === change.workflow)?.stored
  const workflowDefinition = flattenDefinition(stored ?? {})
  const {status: slug} = change
  const targetStage = findWorkflowTransitionTarget(workflowDefinition, slug) ?? {slug, label: slug}
  return {targetStage, workflowDefinition, ...(tasksError !== undefined && {tasksError})}
}

async function withProjectIds(
  options: WorkflowScriptOptions,
  command: Command,
): Promise<[WorkflowScriptOptions, Command]> {
  const userId = command.type === 'assign' ? command.userId : undefined
  const assignees = Object.entries(('assignees' in command && command.assignees) || {})
  const ids = [
    options.currentUserId,
    options.onBehalfOf,
    userId,
    ...assignees.flatMap(([, id]) => id ?? []),
  ]
  const toProjectId = await projectIds(options.client, ids)
  const named = {
    ...(userId && {userId: toProjectId(userId)}),
    ...(assignees.length > 0 && {
      assignees: Object.fromEntries(assignees.map(([at, id]) => [at, id && toProjectId(id)])),
    }),
  }
  return [
    {
      ...options,
      currentUserId: toProjectId(options.currentUserId),
      onBehalfOf: toProjectId(options.onBehalfOf),
    },
    {...command, ...named},
  ]
}

async function findActor(
  client: SanityClient,
  workflow: Workflow,
  {currentUserId: id, projectRoles, attributes}: WorkflowScriptOptions,
  command: Command,
): Promise<Actor> {
  if (projectRoles && command.type !== 'approve') return {id, projectRoles, attributes}
  const members = await fetchMembers(client).catch((error: unknown) => {
    // With no role to check, the members only say whether this is a robot.
    if ((!projectRoles && checksRoles(workflow)) || !isForbidden(error)) throw error
    return []
  })
  const member = members.find((one) => one.id === id)
  return {
    id,
    projectRoles: projectRoles ?? member?.projectRoles ?? [],
    isRobot: member?.isRobot,
    attributes,
  }
}

/** It matters only where the person may be one of the guests, or have been. */
async function findEmail(
  client: SanityClient,
  workflow: Workflow,
  userId: string,
): Promise<string | undefined> {
  if (workflow.roles.every(({approveByLink}) => !approveByLink)) return undefined
  const people = await fetchPeople(client).catch((error: unknown) =>
    isForbidden(error) ? [] : Promise.reject(error),
  )
  return people.find(({id}) => id === userId)?.email
}

/** A task's role only says whom it goes to. */
function checksRoles(workflow: Workflow): boolean {
  return rolesAskedIn(workflow).some(([, path]) => path.at(-1) !== 'assigneeRole')
}

/** Scripts are often plain JavaScript, and an entry that names nobody cannot be mended later. */
export function requireTexts(
  options: Partial<WorkflowScriptOptions>,
  names: readonly (keyof WorkflowScriptOptions)[] = ['currentUserId', 'documentId', 'documentType'],
): void {
  for (const name of names) {
    if (!textOf(options[name])) throw new TypeError(`\`${name}\` must be a non-empty string`)
  }
}
