import {isRecord, type Unchecked} from '../json'

/** The ids of the documents that a value refers to, within its dataset. */
export function referencesIn(value: unknown): string[] {
  return idsOf(allIn(value))
}

/** Of those, the ones that have to be live before the value can be. */
export function strongReferencesIn(value: unknown): string[] {
  return idsOf(
    allIn(value).filter(({_weak, _strengthenOnPublish: later}) =>
      isRecord(later) ? !later.weak : !_weak,
    ),
  )
}

/** Anyone who edits can write anything as an id, and one that is not valid fails a whole request. */
export function isValidId(id: string): boolean {
  return /^\w[\w-]*(?:\.\w[\w-]*)*$/.test(id) && id.length <= 100
}

export function isAssetId(id: string): boolean {
  return /^(?:image-\w+-\d+x\d+|file-\w+)-\w+$/.test(id)
}

function allIn(value: unknown): Unchecked[] {
  if (typeof value !== 'object' || value === null) return []
  const own = isRecord(value) && typeof value._ref === 'string' && !value._dataset ? [value] : []
  return [...own, ...Object.values(value).flatMap(allIn)]
}

function idsOf(references: readonly Unchecked[]): string[] {
  return [...new Set(references.map(({_ref}) => String(_ref)))]
}
