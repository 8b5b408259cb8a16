import type {SchemaTypeDefinition, Template} from 'sanity'

import {DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import {mayEditDefinitions, type WorkflowsPluginOptions} from '../options'
import {
  definitionType,
  generateTaskTemplateObject,
  generateWorkflowOffRampObject,
  generateWorkflowStageObject,
  roleType,
} from './definitionTypes'
import {assignmentType, entryPartTypes, entryType} from './documentFields'
import {rolePartTypes} from './formFields'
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
export function starterTemplate(options: WorkflowsPluginOptions): Template<{starter: string}> {
  return {
    id: STARTER_TEMPLATE,
    title: 'Workflow',
    schemaType: namesFor(options).definition,
    parameters: [{name: 'starter', type: 'string'}],
    value: async ({starter}: {starter: string}) =>
      (await import('./authoring/starters')).starterNamed(starter, options),
  }
}
