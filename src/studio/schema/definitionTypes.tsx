import {Icon} from '@sanity/icons'
import type {ReactNode} from 'react'
import {
  defineType,
  type DocumentDefinition,
  type FieldDefinition,
  type ObjectDefinition,
  type PreviewConfig,
} from 'sanity'

import {
  type Fields,
  OFF_RAMP_TABLE,
  ROLE_TABLE,
  STAGE_TABLE,
  STATUS_TABLE,
  TASK_TABLE,
  WORKFLOW_TABLE,
} from '../../engine/definition/fields'
import {textOf, textsOf} from '../../engine/json'
import {formFields, inGroups} from './formFields'
import {deferred, input} from './inputs'
import {namesFor, type NamingOptions, type WorkflowListOption} from './names'

export interface NotifyingOptions extends NamingOptions {
  /** Fixed choices for `notifyUserTypes`, in place of the definition's roles. */
  notifyUserTypesOptions?: readonly WorkflowListOption[]
}

export function WorkflowIcon(): ReactNode {
  return <Icon symbol="transfer" />
}

export function definitionType(options?: NamingOptions): DocumentDefinition {
  const validate = (): Promise<typeof import('./authoring/validateDefinition')> =>
    import('./authoring/validateDefinition')
  return defineType({
    name: namesFor(options).definition,
    title: 'Workflow',
    type: 'document',
    icon: WorkflowIcon,
    components: {input: input('DefinitionInput')},
    ...inGroups(WORKFLOW_TABLE, formFields('definition', WORKFLOW_TABLE, options)),
    validation: (rule) => [
      rule.custom(async (value, context) => (await validate()).findErrors(value, context)),
      rule
        .custom(async (value, context) => (await validate()).findWarnings(value, context))
        .warning(),
    ],
    preview: {
      select: {title: 'title', first: 'documentType', others: 'additionalTypes'},
      prepare: ({title, first, others}) => ({
        title,
        subtitle: textsOf([first, others].flat()).join(', '),
      }),
    },
  })
}

export function roleType(options?: NamingOptions): ObjectDefinition {
  return defineType({
    name: namesFor(options).role,
    title: 'Role',
    type: 'object',
    icon: () => <Icon symbol="users" />,
    fields: formFields('role', ROLE_TABLE),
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
  return defineType({
    name: namesFor(options).taskTemplate,
    title: 'Task',
    type: 'object',
    icon: () => <Icon symbol="task" />,
    fields: formFields('task', TASK_TABLE, {list: options.assignmentTypeOptions}),
    preview: {select: {title: 'title', subtitle: 'assigneeRole'}},
  })
}

const PlaceIcon = deferred(async () => (await import('../../react/PlaceIcon')).PlaceIcon)

const PLACE_PREVIEW: PreviewConfig = {
  select: {title: 'label', slug: 'slug', icon: 'icon', color: 'color'},
  prepare: ({title, slug, icon, color}) => ({
    title,
    subtitle: textOf(slug?.current ?? slug),
    media: (): ReactNode => (
      <PlaceIcon name={textOf(icon)} style={{color: textOf(color?.hex ?? color)}} />
    ),
  }),
}

function placeFields(table: Fields, options: NotifyingOptions): FieldDefinition[] {
  return formFields('place', table, {...options, list: options.notifyUserTypesOptions})
}

/** The type of a definition's stages. */
export function generateWorkflowStageObject(options: NotifyingOptions = {}): ObjectDefinition {
  const form = inGroups(STAGE_TABLE, placeFields(STAGE_TABLE, options))
  return {
    name: namesFor(options).stage,
    title: 'Stage',
    type: 'object',
    ...form,
    components: {input: input('TabbedInput'), preview: input('PlacePreview')},
    preview: PLACE_PREVIEW,
  }
}

/** The type of a definition's off-ramps. */
export function generateWorkflowOffRampObject(options: NotifyingOptions = {}): ObjectDefinition {
  const fields = placeFields(OFF_RAMP_TABLE, options)
  return {
    name: namesFor(options).offRamp,
    title: 'Off-ramp',
    type: 'object',
    components: {preview: input('PlacePreview')},
    fields,
    preview: PLACE_PREVIEW,
  }
}

/** A `status` document type, for a Studio whose own status field is a reference. It is opt-in. */
export function generateStatusType(options: NotifyingOptions = {}): DocumentDefinition {
  const fields = placeFields(STATUS_TABLE, options)
  return {name: 'status', title: 'Status', type: 'document', fields, preview: PLACE_PREVIEW}
}

/** The document type in which editors define a workflow. */
export const workflowDefinitionType = definitionType()

/** The type of a definition's roles. */
export const workflowRoleObject = roleType()
