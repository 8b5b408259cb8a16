import {Icon} from '@sanity/icons'
import {
  defineField,
  definePlugin,
  defineType,
  type DocumentActionComponent,
  type FieldDefinition,
  useDocumentOperation,
  type WorkspaceOptions,
} from 'sanity'
import {workflowsPlugin} from 'sanity-plugin-workflows'
import {
  createWorkflowOffRampSlotAction,
  createWorkflowTransitionAction,
  workflowAuditTrailActionResolver,
} from 'sanity-plugin-workflows/actions'
import {createWorkflowAuditInspector} from 'sanity-plugin-workflows/audit'
import {
  assignmentObject,
  generateStatusType,
  reusableStatusTrackerField,
  withWorkflow,
} from 'sanity-plugin-workflows/schema'
import {StatusPathInput, workflowStructureItem} from 'sanity-plugin-workflows/studio'
import {structureTool} from 'sanity/structure'

import {article, author, title, types} from './types'

/** Another plugin that wraps Publish, and leaves a mark that a test can see. */
const stamp = definePlugin<string>((name) => ({
  name,
  document: {
    actions: (prev) =>
      prev.map((useAction) => {
        if (useAction.action !== 'publish') return useAction
        const useStamped: typeof useAction = (props) => {
          const action = useAction(props)
          const onHandle = () => {
            document.body.dataset[name] = 'called'
            action?.onHandle?.()
          }
          return action && {...action, onHandle}
        }
        return Object.assign(useStamped, {action: useAction.action})
      }),
  },
}))

/** A site's own actions, which know nothing of workflows and do not say what they replace. */
const OWN_ACTIONS: Record<string, (operations: ReturnType<typeof useDocumentOperation>) => void> = {
  'Ship it': ({publish}) => publish.execute(),
  'Date and ship': ({patch, publish}) => {
    patch.execute([{set: {publishedAt: new Date().toISOString()}}])
    publish.execute()
  },
  'Shout': ({patch}) => patch.execute([{set: {title: 'LAUNCH'}}]),
  'Bin it': ({discardChanges}) => discardChanges.execute(),
}
const ownActions = Object.entries(OWN_ACTIONS).map(
  ([label, run]): DocumentActionComponent =>
    function useOwnAction({id, type}) {
      const operations = useDocumentOperation(id, type)
      return {label, onHandle: () => run(operations)}
    },
)

const documentWith = (name: string, ...fields: FieldDefinition[]) =>
  defineType({name, type: 'document', fields: [title, ...fields]})

const status = defineField({
  name: 'status',
  type: 'string',
  options: {
    list: [
      {title: 'Pencilled in', value: 'pencilled'},
      {title: 'Confirmed', value: 'confirmed'},
    ],
  },
})

const plugins = (options?: Parameters<typeof workflowsPlugin>[0]) => [
  structureTool(),
  workflowsPlugin(options),
]

/** The ways of setting the plugin up, by the first segment of their URL. */
export const SETUPS: Record<string, () => Partial<WorkspaceOptions>> = {
  'default': () => ({plugins: plugins()}),
  'plain': () => ({plugins: [structureTool()], dataset: 'plain'}),
  'first': () => ({plugins: [workflowsPlugin(), structureTool()]}),
  'declared': () => ({plugins: plugins(), schema: {types: withWorkflow()(types)}}),
  'wrapped': () => ({
    plugins: [structureTool(), stamp('before'), workflowsPlugin(), stamp('after')],
  }),
  'own-actions': () => ({
    plugins: plugins(),
    document: {
      actions: (prev) => [...prev.filter(({action}) => action !== 'publish'), ...ownActions],
    },
  }),
  'excluding': () => ({
    plugins: plugins({
      exclude: ['article'],
      apiVersion: '2025-06-01',
      definitionRoles: ['administrator'],
      tool: false,
    }),
    schema: {types: withWorkflow({exclude: ['author']})(types)},
  }),
  'by-hand': () => ({
    plugins: plugins({actions: false, inspector: false, injectAssignments: false}),
    document: {
      actions: (prev, context) =>
        context.schemaType === 'article'
          ? [...workflowAuditTrailActionResolver(prev, context), () => ({label: 'Our own action'})]
          : [
              ...prev.map((action) =>
                action.action === 'publish'
                  ? createWorkflowTransitionAction(action, 'author')
                  : action,
              ),
              createWorkflowOffRampSlotAction('author', 0),
            ],
    },
  }),
  'inspector': () => ({
    plugins: [structureTool()],
    document: {
      actions: workflowAuditTrailActionResolver,
      inspectors: [
        createWorkflowAuditInspector({title: 'Paper trail', icon: () => <Icon symbol="book" />}),
      ],
    },
  }),
  'namespaced': () => ({
    plugins: plugins({namespaced: true}),
    schema: {
      types: withWorkflow({namespaced: true})([
        ...types,
        documentWith('assignment'),
        documentWith('user'),
      ]),
    },
  }),
  'own-fields': () => ({
    plugins: plugins({
      schemaTypes: [
        {
          ...assignmentObject,
          fields: [...assignmentObject.fields, defineField({name: 'brief', type: 'string'})],
        },
      ],
    }),
    schema: {
      types: [
        article,
        author,
        generateStatusType(),
        documentWith('event', status, reusableStatusTrackerField),
        documentWith(
          'order',
          defineField({name: 'status', type: 'reference', to: [{type: 'status'}]}),
          reusableStatusTrackerField,
        ),
        documentWith('memo', status),
        documentWith('lesson', defineField({name: 'assignments', type: 'string'})),
        documentWith('poster', defineField({...status, components: {input: StatusPathInput}})),
        documentWith(
          'shoot',
          defineField({name: 'assignments', type: 'array', of: [{type: 'assignment'}]}),
        ),
      ],
    },
  }),
  'by-stage': () => ({
    plugins: [
      structureTool({
        structure: (S, context) =>
          S.list()
            .title('Content')
            .items([workflowStructureItem(S, context, {documentType: 'article'})]),
      }),
      workflowsPlugin(),
    ],
  }),
  'norwegian': () => ({
    plugins: plugins(),
    i18n: {
      locales: [{id: 'nb-NO', title: 'Norsk', weekInfo: {firstDay: 1, weekend: [6, 7]}}],
      bundles: [
        {
          locale: 'nb-NO',
          namespace: 'workflows',
          resources: {
            'step.move': 'Flytt til {{stage}}',
            'panel.label': 'Arbeidsflyt',
            'field.definition.title.title': 'Tittel',
            'refusal.stage-not-publishable': 'Må nå {{stages}} først.',
          },
        },
      ],
    },
  }),
}
