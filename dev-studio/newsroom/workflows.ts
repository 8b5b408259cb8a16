import {paragraph} from '../../src/engine/definition/FieldReader'
import type {SeedDocument} from '../lake'

type Fields = Record<string, unknown>

function named(_type: string, label: string, fields: Fields): Fields {
  const current = label.toLowerCase().replaceAll(' ', '-')
  return {_type, _key: current, label, slug: {_type: 'slug', current}, ...fields}
}

const role = named.bind(null, 'workflowRole')
const stage = named.bind(null, 'workflowStage')
const offRamp = named.bind(null, 'workflowOffRamp')

const writer = role('Reporter', {projectRoles: ['contributor', 'editor', 'administrator']})
const editor = role('Editor', {projectRoles: ['editor', 'administrator']})
const draft = stage('Draft', {icon: 'edit', color: '#6b7280'})
const approved = stage('Approved', {
  icon: 'checkmark-circle',
  color: '#15803d',
  enablePublishing: true,
})

/** Wherever the demo is run. */
export const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone

export const newsDesk: SeedDocument = {
  _id: 'news-desk',
  _type: 'workflowDefinition',
  title: 'News desk',
  slug: {_type: 'slug', current: 'news-desk'},
  documentType: 'article',
  reviewEdits: true,
  keepRecord: true,
  workingDays: {timeZone: TIME_ZONE, weekdays: ['mon', 'tue', 'wed', 'thu', 'fri']},
  reviewEveryDays: 30,
  ownerRoles: ['editor'],
  roles: [
    writer,
    editor,
    role('Lawyer', {members: ['pada']}),
    role('Administrator', {projectRoles: ['administrator']}),
  ],
  bypassRoles: ['administrator'],
  unpublishRoles: ['editor'],
  stages: [
    draft,
    stage('Fact Check', {
      icon: 'search',
      color: '#7c3aed',
      dueInDays: 2,
      stageCriteria: [paragraph('Every claim needs a source that someone else can check.')],
      taskTemplates: [
        {
          _type: 'taskTemplate',
          _key: 'facts',
          title: 'Verify names, numbers and quotes',
          assigneeRole: 'editor',
          dueInDays: 1,
        },
        {
          _type: 'taskTemplate',
          _key: 'rights',
          title: 'Clear the image rights',
          assigneeRole: 'reporter',
          dueInDays: 2,
        },
      ],
      enableCompletionGating: true,
      gatingOverrideRoles: ['editor'],
    }),
    stage('Legal', {
      icon: 'case',
      color: '#ea580c',
      condition: 'sensitive == true',
      requiredApprovals: 1,
      approverRoles: ['lawyer'],
    }),
    stage('In Review', {
      icon: 'eye-open',
      color: '#2563eb',
      dueInDays: 1,
      requireValid: true,
      requiredApprovals: 2,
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

/** For two types, with no approvals and no tasks: one person can walk it alone. */
export const quickReview: SeedDocument = {
  _id: 'quick-review',
  _type: 'workflowDefinition',
  title: 'Quick review',
  slug: {_type: 'slug', current: 'quick-review'},
  documentType: 'newsletter',
  additionalTypes: ['listing'],
  keepRecord: true,
  roles: [writer, editor],
  stages: [draft, stage('In Review', {icon: 'eye-open', color: '#2563eb'}), approved],
}

/** A client with no account approves from an email, and the server publishes. */
export const clientSignOff: SeedDocument = {
  _id: 'client-sign-off',
  _type: 'workflowDefinition',
  title: 'Notices',
  slug: {_type: 'slug', current: 'notices'},
  documentType: 'notice',
  reviewEdits: true,
  keepRecord: true,
  roles: [
    writer,
    role('Client', {
      projectRoles: ['editor'],
      approveByLink: true,
      guests: [
        {_type: 'workflow.guest', _key: 'gail', name: 'Gail Guest', email: 'gail@example.com'},
      ],
    }),
  ],
  stages: [
    draft,
    stage('In Review', {
      icon: 'eye-open',
      color: '#2563eb',
      requiredApprovals: 1,
      approverRoles: ['client'],
    }),
    {...approved, autoPublish: true},
  ],
}
