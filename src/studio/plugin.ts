import {definePlugin} from 'sanity'

import {DEFINITION_TYPES} from '../engine/definition/vocabulary'
import {PaneLayout} from './actions/PaneLayout'
import {createWorkflowAuditInspector} from './audit/inspector'
import {changesInspector, softenValidation} from './audit/inspectors'
import {FormInput} from './document/FormInput'
import {useStageBadge} from './document/PaneView'
import {Door} from './door/Door'
import {ToolLayout} from './door/ToolLayout'
import {NAMESPACE} from './i18n/translate'
import {mayEditDefinitions, type WorkflowsPluginOptions} from './options'
import {GROUP_WORDS} from './schema/formFields'
import {installPublishGate} from './schema/publishGate'
import {schemaTypesFor, starterTemplate} from './schema/schemaTypes'
import {workflowsTool} from './tool/tool'
import {configureWorkspace, workspaceOf} from './workspace/workspace'

/** Gives every document type that has a published workflow its stages, gates and Audit Trail. */
export const workflowsPlugin = definePlugin<WorkflowsPluginOptions | void>((given) => {
  const options = given ?? {}
  const {inspector = true, tool = true} = options
  const audit = inspector ? [createWorkflowAuditInspector()] : []
  return {
    name: 'sanity-plugin-workflows',
    schema: {
      types: schemaTypesFor(options),
      // The first reducer that Studio gives the compiled schema.
      templates(prev, context) {
        configureWorkspace(context, options)
        installPublishGate(workspaceOf(context))
        return [...prev, starterTemplate(options)]
      },
    },
    document: {
      badges: [useStageBadge],
      inspectors: (prev) => [...prev.map(softenValidation), changesInspector, ...audit],
      components: {unstable_layout: PaneLayout},
      newDocumentOptions: (prev, {currentUser}) =>
        mayEditDefinitions(options, currentUser)
          ? prev
          : prev.filter(({templateId}) => !DEFINITION_TYPES.includes(templateId)),
    },
    studio: {components: {layout: Door, activeToolLayout: ToolLayout}},
    tools: tool ? [workflowsTool] : undefined,
    form: {components: {input: FormInput}},
    i18n: {bundles: [{locale: 'en-US', namespace: NAMESPACE, resources: GROUP_WORDS}]},
  }
})
