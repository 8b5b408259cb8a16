import {createClient} from '@sanity/client'
import {Icon} from '@sanity/icons'
import {
  defineField,
  definePlugin,
  defineType,
  type DocumentActionComponent,
  type FieldDefinition,
  useClient,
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

import {article, author, landing, title, types} from './types'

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

/** Two more, which go round Studio's operations. */
const useOwnDelete: DocumentActionComponent = ({id}) => {
  const client = useClient({apiVersion: '2025-02-19'})
  return {
    label: 'Wipe it',
    onHandle: () => void client.transaction().delete(id).commit().catch(String),
  }
}
const useOwnClient: DocumentActionComponent = ({id}) => {
  const {projectId, dataset, apiHost, apiVersion} = useClient({apiVersion: '2025-02-19'}).config()
  const {token} = JSON.parse(localStorage.getItem(`__studio_auth_token_${projectId}`) ?? '{}')
  const config = {projectId, dataset, apiHost, apiVersion, token, useCdn: false}
  const publish = {
    actionType: 'sanity.action.document.publish',
    draftId: `drafts.${id}`,
    publishedId: id,
  } as const
  return {label: 'Send it', onHandle: () => void createClient(config).action(publish).catch(String)}
}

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
      actions: (prev) => [
        ...prev.filter(({action}) => action !== 'publish'),
        ...ownActions,
        useOwnDelete,
        useOwnClient,
      ],
    },
  }),
  'inventory': () => ({
    plugins: plugins(),
    beta: Object({documentGroupInventory: {enabled: true}}),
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
          ? [
              ...workflowAuditTrailActionResolver(prev, {schemaType: 'article'}),
              () => ({label: 'Our own action'}),
            ]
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
    document: {
      // A resolver may be given the type's name alone.
      actions: (prev, {schemaType}) =>
        ['order', 'memo'].includes(schemaType)
          ? workflowAuditTrailActionResolver(prev, {schemaType})
          : prev,
    },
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
  'translated': () => ({
    plugins: plugins(),
    schema: {types: [...types, landing, documentWith('translation.metadata')]},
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
  'german': () => ({
    plugins: plugins(),
    i18n: {
      locales: [
        {
          id: 'de-DE',
          title: 'Deutsch',
          weekInfo: {firstDay: 1, weekend: [6, 7]},
          bundles: [{namespace: 'workflows', resources: {'tool.title': 'Abläufe'}}],
        },
      ],
    },
  }),
  'danish': () => ({
    plugins: plugins(),
    i18n: {
      locales: [{id: 'da-DK', title: 'Dansk', weekInfo: {firstDay: 1, weekend: [6, 7]}}],
      bundles: [
        {
          locale: 'da-DK',
          namespace: 'workflows',
          resources: {
            'step.move': 'Flyt til {{stage}}',
            'panel.label': 'Arbejdsgang',
            'field.definition.title.title': 'Overskrift',
            'refusal.stage-not-publishable': 'Skal nå {{stages}} først.',
          },
        },
      ],
    },
  }),
}
