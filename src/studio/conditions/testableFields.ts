import type {ObjectSchemaType, SchemaType} from 'sanity'

import {WORKFLOW_FIELDS} from '../../engine/content/document'
import {isRecord, recordsOf, textOf} from '../../engine/json'
import type {Choice} from '../../react/small'
import {type Comparison, isFieldPath} from './groq'

/** A field of a document type, as a condition can test it. */
export interface TestableField {
  readonly path: string
  /** With those of the objects that it is in: "SEO › Summary". */
  readonly title: string
  /** The first is the usual one. */
  readonly comparisons: readonly [Comparison, ...Comparison[]]
  /** The values that the schema lists for it. */
  readonly choices?: readonly Choice[]
  /** The document types that it can refer to. */
  readonly refersTo?: readonly string[]
}

const PRESENCE = ['filled', 'empty'] as const
const LENGTH = ['has-items', 'no-items'] as const
const FOR = {
  boolean: ['on', 'off', 'not-turned-off'],
  text: ['is', 'is-not', ...PRESENCE],
  number: ['above', 'at-least', 'below', 'at-most', 'equals', 'differs', ...PRESENCE],
  date: ['before', 'from', ...PRESENCE],
  list: ['includes', 'lacks', ...LENGTH],
} as const

/** A type can contain itself. */
const DEEPEST = 3

const byType = new WeakMap<ObjectSchemaType, readonly TestableField[]>()

export function testableFields(type: ObjectSchemaType | undefined): readonly TestableField[] {
  if (!type) return []
  const fields =
    byType.get(type) ??
    fieldsIn(type, [], []).filter(({path}) => isFieldPath(path) && !WORKFLOW_FIELDS.includes(path))
  byType.set(type, fields)
  return fields
}

/** The fields of any of a workflow's types and, if there are several, the type itself. */
export function testableFieldsOf(
  types: readonly ObjectSchemaType[],
  typeTitle: string,
): readonly TestableField[] {
  if (types.length < 2) return testableFields(types[0])
  const choices = types.map(({name, title = name}) => ({value: name, title}))
  const byPath = new Map<string, TestableField>()
  for (const field of types.flatMap(testableFields)) {
    const known = byPath.get(field.path)
    byPath.set(field.path, known ? merge(known, field) : field)
  }
  return [
    ...byPath.values(),
    {path: '_type', title: typeTitle, comparisons: ['is', 'is-not'], choices},
  ]
}

function merge(first: TestableField, other: TestableField): TestableField {
  const {choices, refersTo} = first
  const isNew = ({value}: Choice): boolean => !choices?.some((known) => known.value === value)
  return {
    ...first,
    choices: choices && other.choices && [...choices, ...other.choices.filter(isNew)],
    refersTo: refersTo && [...new Set([...refersTo, ...(other.refersTo ?? [])])],
  }
}

function fieldsIn(object: ObjectSchemaType, names: string[], titles: string[]): TestableField[] {
  if (names.length === DEEPEST) return []
  return object.fields.flatMap(({name, type}) =>
    describe(type, [...names, name], [...titles, type.title ?? name]),
  )
}

function describe(type: SchemaType, names: string[], titles: string[]): TestableField[] {
  const field = (
    comparisons: TestableField['comparisons'],
    suffix = '',
    more?: Partial<TestableField>,
  ): TestableField[] => [
    {path: names.join('.') + suffix, title: titles.join(' › '), comparisons, ...more},
  ]
  if (type.jsonType === 'boolean') return field(FOR.boolean)
  if (type.jsonType === 'number') return field(FOR.number)
  if (descends(type, 'date') || descends(type, 'datetime')) return field(FOR.date)
  if (type.jsonType === 'string') return field(FOR.text, '', {choices: choicesOf(type)})
  if (type.jsonType === 'array') {
    if (type.of.every(({jsonType}) => jsonType === 'string')) {
      return field(FOR.list, '', {choices: choicesOf(type) ?? choicesOf(type.of[0])})
    }
    return type.of.every((item) => descends(item, 'reference'))
      ? field(FOR.list, '[]._ref', {refersTo: type.of.flatMap(targetsOf)})
      : field(LENGTH)
  }
  if (descends(type, 'slug')) return field(FOR.text, '.current')
  if (descends(type, 'reference')) return field(FOR.text, '._ref', {refersTo: targetsOf(type)})
  // A reference to another dataset has no documents here to choose from.
  if ('to' in type) return field(PRESENCE, '._ref')
  if (!descends(type, 'image') && !descends(type, 'file')) return fieldsIn(type, names, titles)
  const own = type.fields.filter(({name}) => !['asset', 'media', 'hotspot', 'crop'].includes(name))
  return [...field(PRESENCE, '.asset._ref'), ...fieldsIn({...type, fields: own}, names, titles)]
}

function descends(type: SchemaType, name: string): boolean {
  return type.name === name || (type.type ? descends(type.type, name) : false)
}

function targetsOf(type: SchemaType): string[] {
  return recordsOf('to' in type && type.to).flatMap(({name}) => textOf(name) ?? [])
}

function choicesOf(type: SchemaType | undefined): Choice[] | undefined {
  const list: unknown = type?.options?.list
  if (!Array.isArray(list)) return undefined
  return list.flatMap((item: unknown) => {
    const value = textOf(isRecord(item) ? item.value : item)
    return value ? {value, title: (isRecord(item) && textOf(item.title)) || value} : []
  })
}
