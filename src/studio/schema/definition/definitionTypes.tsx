import {Icon} from '@sanity/icons'
import type {ReactNode} from 'react'
import {defineField, defineType, type DocumentDefinition, type ObjectDefinition} from 'sanity'

import {textOf} from '../../../engine/json'
import {described} from '../described'
import {inputs} from '../inputs'
import {namesFor, type NamingOptions, type WorkflowListOption} from '../names'
import {fieldsOf, group} from './fields'

export function WorkflowIcon(): ReactNode {
  return <Icon symbol="transfer" />
}

export function definitionType(options?: NamingOptions): DocumentDefinition {
  const names = namesFor(options)
  const field = fieldsOf('definition')
  const [workflow, rules] = [{group: 'workflow'}, {group: 'rules'}]
  const validate = (): Promise<typeof import('../authoring/validateDefinition')> =>
    import('../authoring/validateDefinition')
  return defineType({
    name: names.definition,
    title: 'Workflow',
    type: 'document',
    icon: WorkflowIcon,
    components: {input: inputs.definition},
    groups: [{...group('workflow'), default: true}, group('rules')],
    fields: [
      ...field.naming('title', workflow),
      field.text('documentType', {...workflow, components: {input: inputs.documentType}}),
      {...field.longText('description'), ...workflow},
      field.objects('roles', names.role, workflow),
      field.objects('stages', names.stage, workflow),
      field.objects('offRamps', names.offRamp, workflow),
      field.flag('forwardOnly', false, rules),
      field.flag('reviewEdits', true, rules),
      field.texts('ignoreFields', 'fields', rules),
      field.text('filter', rules),
      field.number('priority', rules),
    ],
    validation: (rule) => [
      rule.custom(async (value, context) => (await validate()).findErrors(value, context)),
      rule
        .custom(async (value, context) => (await validate()).findWarnings(value, context))
        .warning(),
    ],
    preview: {select: {title: 'title', subtitle: 'documentType'}},
  })
}

export function roleType(options?: NamingOptions): ObjectDefinition {
  const field = fieldsOf('role')
  return defineType({
    name: namesFor(options).role,
    title: 'Role',
    type: 'object',
    icon: () => <Icon symbol="users" />,
    fields: [
      ...field.naming('label'),
      field.longText('description'),
      field.texts('projectRoles', 'projectRoles'),
      field.texts('members', 'members'),
    ],
    preview: {
      select: {title: 'label', projectRoles: 'projectRoles'},
      prepare: ({title, projectRoles}) => ({
        title,
        subtitle: textOf([projectRoles ?? []].flat().join(', ')),
      }),
    },
  })
}

/** The type of a stage's task templates. */
export function generateTaskTemplateObject(
  options: NamingOptions & {
    /** Fixed choices for `assigneeRole`, in place of the definition's roles. */
    assignmentTypeOptions?: readonly WorkflowListOption[]
  } = {},
): ObjectDefinition {
  const field = fieldsOf('task')
  const {assignmentTypeOptions: list} = options
  return defineType({
    name: namesFor(options).taskTemplate,
    title: 'Task',
    type: 'object',
    icon: () => <Icon symbol="task" />,
    fields: [
      field.text('title'),
      field.blocks('description'),
      list
        ? described(
            'task',
            defineField({name: 'assigneeRole', type: 'string', options: {list: [...list]}}),
          )
        : field.text('assigneeRole', {components: {input: inputs.role}}),
      field.number('dueInDays'),
      field.flag('required', true),
    ],
    preview: {select: {title: 'title', subtitle: 'assigneeRole'}},
  })
}

/** The document type in which editors define a workflow. */
export const workflowDefinitionType = definitionType()

/** The type of a definition's roles. */
export const workflowRoleObject = roleType()
