import type {ObjectSchemaType, SchemaType} from 'sanity'

import {FieldReader} from '../../../engine/definition/FieldReader'
import {readWorkingDays} from '../../../engine/definition/readWorkingDays'
import {isRecord, type Unchecked} from '../../../engine/json'

/**
 * An imported definition in the shapes that the form can edit, with the meaning that the engine
 * already gives it. A value that the engine cannot read either is left for the form to point out.
 */
export function tidy(stored: Unchecked, type: ObjectSchemaType): Unchecked {
  const tidied: Record<string, unknown> = {...stored}
  for (const {name, type: fieldType} of type.fields) {
    if (stored[name] === null || stored[name] === '') delete tidied[name]
    if (tidied[name] === undefined) continue
    const read = new FieldReader(stored, [], [])
    const value = tidyField(read, name, fieldType, stored[name])
    if (read.problems.length === 0 && value !== undefined) tidied[name] = value
  }
  return tidied
}

function tidyField(read: FieldReader, name: string, type: SchemaType, value: unknown): unknown {
  if (type.name === 'slug')
    return isRecord(value) ? value : {_type: 'slug', current: read.text(name)}
  if (type.jsonType === 'boolean') return read.flag(name)
  if (type.jsonType === 'number') return read.number(name)
  if (type.jsonType === 'string') {
    return typeof value === 'string' ? value : name === 'color' ? read.color(name) : read.text(name)
  }
  if (name === 'workingDays' && isRecord(value)) return tidyWorkingDays(read, name, value)
  const itemType = type.jsonType === 'array' ? type.of[0] : undefined
  if (itemType?.jsonType === 'string') return read.texts(name)
  if (itemType?.name === 'block') return Array.isArray(value) ? value : read.blocks(name)
  if (itemType?.jsonType !== 'object' || !Array.isArray(value)) return value
  return value.map((item: unknown) => (isRecord(item) ? tidyItem(item, itemType) : item))
}

function tidyWorkingDays(read: FieldReader, name: string, stored: Unchecked): Unchecked {
  const {weekdays, holidays} = readWorkingDays(read, name) ?? {}
  return weekdays ? {...stored, weekdays, ...(Boolean(stored.holidays) && {holidays})} : stored
}

/** Trails and task ids already use the slug or the title of an item that had no key. */
function tidyItem(item: Unchecked, type: ObjectSchemaType): Unchecked {
  const read = new FieldReader(item, [], [])
  const slug = read.text('slug')
  const _key = read.text('_key') ?? slug ?? read.text('title')
  const label = item.label ?? (item._key === undefined ? slug : undefined)
  return {...tidy(item, type), ...(label !== undefined && {label}), _key, _type: type.name}
}
