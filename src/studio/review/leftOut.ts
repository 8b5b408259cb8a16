import type {SchemaType} from 'sanity'

import {type Block, formatOf, isBlock} from '../../engine/changes/block'
import type {Change, FieldChange, ItemChange} from '../../engine/changes/change'
import {digestOf} from '../../engine/content/fingerprint'
import {isRecord} from '../../engine/json'

// Studio's diff is trusted with what it is known to draw in full. When in doubt, a change is shown twice.

/** Text in which every character is seen, and is too short to be cut in two. */
const PLAIN_TEXT = /^(?:[\n\t]|[^\p{C}\p{M}\u2028\u2029\u{10000}-\u{10ffff}])*$/u

/** The part of a list of changes that Studio's own diff does not draw. */
export function leftOut(
  type: SchemaType | undefined,
  changes: readonly FieldChange[],
  /** It is an item of a list that has several types, which Studio's diff does not name. */
  isOneOfMany = false,
): FieldChange[] {
  return changes.flatMap(({name, change}) => {
    const field =
      type?.jsonType === 'object' ? type.fields.find((one) => one.name === name)?.type : undefined
    const isBookkeeping =
      (name === '_key' || (name === '_type' && !isOneOfMany)) &&
      (change.before === undefined || change.after === undefined)
    // Beside a new picture, Studio shows no crop.
    const isUndrawn =
      field?.hidden || isInHiddenFieldset(type, name) || name === 'crop' || name === 'hotspot'
    const rest = isBookkeeping ? undefined : partLeftOut(isUndrawn ? undefined : field, change)
    return rest ? {name, change: rest} : []
  })
}

function isInHiddenFieldset(type: SchemaType | undefined, name: string): boolean {
  const fieldsets = (type?.jsonType === 'object' && type.fieldsets) || []
  return fieldsets.some(
    (set) => !set.single && set.hidden && set.fields.some((field) => field.name === name),
  )
}

function partLeftOut(
  type: SchemaType | undefined,
  change: Change,
  isOneOfMany = false,
): Change | undefined {
  const values = [change.before, change.after].filter((value) => value !== undefined)
  if (!type || !values.every((value) => jsonTypeOf(value) === type.jsonType)) return change
  switch (change.kind) {
    case 'text':
      return values.every((text) => PLAIN_TEXT.test(String(text))) ? undefined : change
    case 'value':
      return values.every((value) => typeof value === 'number' || typeof value === 'boolean')
        ? undefined
        : change
    case 'block':
      return !change.rest && isPlain(values.filter(isBlock)) ? undefined : change
    case 'object': {
      const fields = leftOut(type, change.fields, isOneOfMany)
      return fields.length > 0 ? {...change, fields} : undefined
    }
    case 'list': {
      const items = change.items.flatMap((item) => itemLeftOut(type, item))
      return items.length > 0 ? {...change, items} : undefined
    }
    default:
      return change
  }
}

function itemLeftOut(list: SchemaType, item: ItemChange): ItemChange[] {
  const {value, change, movedFrom} = item
  const isOf = ({name, jsonType}: SchemaType): boolean =>
    isRecord(value) ? name === (value._type ?? 'object') : jsonType === typeof value
  const type = list.jsonType === 'array' ? list.of.find(isOf) : undefined
  const rest = change && partLeftOut(type, change, list.jsonType === 'array' && list.of.length > 1)
  return rest || movedFrom ? [{...item, change: rest}] : []
}

/** Nothing but words. Studio leaves out a link's address, some of a link's text, and some marks. */
function isPlain(blocks: readonly Block[]): boolean {
  const formats = blocks.map(formatOf)
  return (
    new Set(formats.map((format) => digestOf(format))).size === 1 &&
    blocks.every(
      ({children: [only, ...more]}) =>
        more.length === 0 &&
        [only?.marks ?? []].flat().length === 0 &&
        PLAIN_TEXT.test(String(only?.text)),
    )
  )
}

function jsonTypeOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value
}
