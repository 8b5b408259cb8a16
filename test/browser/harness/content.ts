import type {SeedDocument} from '../../../dev-studio/lake'

export {starter} from '../../support/definitions'

type Fields = Record<string, unknown>

export const blocks = (text: string) => [
  {
    _type: 'block',
    _key: 'b',
    style: 'normal',
    markDefs: [],
    children: [{_type: 'span', _key: 's', text, marks: []}],
  },
]

function named(_type: string, label: string, fields: Fields = {}) {
  const current = label.toLowerCase().replaceAll(' ', '-')
  return {_type, _key: current, label, slug: {_type: 'slug', current}, ...fields}
}

export const stage = (label: string, fields?: Fields) => named('workflowStage', label, fields)
export const offRamp = (label: string, fields?: Fields) => named('workflowOffRamp', label, fields)
export const role = (label: string, fields?: Fields) => named('workflowRole', label, fields)
export const task = (title: string, fields?: Fields) => ({
  _type: 'taskTemplate',
  _key: title.toLowerCase().replaceAll(' ', '-'),
  title,
  ...fields,
})

/** Draft, In Review and Approved. `draft`, `review` and `approved` add to those stages. */
export function definition({
  draft,
  review,
  approved,
  ...fields
}: Fields & {draft?: Fields; review?: Fields; approved?: Fields} = {}): SeedDocument {
  return {
    _id: 'desk',
    _type: 'workflowDefinition',
    title: 'News desk',
    slug: {_type: 'slug', current: 'news-desk'},
    documentType: 'article',
    roles: [
      role('Writer', {projectRoles: ['contributor', 'editor']}),
      role('Editor', {projectRoles: ['editor', 'administrator']}),
    ],
    stages: [
      stage('Draft', {icon: 'pencil', color: '#6b7280', ...draft}),
      stage('In Review', {icon: 'eye', color: '#2563eb', ...review}),
      stage('Approved', {
        icon: 'check-circle',
        color: '#15803d',
        enablePublishing: true,
        ...approved,
      }),
    ],
    ...fields,
  }
}

export const draft = (fields: Fields = {}): SeedDocument => ({
  _id: 'drafts.launch',
  _type: 'article',
  title: 'Launch',
  ...fields,
})

export const release = (name: string): SeedDocument => ({
  _id: `_.releases.${name}`,
  _type: 'system.release',
  name,
  state: 'active',
  metadata: {title: 'Spring', releaseType: 'asap'},
})

/** An entry as the plugin that people come from writes it. */
export const oldEntry = (statusSlug: string, statusLabel: string, userId = 'peddie') => ({
  _type: 'setStatus',
  _key: `old-${statusSlug}`,
  statusSlug,
  statusLabel,
  completedAt: '2026-05-04T09:30:00.000Z',
  completedBy: {_type: 'user', userId},
})
