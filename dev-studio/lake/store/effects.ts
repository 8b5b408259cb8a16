import {isDeepStrictEqual} from 'node:util'

import type {Change} from './commit'
import type {StoredDocument} from './document'

// Mendoza opcodes. The npm package applies patches but cannot make them.
const VALUE = 0
const OPEN_FIELD = 11
const CLOSE_FIELD = 15
const SET_FIELD = 17
const DELETE_FIELD = 19
const APPEND_VALUE = 20
const APPEND_SLICE = 21

/** The change as a pair of Mendoza patches, which is how Studio follows edits and history. */
export function effectsOf({before, after}: Change): {apply: unknown[]; revert: unknown[]} {
  return {apply: diff(before, after), revert: diff(after, before)}
}

/** Field by field, because Studio reports any field that a patch rewrites as edited. */
function diff(from: StoredDocument | undefined, to: StoredDocument | undefined): unknown[] {
  if (!to) return [VALUE, null]
  const target = withoutRevision(to)
  if (!from) return [VALUE, target]
  const source = withoutRevision(from)

  const names = Object.keys(source).sort()
  const deletions = names.flatMap((name, index) => (name in target ? [] : [DELETE_FIELD, index]))
  const assignments = Object.entries(target)
    .filter(([name, value]) => !isDeepStrictEqual(source[name], value))
    .flatMap(([name, value]) => {
      const items = itemsFrom(source[name], value)
      return items
        ? [OPEN_FIELD, names.indexOf(name), ...items, CLOSE_FIELD]
        : [SET_FIELD, value, name]
    })
  return [...deletions, ...assignments]
}

/** A list that begins as it did keeps those items, so a patch does not grow with a trail. */
function itemsFrom(from: unknown, to: unknown): unknown[] | undefined {
  if (!Array.isArray(from) || !Array.isArray(to)) return undefined
  let kept = 0
  while (kept < Math.min(from.length, to.length) && isDeepStrictEqual(from[kept], to[kept])) kept++
  if (kept === 0) return undefined
  return [APPEND_SLICE, 0, kept, ...to.slice(kept).flatMap((item) => [APPEND_VALUE, item])]
}

function withoutRevision({_rev, ...fields}: StoredDocument): Record<string, unknown> {
  return fields
}
