import {WORKFLOW_FIELDS} from '../../../engine/content/document'
import type {ProblemPath} from '../../../engine/definition/problem'
import {shortageOf} from '../../../engine/definition/quorum'
import {
  findRole,
  hasUnlisted,
  isAdmitted,
  linkRolesOf,
  roleLabels,
  withGuests,
} from '../../../engine/definition/roles'
import {byPrecedence, placesOf, type Workflow} from '../../../engine/definition/workflow'
import {watchedField} from '../../../engine/route'
import {locate} from '../../../engine/trail/position'
import type {Text} from '../../../react/text'
import type {Backend} from '../../../store/situation/backend'
import {isUnfinished, readRule} from '../../conditions/groq'
import {documentTypeOf, documentTypesOf, scopeOf, typeTitleOf} from '../../workspace/scope'
import type {PluginWorkspace} from '../../workspace/workspace'
import {countAssigned, countOccupants, countWithReasons} from './occupants'
import type {AUTHORING_STRINGS} from './strings'
import {lackingFields} from './types/lackingFields'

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

const typesCanHaveOne: Check = ({workflow, workspace, text}) =>
  workflow.types
    .filter((type) => scopeOf(workspace, type).mode !== 'workflow')
    .map((type) => {
      const key = documentTypeOf(workspace, type)
        ? 'problem.type-left-alone'
        : 'problem.unknown-type'
      return {path: ['documentType'], message: text(key, {type})}
    })

const typesCanBeGated: Check = ({workflow, workspace, text}) =>
  workflow.types
    .filter((type) => documentTypeOf(workspace, type)?.liveEdit)
    .map((type) => ({path: ['documentType'], message: text('problem.live-edit', {type})}))

async function publishedWorkflows({backend}: CheckContext): Promise<Workflow[]> {
  return (await backend.definitions()).all.flatMap(({workflow}) => workflow ?? [])
}

/** With the same filter two workflows always compete. With different ones, they only may. */
function hasNoRival(certain: boolean): Check {
  return async (context) => {
    const {workflow, workspace, text} = context
    const inCommon = ({types}: Workflow): string[] =>
      types.filter((type) => workflow.types.includes(type))
    return (await publishedWorkflows(context))
      .filter((other) => other.id !== workflow.id && inCommon(other).length > 0)
      .filter(
        (other) =>
          byPrecedence(other, workflow) === 0 && (other.filter === workflow.filter) === certain,
      )
      .map((other) => {
        const {title} = other
        if (!certain) return {path: ['priority'], message: text('problem.may-compete', {title})}
        const types = {all: inCommon(other).map((type) => typeTitleOf(workspace, type))}
        const message = workflow.isShared
          ? text('problem.competes-for', {title, types})
          : text('problem.competes', {title})
        return {path: ['documentType'], message}
      })
  }
}

function conditionsOf({filter, stages}: Workflow): {path: ProblemPath; source: string}[] {
  return [
    {path: ['filter'], source: filter},
    ...stages.map(({index, condition}) => ({
      path: ['stages', index, 'condition'],
      source: condition,
    })),
  ].flatMap(({path, source}) => (source === undefined ? [] : {path, source}))
}

const conditionsCompile: Check = async ({workflow, text}) => {
  const sources = conditionsOf(workflow)
  if (sources.length === 0) return []
  const {compileCondition} = await import('../../../store/definitions/compileCondition')
  return sources.flatMap(({path, source}) => {
    const condition = compileCondition(source)
    if (condition.ok) return []
    if (readRule(source)?.clauses.some(isUnfinished)) {
      return {path, message: text('problem.no-value')}
    }
    const message =
      condition.fault === 'syntax'
        ? text('problem.syntax', {message: condition.message})
        : text('problem.reaches-out')
    return {path, message}
  })
}

/** A condition on a field that was misspelt or renamed gives every document the same answer. */
const testedFieldsExist: Check = ({workflow, workspace, text}) => {
  const type = documentTypeOf(workspace, workflow.documentType)
  if (!type || workflow.isShared) return []
  const known = [...WORKFLOW_FIELDS, ...type.fields.map(({name}) => name)]
  return conditionsOf(workflow).flatMap(({path, source}) =>
    (readRule(source)?.clauses ?? [])
      .map((clause) => clause.path.replace(/[.[].*/, ''))
      .filter((field) => !field.startsWith('_') && !known.includes(field))
      .map((field) => ({path, message: text('problem.unknown-field', {type: type.name, field})})),
  )
}

/** A misspelt field in `onlyWhenChanged` never changes, so its stage would always be skipped. */
const watchedFieldsExist: Check = ({workflow: {types, stages}, workspace, text}) => {
  const declared = documentTypesOf(workspace, types)
  if (declared.length < types.length) return []
  const names = declared.flatMap(({fields}) => fields.map(({name}) => name))
  return stages.flatMap(({index, onlyWhenChanged}) =>
    onlyWhenChanged
      .filter((field) => !names.includes(watchedField(field)))
      .map((field) => ({
        path: ['stages', index, 'onlyWhenChanged'],
        message:
          types.length > 1
            ? text('problem.no-type-has', {field})
            : text('problem.unknown-field', {type: types, field}),
      })),
  )
}

const everyTypeHasTheFields: Check = ({workflow, workspace, text}) =>
  lackingFields(workflow, workspace, text)

/** Studio adds a new stage at the end of the list, where a review would hold nothing back. */
const reviewsComeFirst: Check = ({workflow: {stages}, text}) => {
  const last = stages.findLast(({publishable}) => publishable)
  if (!last) return []
  return stages
    .filter(({index, requiredApprovals}) => index > last.index && requiredApprovals > 0)
    .map(({index, label}) => ({
      path: ['stages', index],
      message: text('problem.late-review', {stage: label, publishing: last.label}),
    }))
}

const gatesHaveKeepers: Check = async ({workflow, workspace, text}) => {
  const people = withGuests(workflow, await workspace.people.value())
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
      const shortage =
        holders(stage.approverRoles) > 0 ? shortageOf(workflow, stage, people) : undefined
      const roles = roleLabels(workflow, shortage?.roles ?? [])
      const finding =
        roles.length > 0
          ? {path: at('approvalFromEach'), message: text('problem.too-few-for-roles', {roles})}
          : shortage && {
              path: at('requiredApprovals'),
              message: text('problem.too-few-approvers', {count: shortage.possible}),
            }
      return [
        ...unheld(at('allowedRoles'), stage.allowedRoles),
        ...unheld(at('approverRoles'), stage.approverRoles),
        ...unheld(
          at('gatingOverrideRoles'),
          stage.gated || stage.requireResolvedComments ? stage.overrideRoles : [],
        ),
        ...(finding ? [finding] : []),
      ]
    }),
  ]
}

const linksAreSent: Check = ({workflow, text}) =>
  workflow.stages
    .filter(
      (stage) =>
        !stage.notifies && stage.requiredApprovals > 0 && linkRolesOf(workflow, stage).length > 0,
    )
    .map(({index}) => ({
      path: ['stages', index, 'enableNotifications'],
      message: text('problem.silent-links'),
    }))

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
  typesCanHaveOne,
  hasNoRival(true),
  conditionsCompile,
  watchedFieldsExist,
]
export const WARNING_CHECKS = [
  typesCanBeGated,
  hasNoRival(false),
  testedFieldsExist,
  everyTypeHasTheFields,
  reviewsComeFirst,
  gatesHaveKeepers,
  linksAreSent,
  leavesNothingBehind,
  saysWhatWasPublic,
]
