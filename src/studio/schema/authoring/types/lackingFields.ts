import type {SchemaType} from 'sanity'

import type {ProblemPath} from '../../../../engine/definition/problem'
import {canBeSkipped, type Workflow} from '../../../../engine/definition/workflow'
import type {FieldPath} from '../../../../engine/doubt'
import {watchedField} from '../../../../engine/route'
import type {Text} from '../../../../react/text'
import {documentTypesOf} from '../../../workspace/scope'
import type {PluginWorkspace} from '../../../workspace/workspace'
import type {AUTHORING_STRINGS} from '../strings'

/** Names each field that a rule of a shared workflow depends on and a type lacks, and says what follows. */
export async function lackingFields(
  workflow: Workflow,
  workspace: PluginWorkspace,
  text: Text<typeof AUTHORING_STRINGS>,
): Promise<{path: ProblemPath; message: string}[]> {
  if (!workflow.isShared) return []
  const {compileCondition} = await import('../../../../store/definitions/compileCondition')
  const readBy = (source: string | undefined) => {
    const condition = source === undefined ? undefined : compileCondition(source)
    return (type: string): FieldPath[] => (condition?.ok ? condition.fieldsRead(type) : [])
  }
  const rules = [
    {path: ['filter'], stage: undefined, reads: readBy(workflow.filter)},
    ...workflow.stages
      .filter(canBeSkipped)
      .flatMap(({index, label: stage, condition, onlyWhenChanged}) => [
        {path: ['stages', index, 'condition'], stage, reads: readBy(condition)},
        {
          path: ['stages', index, 'onlyWhenChanged'],
          stage,
          reads: () => onlyWhenChanged.map((path) => [watchedField(path)]),
        },
      ]),
  ]
  const types = documentTypesOf(workspace, workflow.types)
  return rules.flatMap(({path, stage, reads}) => {
    const lacks = types.flatMap((type) =>
      reads(type.name)
        .filter((field) => !hasField(type, field))
        .map((field) => ({field: field.join('.'), title: type.title ?? type.name})),
    )
    return [...new Set(lacks.map(({field}) => field))].map((field) => {
      const all = lacks.filter((lack) => lack.field === field).map(({title}) => title)
      const details = {field, types: {all}, count: all.length}
      const message =
        stage === undefined
          ? text('types.filter-lacks', details)
          : text('types.stage-lacks', {...details, stage})
      return {path, message}
    })
  })
}

function hasField(type: SchemaType, [name, ...rest]: FieldPath): boolean {
  if (name === undefined) return true
  if (type.jsonType !== 'object') return false
  const field = type.fields.find((candidate) => candidate.name === name)
  return field ? hasField(field.type, rest) : name.startsWith('_')
}
