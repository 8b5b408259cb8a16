import {randomBytes} from 'node:crypto'

import {isObject, type SeedDocument} from './document'
import type {Patch} from './patch'

/** `autoGenerateArrayKeys`: gives a `_key` to each object in an array that lacks one. */
export function keyDocument(document: SeedDocument): SeedDocument {
  return {...document, ...keyFields(document)}
}

export function keyPatch(patch: Patch): Patch {
  const {set, setIfMissing, insert} = patch
  return {
    ...patch,
    set: set && keyFields(set),
    setIfMissing: setIfMissing && keyFields(setIfMissing),
    insert: insert && {...insert, items: insert.items.map(keyItem)},
  }
}

function keyFields(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, keyValue(value)]))
}

function keyValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(keyItem)
  return isObject(value) ? keyFields(value) : value
}

function keyItem(item: unknown): unknown {
  return isObject(item) ? {_key: randomBytes(6).toString('hex'), ...keyFields(item)} : item
}
