import type {ProblemPath} from '../../../engine/definition/problem'
import {
  countApprovers,
  findRole,
  guestsOf,
  hasUnlisted,
  isAdmitted,
  roleLabels,
} from '../../../engine/definition/roles'
import {byPrecedence, placesOf, type Workflow} from '../../../engine/definition/workflow'
import {locate} from '../../../engine/trail/position'
import type {Text} from '../../../react/text'
import type {Backend} from '../../../store/backend'
import {documentTypeOf, scopeOf} from '../../workspace/scope'
import type {PluginWorkspace} from '../../workspace/workspace'
import {countAssigned, countOccupants, countWithReasons} from './occupants'
import type {AUTHORING_STRINGS} from './strings'

// What `parseDefinition` cannot know: how a sound definition fits this Studio, project and dataset.

export interface Finding {
  readonly path: ProblemPath
  readonly message: string
}

interface CheckContext {
  readonly workflow: Workflow
  readonly workspace: PluginWorkspace
  readonly backend: Backend
  readonly text: Text<typeof AUTHORING_STRINGS>
}

export type Check = (context: CheckContext) => readonly Finding[] | Promise<readonly Finding[]>

const typeCanHaveOne: Check = ({workflow: {documentType: type}, workspace, text}) => {
  if (scopeOf(workspace, type).mode === 'workflow') return []
  const key = documentTypeOf(workspace, type) ? 'problem.type-left-alone' : 'problem.unknown-type'
  return [{path: ['documentType'], message: text(key, {type})}]
}

const typeCanBeGated: Check = ({workflow: {documentType: type}, workspace, text}) =>
  documentTypeOf(workspace, type)?.liveEdit
    ? [{path: ['documentType'], message: text('problem.live-edit', {type})}]
    : []

async function publishedWorkflows({backend}: CheckContext): Promise<Workflow[]> {
  return (await backend.definitions()).all.flatMap(({workflow}) => workflow ?? [])
}

/** With the same filter two workflows always compete. With different ones, they only may. */
function hasNoRival(certain: boolean): Check {
  return async (context) => {
    const {workflow, text} = context
    return (await publishedWorkflows(context))
      .filter((other) => other.id !== workflow.id && other.documentType === workflow.documentType)
      .filter(
        (other) =>
          byPrecedence(other, workflow) === 0 && (other.filter === workflow.filter) === certain,
      )
      .map(({title}) => ({
        path: [certain ? 'documentType' : 'priority'],
        message: text(certain ? 'problem.competes' : 'problem.may-compete', {title}),
      }))
  }
}

const conditionsCompile: Check = async ({workflow, text}) => {
  const sources = [
    {path: ['filter'], source: workflow.filter},
    ...workflow.stages.map(({index, condition}) => ({
      path: ['stages', index, 'condition'],
      source: condition,
    })),
  ]
  if (sources.every(({source}) => source === undefined)) return []
  const {compileCondition} = await import('../../../store/groq')
  return sources.flatMap(({path, source}) => {
    const condition = source === undefined ? undefined : compileCondition(source)
    if (!condition || condition.ok) return []
    const message =
      condition.fault === 'syntax'
        ? text('problem.syntax', {message: condition.message})
        : text('problem.reaches-out')
    return {path, message}
  })
}

/** A misspelt field in `onlyWhenChanged` never changes, so its stage would always be skipped. */
const watchedFieldsExist: Check = ({workflow: {documentType: type, stages}, workspace, text}) => {
  const fields = documentTypeOf(workspace, type)?.fields
  return stages.flatMap(({index, onlyWhenChanged}) =>
    onlyWhenChanged
      .filter((field) => fields?.every(({name}) => name !== field.split(/[.[]/)[0]))
      .map((field) => ({
        path: ['stages', index, 'onlyWhenChanged'],
        message: text('problem.unknown-field', {type, field}),
      })),
  )
}

const gatesHaveKeepers: Check = async ({workflow, workspace, text}) => {
  const people = [...(await workspace.people.value()), ...guestsOf(workflow)]
  const holders = (roles: readonly string[]): number =>
    hasUnlisted(workflow, roles)
      ? Infinity
      : people.filter((person) => isAdmitted(workflow, person, roles)).length
  const unheld = (path: ProblemPath, roles: readonly string[]): Finding[] =>
    roles.length > 0 && holders(roles) === 0
      ? [{path, message: text('problem.nobody', {roles: roleLabels(workflow, roles)})}]
      : []

  return [
    ...workflow.offRamps.flatMap(({allowedRoles}, at) =>
      unheld(['offRamps', at, 'allowedRoles'], allowedRoles),
    ),
    ...workflow.stages.flatMap((stage) => {
      const at = (field: string): ProblemPath => ['stages', stage.index, field]
      const count = countApprovers(workflow, stage, people)
      const isShort = holders(stage.approverRoles) > 0 && count < stage.requiredApprovals
      return [
        ...unheld(at('allowedRoles'), stage.allowedRoles),
        ...unheld(at('approverRoles'), stage.approverRoles),
        ...unheld(at('gatingOverrideRoles'), stage.gated ? stage.overrideRoles : []),
        ...(isShort
          ? [{path: at('requiredApprovals'), message: text('problem.too-few-approvers', {count})}]
          : []),
      ]
    }),
  ]
}

/** Validation runs on every keystroke, so a count is kept for a while. */
const COUNT_KEPT_MS = 30_000
const counts = new WeakMap<object, Promise<number>>()

async function countOnce(owner: object, count: () => Promise<number>): Promise<number> {
  const counting = counts.get(owner) ?? count()
  if (!counts.has(owner)) setTimeout(() => counts.delete(owner), COUNT_KEPT_MS)
  counts.set(owner, counting)
  return counting
}

/** What the published definition has and this one lacks, where documents rely on it. */
const leavesNothingBehind: Check = async (context) => {
  const {
    workflow,
    backend: {client},
    text,
  } = context
  const published = (await publishedWorkflows(context)).find(({id}) => id === workflow.id)
  if (!published) return []
  const places = placesOf(published)
    .filter(({slug, key}) => !locate(workflow, slug, key))
    .map(async (place): Promise<Finding[]> => {
      const count = await countOnce(place, () => countOccupants(client, published, place))
      const path = [place.kind === 'stage' ? 'stages' : 'offRamps']
      return count
        ? [{path, message: text('problem.holds-documents', {stage: place.label, count})}]
        : []
    })
  const roles = published.roles
    .filter(({slug}) => !findRole(workflow, slug))
    .map(async (role): Promise<Finding[]> => {
      const count = await countOnce(role, () => countAssigned(client, published, role))
      return count
        ? [{path: ['roles'], message: text('problem.role-in-use', {slug: role.slug, count})}]
        : []
    })
  return (await Promise.all([...places, ...roles])).flat()
}

const saysWhatWasPublic: Check = async (context) => {
  const {workflow, backend, text} = context
  const published = (await publishedWorkflows(context)).find(({id}) => id === workflow.id)
  if (!published || published.keepRecord || !workflow.keepRecord) return []
  const count = await countOnce(published, () => countWithReasons(backend.client, published))
  return count ? [{path: ['keepRecord'], message: text('problem.already-public', {count})}] : []
}

export const ERROR_CHECKS = [
  typeCanHaveOne,
  hasNoRival(true),
  conditionsCompile,
  watchedFieldsExist,
]
export const WARNING_CHECKS = [
  typeCanBeGated,
  hasNoRival(false),
  gatesHaveKeepers,
  leavesNothingBehind,
  saysWhatWasPublic,
]
