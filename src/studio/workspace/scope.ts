import type {ObjectField, ObjectSchemaType} from 'sanity'

import {canHaveWorkflow} from '../../engine/definition/vocabulary'
import {narrowedTo, type Workflow} from '../../engine/definition/workflow'
import {isRecord} from '../../engine/json'
import type {Definitions} from '../../engine/lookUp'
import type {PluginWorkspace} from './workspace'

/** What the plugin does for a document type, which its schema decides. */
export type Scope =
  | {readonly mode: 'off'}
  /** The type keeps its own status, and publishing records its changes. */
  | {readonly mode: 'trail'}
  | {
      readonly mode: 'workflow'
      readonly liveEdit: boolean
      readonly showsAssignments: boolean
      /** The type's own `status` field draws the path, so the top of the form does not. */
      readonly drawsOwnPath: boolean
    }

/** The values of `options.workflow`, by which a schema tells the plugin what it has declared. */
export const MARKS = {
  excluded: 'excluded',
  declared: 'declared',
  declaredWithoutAssignments: 'declared-without-assignments',
  tracker: 'tracker',
} as const

/** Inputs that hand a type's own `status` field over to the workflow. */
export const PATH_INPUT = Symbol.for('sanity-plugin-workflows/path-input')

export function marked<Definition extends {name: string; options?: object}>(
  definition: Definition,
  mark: string,
): Definition {
  return {...definition, options: {...definition.options, workflow: mark}}
}

export function markOf(type: {options?: unknown} | undefined): unknown {
  return isRecord(type?.options) ? type.options.workflow : undefined
}

export function documentTypeOf(
  {source}: PluginWorkspace,
  name: string,
): ObjectSchemaType | undefined {
  const type = source.schema.get(name)
  return type?.jsonType === 'object' && type.type?.name === 'document' ? type : undefined
}

/** Those of these types that the schema has. */
export function documentTypesOf(
  workspace: PluginWorkspace,
  names: readonly string[],
): ObjectSchemaType[] {
  return names.flatMap((name) => documentTypeOf(workspace, name) ?? [])
}

export function typeTitleOf(workspace: PluginWorkspace, name: string): string {
  return documentTypeOf(workspace, name)?.title ?? name
}

/** The workflows that can be used, each with those of its types that this workspace gives one. */
export function workflowsIn(workspace: PluginWorkspace, {all}: Definitions): Workflow[] {
  return all
    .flatMap(({workflow}) => workflow ?? [])
    .map((workflow) => narrowedTo(workflow, (type) => scopeOf(workspace, type).mode === 'workflow'))
    .filter(({types}) => types.length > 0)
    .sort((a, b) => a.title.localeCompare(b.title))
}

export function scopeOf(workspace: PluginWorkspace, typeName: string): Scope {
  const {exclude = [], injectAssignments = true} = workspace.options
  const type = documentTypeOf(workspace, typeName)
  if (!type || !canHaveWorkflow(typeName)) return {mode: 'off'}

  const field = (name: string): ObjectField['type'] | undefined =>
    type.fields.find((candidate) => candidate.name === name)?.type
  const isOwn = (name: string): boolean => Boolean(field(name)) && !markOf(field(name))
  const input: unknown = field('status')?.components?.input
  const drawsOwnPath = typeof input === 'function' && PATH_INPUT in input

  if (markOf(field('statuses')) === MARKS.tracker) return {mode: 'trail'}
  if (exclude.includes(typeName) || markOf(type) === MARKS.excluded) return {mode: 'off'}
  if (isOwn('statuses') || (isOwn('status') && !drawsOwnPath)) return {mode: 'off'}
  return {
    mode: 'workflow',
    liveEdit: type.liveEdit === true,
    showsAssignments:
      injectAssignments &&
      !isOwn('assignments') &&
      markOf(field('statuses')) !== MARKS.declaredWithoutAssignments,
    drawsOwnPath,
  }
}
