import {defineField, type FieldDefinition, type FieldGroupDefinition} from 'sanity'

import {isRecord, textOf} from '../../../engine/json'
import {NAMESPACE} from '../../i18n/translate'
import {described} from '../described'
import {type FIELD_WORDS, GROUP_WORDS} from '../fieldWords'
import {inputs} from '../inputs'
import type {WorkflowListOption} from '../names'

// The kinds of field that the definition's types are made of. Their rules are not here but in
// `parseDefinition`, which the definition's own validator runs.

type Owner = keyof typeof FIELD_WORDS
type Extra = Pick<FieldDefinition<'string'>, 'group' | 'hidden' | 'components'>

export interface Fields {
  text(name: string, extra?: Extra): FieldDefinition
  longText(name: string): FieldDefinition
  number(name: string, extra?: Extra): FieldDefinition
  flag(name: string, initialValue: boolean, extra?: Extra): FieldDefinition
  blocks(name: string, extra?: Extra): FieldDefinition
  objects(name: string, type: string, extra?: Extra): FieldDefinition
  texts(name: string, input: keyof typeof LIST_INPUTS, extra?: Extra): FieldDefinition
  /** Role slugs: those of the definition, unless `list` fixes the choices. */
  roles(name: string, extra?: Extra, list?: readonly WorkflowListOption[]): FieldDefinition
  /** A required title or label, and the slug that is made from it. */
  naming(name: 'title' | 'label', extra?: Extra): FieldDefinition[]
}

const LIST_INPUTS = {
  fields: inputs.fields,
  roles: inputs.roles,
  projectRoles: inputs.projectRoles,
  members: inputs.members,
}

export function fieldsOf(owner: Owner): Fields {
  const field = (definition: FieldDefinition, extra?: Extra): FieldDefinition =>
    described(owner, Object.assign({}, definition, extra))
  const texts: Fields['texts'] = (name, input, extra) =>
    field(
      defineField({
        name,
        type: 'array',
        of: [{type: 'string'}],
        components: {input: LIST_INPUTS[input]},
      }),
      extra,
    )

  return {
    texts,
    text: (name, extra) => field({name, type: 'string'}, extra),
    longText: (name) => field(defineField({name, type: 'text', rows: 2})),
    number: (name, extra) => field({name, type: 'number'}, extra),
    flag: (name, initialValue, extra) => field({name, type: 'boolean', initialValue}, extra),
    blocks: (name, extra) =>
      field(defineField({name, type: 'array', of: [{type: 'block'}]}), extra),
    objects: (name, type, extra) => field(defineField({name, type: 'array', of: [{type}]}), extra),
    roles: (name, extra, list) =>
      list
        ? field(
            defineField({name, type: 'array', of: [{type: 'string'}], options: {list: [...list]}}),
            extra,
          )
        : texts(name, 'roles', extra),
    naming: (name, extra) => [
      field(defineField({name, type: 'string', validation: (rule) => rule.required()}), extra),
      field(
        defineField({
          name: 'slug',
          type: 'slug',
          options: {
            source: (_document, {parent}) => (isRecord(parent) && textOf(parent[name])) || '',
            // Slugs only have to differ within a definition, which its validator checks.
            isUnique: () => true,
          },
          validation: (rule) => rule.required(),
        }),
        extra,
      ),
    ],
  }
}

type GroupName = keyof typeof GROUP_WORDS extends `group.${infer Name}` ? Name : never

export function group(name: GroupName): FieldGroupDefinition {
  const key = `group.${name}` as const
  return {name, title: GROUP_WORDS[key], i18n: {title: {ns: NAMESPACE, key}}}
}

/** Hides a field that means nothing until another one is set. */
export function unlessSet(name: string): Pick<FieldDefinition, 'hidden'> {
  return {hidden: ({parent}) => !(isRecord(parent) && parent[name])}
}
