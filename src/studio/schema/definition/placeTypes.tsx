import type {ReactNode} from 'react'
import {
  defineField,
  defineType,
  type FieldDefinition,
  type PreviewConfig,
  type DocumentDefinition,
  type ObjectDefinition,
} from 'sanity'

import {textOf} from '../../../engine/json'
import {PlaceIcon} from '../../../react/PlaceIcon'
import {described} from '../described'
import {inputs} from '../inputs'
import {namesFor, type NamingOptions, type WorkflowListOption} from '../names'
import {fieldsOf, group, unlessSet} from './fields'

export interface NotifyingOptions extends NamingOptions {
  /** Fixed choices for `notifyUserTypes`, in place of the definition's roles. */
  notifyUserTypesOptions?: readonly WorkflowListOption[]
}

const field = fieldsOf('place')

const PREVIEW: PreviewConfig = {
  select: {title: 'label', slug: 'slug', icon: 'icon', color: 'color'},
  prepare: ({title, slug, icon, color}) => ({
    title,
    subtitle: textOf(slug?.current ?? slug),
    media: (): ReactNode => (
      <PlaceIcon name={textOf(icon)} style={{color: textOf(color?.hex ?? color)}} />
    ),
  }),
}

function notifying(
  {notifyUserTypesOptions: list}: NotifyingOptions,
  extra?: {group: string},
): FieldDefinition[] {
  return [
    field.flag('enableNotifications', true, extra),
    field.roles(
      'notifyUserTypes',
      {...extra, hidden: ({parent}) => parent?.enableNotifications === false},
      list,
    ),
  ]
}

/** The type of a definition's stages. */
export function generateWorkflowStageObject(options: NotifyingOptions = {}): ObjectDefinition {
  const names = namesFor(options)
  const [stage, entry, tasks, review] = ['stage', 'entry', 'tasks', 'review'].map((name) => ({
    group: name,
  }))
  return defineType({
    name: names.stage,
    title: 'Stage',
    type: 'object',
    groups: [
      {...group('stage'), default: true},
      group('entry'),
      group('tasks'),
      group('review'),
      group('notifications'),
    ],
    fields: [
      ...field.naming('label', stage),
      field.flag('enablePublishing', false, stage),
      field.text('icon', {...stage, components: {input: inputs.icon}}),
      field.text('color', {...stage, components: {input: inputs.color}}),
      field.blocks('stageCriteria', stage),
      field.number('dueInDays', stage),
      field.roles('allowedRoles', entry),
      field.flag('requireValid', false, entry),
      field.text('condition', entry),
      field.texts('onlyWhenChanged', 'fields', entry),
      field.objects('taskTemplates', names.taskTemplate, tasks),
      field.flag('enableCompletionGating', false, tasks),
      field.roles('gatingOverrideRoles', {...tasks, ...unlessSet('enableCompletionGating')}),
      field.number('requiredApprovals', review),
      field.roles('approverRoles', review),
      field.flag('allowSelfApproval', false, review),
      field.flag('allowLaterEdits', false, {...review, ...unlessSet('requiredApprovals')}),
      field.flag('lockEditing', false, review),
      field.roles('editorRoles', {...review, ...unlessSet('lockEditing')}),
      ...notifying(options, {group: 'notifications'}),
    ],
    preview: PREVIEW,
  })
}

/** The type of a definition's off-ramps. */
export function generateWorkflowOffRampObject(options: NotifyingOptions = {}): ObjectDefinition {
  return defineType({
    name: namesFor(options).offRamp,
    title: 'Off-ramp',
    type: 'object',
    fields: [
      ...field.naming('label'),
      field.text('icon', {components: {input: inputs.icon}}),
      described(
        'place',
        defineField({
          name: 'tone',
          type: 'string',
          initialValue: 'caution',
          options: {list: ['caution', 'critical'], layout: 'radio', direction: 'horizontal'},
        }),
      ),
      field.blocks('stageCriteria'),
      field.flag('enablePublishing', false),
      field.flag('unpublishOnEntry', false),
      field.roles('allowedRoles'),
      ...notifying(options),
    ],
    preview: PREVIEW,
  })
}

/** A `status` document type, for a Studio whose own status field is a reference. It is opt-in. */
export function generateStatusType(options: NotifyingOptions = {}): DocumentDefinition {
  return defineType({
    name: 'status',
    title: 'Status',
    type: 'document',
    fields: [...field.naming('label'), ...notifying(options), field.blocks('completionCriteria')],
    preview: PREVIEW,
  })
}
