import type {Fields} from '../../engine/definition/fields'
import {recordsOf, type Unchecked} from '../../engine/json'

/**
 * Whether the other choices in `object` leave one of its fields with nothing to do. A field that
 * someone has filled in always stays in view: it may still have an effect, or an error to mend.
 */
export function isIrrelevant(
  table: Fields,
  name: string,
  object: Unchecked,
  definition: Unchecked | undefined,
): boolean {
  const isSet = (key: string): boolean => {
    const value = object[table[key]?.stored ?? key] ?? table[key]?.fallback
    return Array.isArray(value) ? value.length > 0 : Boolean(value)
  }
  const {needs = [], skips, initial} = table[name] ?? {}
  if (isSet(name) && !initial) return false
  if (!skips) return ![needs].flat().some(isSet)
  const [first] = recordsOf(definition?.stages)
  return object.enablePublishing === true || (first !== undefined && first._key === object._key)
}
