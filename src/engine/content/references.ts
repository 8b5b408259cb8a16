import {isRecord} from '../json'

/** The ids of the documents that a value refers to, within its dataset. */
export function referencesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return []
  const own =
    isRecord(value) && typeof value._ref === 'string' && !value._dataset ? [value._ref] : []
  return [...new Set([...own, ...Object.values(value).flatMap(referencesIn)])]
}
