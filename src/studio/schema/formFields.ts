import type {
  FieldDefinition,
  FieldGroupDefinition,
  FieldsetDefinition,
  ObjectDefinition,
  Rule,
} from 'sanity'

import type {Field, Fields} from '../../engine/definition/fields'
import {isRecord, textOf, textsOf, type Unchecked} from '../../engine/json'
import {NAMESPACE} from '../i18n/translate'
import {described} from './described'
import {input} from './inputs'
import {namesFor, type NamingOptions, type WorkflowListOption} from './names'

// A definition's fields, as Studio's form has them. Their rules are not here but in
// `parseDefinition`, which the definition's own validator runs.

/** Studio has no fallback for the title of a field group, so these are the one English bundle. */
export const GROUP_WORDS: Readonly<Record<`group.${Group}`, string>> = {
  'group.workflow': 'Workflow',
  'group.rules': 'Rules',
  'group.stage': 'Stage',
  'group.entry': 'Entry',
  'group.tasks': 'Tasks',
  'group.review': 'Review',
  'group.notifications': 'Notifications',
}

type Group = NonNullable<Field['group']>

export interface FormOptions extends NamingOptions {
  /** Fixed choices for a task's or a notification's roles, in place of the definition's own. */
  readonly list?: readonly WorkflowListOption[]
}

const string = (component: unknown): Shape => ({type: 'string', components: {input: component}})
const STRINGS = {type: 'array', of: [{type: 'string'}]}
const strings = (component: unknown): Shape => ({...STRINGS, components: {input: component}})
const required = (rule: Rule): Rule => rule.required()

type Shape = {readonly type: string} & Unchecked

const [GUEST, ATTRIBUTE] = ['workflow.guest', 'workflow.attribute']
const ofStrings = (name: string, ...fields: string[]): ObjectDefinition => ({
  name,
  type: 'object',
  fields: fields.map((field) => ({name: field, type: 'string'})),
})

/** GraphQL cannot deploy an object that has no name of its own. */
export const rolePartTypes = [
  ofStrings(GUEST, 'name', 'email'),
  ofStrings(ATTRIBUTE, 'key', 'value'),
]

const SHAPES: Record<Field['kind'], (field: Field, options: FormOptions) => Shape> = {
  flag: ({fallback = false, initial = fallback}) => ({type: 'boolean', initialValue: initial}),
  text: () => ({type: 'string'}),
  note: () => ({type: 'text', rows: 2}),
  name: () => ({type: 'string', validation: required}),
  slug: () => ({type: 'slug', options: {source: nameBeside, isUnique}, validation: required}),
  icon: () => string(input('IconInput')),
  color: () => string(input('ColorInput')),
  documentType: () => string(input('DocumentTypeInput')),
  tone: () => ({
    type: 'string',
    initialValue: 'caution',
    options: {list: ['caution', 'critical'], layout: 'radio', direction: 'horizontal'},
  }),
  number: () => ({type: 'number'}),
  count: () => ({type: 'number'}),
  days: () => ({type: 'number'}),
  blocks: () => ({type: 'array', of: [{type: 'block'}]}),
  items: ({of = 'stage'}, options) => ({type: 'array', of: [{type: namesFor(options)[of]}]}),
  role: (_, {list}) => (list ? {type: 'string', options: {list}} : string(input('RoleInput'))),
  roles: () => strings(input('RolesInput')),
  audience: (_, {list}) => (list ? {...STRINGS, options: {list}} : strings(input('RolesInput'))),
  fields: () => strings(input('FieldsInput')),
  projectRoles: () => strings(input('ProjectRolesInput')),
  members: () => strings(input('MembersInput')),
  guests: () => ({type: 'array', of: [{type: GUEST}]}),
  attribute: () => ({type: ATTRIBUTE, options: {collapsible: true, collapsed: true}}),
}

/** `owner` is part of the key under which a field's words are translated. */
export function formFields(
  owner: string,
  table: Fields,
  options: FormOptions = {},
): FieldDefinition[] {
  return Object.entries(table).map(([key, field]) => {
    const {kind, title, hint: description, stored: name = key, needs = ''} = field
    const {stored: needed = needs, fallback} = table[needs] ?? {}
    const hidden = ({parent}: {parent?: Unchecked}): boolean => !(parent?.[needed] ?? fallback)
    return described(owner, {
      ...SHAPES[kind](field, options),
      name,
      title,
      description,
      ...(needs && {hidden}),
    })
  })
}

/** The fields of a form that has tabs. */
export function inGroups(
  table: Fields,
  fields: readonly FieldDefinition[],
): {fields: FieldDefinition[]; groups: FieldGroupDefinition[]; fieldsets: FieldsetDefinition[]} {
  const rows = Object.values(table)
  const starts = rows.map(({group}) => group)
  const groupAt = (at: number): Group | undefined => starts.slice(0, at + 1).findLast(Boolean)
  const folds = rows.map(({rare}, at) => (rare ? `more_${groupAt(at)}` : undefined))
  return {
    fieldsets: [...new Set(textsOf(folds))].map((name) => ({
      name,
      title: 'More options',
      options: {collapsible: true, collapsed: true},
    })),
    fields: fields.map((field, at) => ({
      ...field,
      group: groupAt(at),
      fieldset: folds[at],
    })),
    groups: starts
      .flatMap((name) => name ?? [])
      .map((name, at) => {
        const key = `group.${name}` as const
        const title = GROUP_WORDS[key]
        return {name, title, i18n: {title: {ns: NAMESPACE, key}}, ...(at === 0 && {default: true})}
      }),
  }
}

function nameBeside(_document: unknown, {parent}: {parent: unknown}): string {
  return (isRecord(parent) && textOf(parent.label ?? parent.title)) || ''
}

/** Slugs only have to differ within a definition, which its validator checks. */
function isUnique(): boolean {
  return true
}
