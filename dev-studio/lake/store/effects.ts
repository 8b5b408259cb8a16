import {isDeepStrictEqual} from 'node:util'

import type {Change} from './commit'
import type {StoredDocument} from './document'

// Mendoza opcodes. The npm package applies patches but cannot make them.
const VALUE = 0
const SET_FIELD = 17
const DELETE_FIELD = 19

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

  const deletions = Object.keys(source)
    .sort()
    .flatMap((name, index) => (name in target ? [] : [DELETE_FIELD, index]))
  const assignments = Object.entries(target)
    .filter(([name, value]) => !isDeepStrictEqual(source[name], value))
    .flatMap(([name, value]) => [SET_FIELD, value, name])
  return [...deletions, ...assignments]
}

function withoutRevision({_rev, ...fields}: StoredDocument): Record<string, unknown> {
  return fields
}
