import {definePlugin} from 'sanity'

import {DEFINITION_TYPES} from '../engine/definition/vocabulary'
import {createWorkflowAuditInspector} from './audit/inspector'
import {changesInspector, softenValidation} from './audit/inspectors'
import {useStageBadge} from './document/ViewContext'
import {Door} from './door/Door'
import {ToolLayout} from './door/ToolLayout'
import {withTranslations} from './i18n/bundles'
import {DocumentLayout, FormInput} from './middleware'
import {mayEditDefinitions, type WorkflowsPluginOptions} from './options'
import {installPublishGate} from './schema/publishGate'
import {schemaTypesFor, starterTemplate} from './schema/schemaTypes'
import {workflowsTool} from './tool/tool'
import {ToolMenu} from './tool/ToolMenu'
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
        return [...prev, starterTemplate(options, context.i18n)]
      },
    },
    document: {
      badges: [useStageBadge],
      inspectors: (prev) => [...prev.map(softenValidation), changesInspector, ...audit],
      components: {unstable_layout: DocumentLayout},
      newDocumentOptions: (prev, {currentUser}) =>
        mayEditDefinitions(options, currentUser)
          ? prev
          : prev.filter(({templateId}) => !DEFINITION_TYPES.includes(templateId)),
    },
    studio: {components: {layout: Door, activeToolLayout: ToolLayout, toolMenu: ToolMenu}},
    tools: tool ? [workflowsTool] : undefined,
    form: {components: {input: FormInput}},
    i18n: {bundles: withTranslations},
  }
})
