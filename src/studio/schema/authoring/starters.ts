import type {Unchecked} from '../../../engine/json'
import {namesFor, type NamingOptions} from '../names'

export const STARTERS = ['simple', 'newsroom'] as const

/** Where @sanity/orderable-document-list keeps a document's place in its list. */
export const ORDER_RANK = 'orderRank'

const EVERYONE = ['administrator', 'editor', 'contributor']
const EDITORS = ['administrator', 'editor']

/** A definition to begin from. It lacks only its document type. */
export function starterNamed(starter: string, options: NamingOptions): Unchecked {
  const names = namesFor(options)
  const named =
    (_type: string) =>
    (label: string, fields: Unchecked): Unchecked => {
      const current = label.toLowerCase().replaceAll(' ', '-')
      return {_type, _key: current, label, slug: {_type: 'slug', current}, ...fields}
    }
  const [role, stage, offRamp] = [named(names.role), named(names.stage), named(names.offRamp)]
  const task = (_key: string, title: string, assigneeRole: string): Unchecked => ({
    _type: names.taskTemplate,
    _key,
    title,
    assigneeRole,
    required: true,
    dueInDays: 2,
  })
  const rules = {
    reviewEdits: true,
    keepRecord: true,
    ignoreFields: [ORDER_RANK],
    bypassRoles: ['administrator'],
  }
  const administrator = role('Administrator', {projectRoles: ['administrator']})
  const draft = stage('Draft', {icon: 'edit', color: '#6b7280'})
  const approved = stage('Approved', {
    icon: 'checkmark-circle',
    color: '#15803d',
    enablePublishing: true,
  })
  const review = {
    icon: 'eye-open',
    color: '#2563eb',
    requiredApprovals: 1,
    requireValid: true,
    dueInDays: 3,
    escalateTo: ['administrator'],
  }

  if (starter !== 'newsroom') {
    return {
      title: 'Simple review',
      slug: {_type: 'slug', current: 'simple-review'},
      ...rules,
      roles: [
        role('Author', {projectRoles: EVERYONE}),
        role('Reviewer', {projectRoles: EDITORS}),
        administrator,
      ],
      stages: [draft, stage('In Review', {...review, approverRoles: ['reviewer']}), approved],
    }
  }
  return {
    title: 'Newsroom',
    slug: {_type: 'slug', current: 'newsroom'},
    unpublishRoles: ['editor'],
    ...rules,
    roles: [
      role('Reporter', {projectRoles: EVERYONE}),
      role('Fact checker', {projectRoles: EVERYONE}),
      role('Editor', {projectRoles: EDITORS}),
      administrator,
    ],
    stages: [
      draft,
      stage('Fact Check', {
        icon: 'search',
        color: '#7c3aed',
        dueInDays: 2,
        taskTemplates: [
          task('facts', 'Verify names, numbers and quotes', 'fact-checker'),
          task('rights', 'Clear the image rights', 'reporter'),
        ],
        enableCompletionGating: true,
        gatingOverrideRoles: ['editor'],
      }),
      stage('In Review', {
        ...review,
        dueInDays: 1,
        approverRoles: ['editor'],
        confirmEdits: true,
        lockEditing: true,
        editorRoles: ['editor'],
      }),
      approved,
    ],
    offRamps: [
      offRamp('On Hold', {icon: 'pause', tone: 'caution'}),
      offRamp('Spiked', {
        icon: 'close-circle',
        tone: 'critical',
        unpublishOnEntry: true,
        allowedRoles: ['editor'],
      }),
    ],
  }
}
