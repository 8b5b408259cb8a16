import type {LocaleSource, SchemaTypeDefinition, Template} from 'sanity'

import {DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import {translator} from '../i18n/translate'
import {mayEditDefinitions, type WorkflowsPluginOptions} from '../options'
import {
  definitionType,
  generateTaskTemplateObject,
  generateWorkflowOffRampObject,
  generateWorkflowStageObject,
  roleType,
} from './definitionTypes'
import {assignmentType, entryPartTypes, entryType} from './documentFields'
import {rolePartTypes, workingDaysType} from './formFields'
import {namesFor} from './names'

/** The types that the plugin registers. */
export function schemaTypesFor(options: WorkflowsPluginOptions): SchemaTypeDefinition[] {
  const {schemaTypes: replacements = []} = options
  const defaults = [
    definitionType(options),
    generateWorkflowStageObject(options),
    generateWorkflowOffRampObject(options),
    roleType(options),
    generateTaskTemplateObject(options),
    assignmentType(options),
    entryType(options),
    ...entryPartTypes,
    ...rolePartTypes,
    workingDaysType,
  ]
  const kept = defaults.filter(({name}) => !replacements.some((type) => type.name === name))
  return [...kept, ...replacements].map((type) =>
    options.definitionRoles && DEFINITION_TYPES.includes(type.name)
      ? {...type, readOnly: ({currentUser}) => !mayEditDefinitions(options, currentUser)}
      : type,
  )
}

export const STARTER_TEMPLATE = 'workflow-starter'

/** It takes a parameter, which keeps it out of Studio's "new document" menus. */
export function starterTemplate(
  options: WorkflowsPluginOptions,
  i18n: LocaleSource,
): Template<{starter: string}> {
  return {
    id: STARTER_TEMPLATE,
    title: 'Workflow',
    schemaType: namesFor(options).definition,
    parameters: [{name: 'starter', type: 'string'}],
    value: async ({starter}: {starter: string}) =>
      (await import('./authoring/starters')).starterNamed(
        starter,
        options,
        translator(i18n.t, i18n.currentLocale.id),
      ),
  }
}
