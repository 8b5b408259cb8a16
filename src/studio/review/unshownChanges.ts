import type {SchemaType} from 'sanity'

import {digestOf} from '../../engine/content/fingerprint'
import {wordsOf} from '../../engine/content/wordsOf'
import {isRecord, recordsOf, type Unchecked} from '../../engine/json'

/** A change that Studio's own list leaves out, in words. */
export interface UnshownChange {
  readonly path: string
  readonly from: string
  readonly to: string
}

/** Those to a link's address, and to fields that the schema hides or lacks. */
export function unshownChanges(
  type: SchemaType | undefined,
  from: unknown,
  to: unknown,
  path: readonly string[] = [],
): UnshownChange[] {
  if (digestOf(from) === digestOf(to)) return []
  if (!type || (type.hidden && path.length > 1) || path.at(-1) === 'markDefs') {
    const change = {path: path.join('.'), from: wordsOf(from), to: wordsOf(to)}
    return change.from === change.to ? [] : [change]
  }

  if (type.jsonType === 'array') {
    const [was, is] = [byKey(from), byKey(to)]
    return [...new Map([...was, ...is])].flatMap(([key, {_type = 'object'}]) =>
      unshownChanges(
        type.of.find(({name}) => name === _type),
        was.get(key),
        is.get(key),
        path,
      ),
    )
  }
  if (type.jsonType !== 'object') return []
  const [was, is] = [isRecord(from) ? from : {}, isRecord(to) ? to : {}]
  return Object.keys({...was, ...is})
    .filter((field) => !field.startsWith('_'))
    .flatMap((field) =>
      unshownChanges(type.fields.find(({name}) => name === field)?.type, was[field], is[field], [
        ...path,
        field,
      ]),
    )
}

function byKey(items: unknown): Map<unknown, Unchecked> {
  return new Map(recordsOf(items).map((item, at) => [item._key ?? at, item]))
}
