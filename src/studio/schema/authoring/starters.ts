import type {Unchecked} from '../../../engine/json'
import {catalogText, inEnglish} from '../../../react/text'
import {namesFor, type NamingOptions} from '../names'
import {STARTER_STRINGS} from './starterStrings'

export const STARTERS = ['simple', 'newsroom'] as const

/** Where @sanity/orderable-document-list keeps a document's place in its list. */
export const ORDER_RANK = 'orderRank'

const EVERYONE = ['administrator', 'editor', 'contributor']
const EDITORS = ['administrator', 'editor']

type SlugIn<Key> = Key extends `starter.${infer Slug}` ? Slug : never
type Slug = SlugIn<keyof typeof STARTER_STRINGS>

/** A definition to begin from. It lacks only its document type. Its slugs are the same in every language. */
export function starterNamed(
  starter: string,
  options: NamingOptions,
  translate = inEnglish,
): Unchecked {
  const text = catalogText(STARTER_STRINGS, translate)
  const names = namesFor(options)
  const named =
    (_type: string) =>
    (current: Slug, fields: Unchecked): Unchecked => {
      const label = text(`starter.${current}`)
      return {_type, _key: current, label, slug: {_type: 'slug', current}, ...fields}
    }
  const [role, stage, offRamp] = [named(names.role), named(names.stage), named(names.offRamp)]
  const task = (_key: Slug, assigneeRole: string): Unchecked => ({
    _type: names.taskTemplate,
    _key,
    title: text(`starter.${_key}`),
    assigneeRole,
    required: true,
    dueInDays: 2,
  })
  const rules = {
    reviewEdits: true,
    keepRecord: true,
    trimTrail: true,
    ignoreFields: [ORDER_RANK],
    bypassRoles: ['administrator'],
  }
  const administrator = role('administrator', {projectRoles: ['administrator']})
  const draft = stage('draft', {icon: 'edit', color: '#6b7280'})
  const approved = stage('approved', {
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
      title: text('author.starter.simple'),
      slug: {_type: 'slug', current: 'simple-review'},
      ...rules,
      roles: [
        role('author', {projectRoles: EVERYONE}),
        role('reviewer', {projectRoles: EDITORS}),
        administrator,
      ],
      stages: [draft, stage('in-review', {...review, approverRoles: ['reviewer']}), approved],
    }
  }
  return {
    title: text('author.starter.newsroom'),
    slug: {_type: 'slug', current: 'newsroom'},
    unpublishRoles: ['editor'],
    ...rules,
    roles: [
      role('reporter', {projectRoles: EVERYONE}),
      role('fact-checker', {projectRoles: EVERYONE}),
      role('editor', {projectRoles: EDITORS}),
      administrator,
    ],
    stages: [
      draft,
      stage('fact-check', {
        icon: 'search',
        color: '#7c3aed',
        dueInDays: 2,
        taskTemplates: [task('facts', 'fact-checker'), task('rights', 'reporter')],
        enableCompletionGating: true,
        gatingOverrideRoles: ['editor'],
      }),
      stage('in-review', {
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
      offRamp('on-hold', {icon: 'pause', tone: 'caution'}),
      offRamp('spiked', {
        icon: 'close-circle',
        tone: 'critical',
        unpublishOnEntry: true,
        allowedRoles: ['editor'],
      }),
    ],
  }
}
