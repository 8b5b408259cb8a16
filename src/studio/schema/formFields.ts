import type {
  FieldDefinition,
  FieldGroupDefinition,
  FieldsetDefinition,
  ObjectDefinition,
  Rule,
} from 'sanity'

import type {Field, Fields} from '../../engine/definition/fields'
import {isRecord, textOf, textsOf, type Unchecked} from '../../engine/json'
import {described} from './described'
import {GROUP_STRINGS} from './groupStrings'
import {input} from './inputs'
import {isIrrelevant} from './isIrrelevant'
import {namesFor, type NamingOptions, type WorkflowListOption} from './names'

// A definition's fields, as Studio's form has them. Their rules are not here but in
// `parseDefinition`, which the definition's own validator runs.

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

const [GUEST, ATTRIBUTE, WORKING_DAYS] = [
  'workflow.guest',
  'workflow.attribute',
  'workflow.workingDays',
]
const ofStrings = (
  type: string,
  owner: string,
  titles: Record<string, string>,
): ObjectDefinition => ({
  name: type,
  type: 'object',
  fields: Object.entries(titles).map(([name, title]) =>
    described(owner, {name, title, type: 'string'}),
  ),
})

/** GraphQL cannot deploy an object that has no name of its own. */
export const rolePartTypes = [
  ofStrings(GUEST, 'guest', {name: 'Name', email: 'Email'}),
  ofStrings(ATTRIBUTE, 'attribute', {key: 'Key', value: 'Value'}),
]

export const workingDaysType: ObjectDefinition = {
  name: WORKING_DAYS,
  type: 'object',
  fields: [
    described('workingDays', {
      name: 'timeZone',
      title: 'Time zone',
      ...string(input('TimeZoneInput')),
    }),
    described('workingDays', {
      name: 'weekdays',
      title: 'Days of the week',
      ...strings(input('WeekdaysInput')),
    }),
    described('workingDays', {
      name: 'holidays',
      title: 'Holidays',
      ...strings(input('HolidaysInput')),
    }),
  ],
}

const SHAPES: Record<Field['kind'], (field: Field, options: FormOptions) => Shape> = {
  flag: ({fallback = false, initial = fallback}) => ({type: 'boolean', initialValue: initial}),
  text: () => ({type: 'string'}),
  condition: () => string(input('ConditionInput')),
  note: () => ({type: 'text', rows: 2}),
  name: () => ({type: 'string', validation: required}),
  slug: () => ({
    type: 'slug',
    options: {source: nameBeside, slugify, isUnique},
    validation: required,
  }),
  icon: () => string(input('IconInput')),
  color: () => string(input('ColorInput')),
  documentType: () => string(input('DocumentTypesInput')),
  // The input of `documentType` shows both.
  additionalTypes: () => ({...STRINGS, hidden: true}),
  tone: () => ({
    type: 'string',
    initialValue: 'caution',
    options: {list: ['caution', 'critical'], layout: 'radio', direction: 'horizontal'},
    components: {input: input('ToneInput')},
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
  workingDays: () => ({type: WORKING_DAYS, components: {input: input('WorkingDaysInput')}}),
  attribute: () => ({type: ATTRIBUTE, options: {collapsible: true, collapsed: true}}),
}

/** `owner` is part of the key under which a field's words are translated. */
export function formFields(
  owner: string,
  table: Fields,
  options: FormOptions = {},
): FieldDefinition[] {
  return Object.entries(table).map(([key, field]) => {
    const {kind, title, hint: description, stored: name = key, needs, skips} = field
    const hidden = ({parent, document}: {parent?: Unchecked; document?: Unchecked}): boolean =>
      isIrrelevant(table, key, parent ?? {}, document)
    return described(
      owner,
      {
        ...SHAPES[kind](field, options),
        name,
        title,
        description,
        ...((needs || skips) && {hidden}),
      },
      field.hintOwner,
    )
  })
}

/** The fields of a form that has tabs. `TabbedInput` translates the titles of its tabs and folds. */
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
      title: GROUP_STRINGS['author.more'],
      options: {collapsible: true, collapsed: true},
    })),
    fields: fields.map((field, at) => ({
      ...field,
      group: groupAt(at),
      fieldset: folds[at],
    })),
    groups: starts
      .flatMap((name) => name ?? [])
      .map((name, at) => ({
        name,
        title: GROUP_STRINGS[`group.${name}`],
        ...(at === 0 && {default: true}),
      })),
  }
}

function nameBeside(_document: unknown, {parent}: {parent: unknown}): string {
  return (isRecord(parent) && textOf(parent.label ?? parent.title)) || ''
}

/** Studio's own keeps only Latin letters, and so makes nothing of a Japanese name. */
function slugify(name: string): string {
  const unaccented = name.normalize('NFD').replace(/(?<=[a-z])\p{M}+/giu, '')
  const words =
    unaccented
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return words.join('-')
}

/** Slugs only have to differ within a definition, which its validator checks. */
function isUnique(): boolean {
  return true
}
