import {ApiError} from '../api-error'
import {isObject, type SeedDocument, type StoredDocument} from './document'
import type {Transaction} from './transaction'

type Reference = Record<string, unknown> & {_ref: string}

function isReference(value: unknown): value is Reference {
  return isObject(value) && typeof value._ref === 'string'
}

/** References within the dataset; one that names a `_dataset` points out of it. */
export function referencesIn(value: unknown): Reference[] {
  if (isReference(value)) return value._dataset ? [] : [value]
  if (typeof value !== 'object' || value === null) return []
  return Object.values(value).flatMap(referencesIn)
}

function strongTargets(document: StoredDocument | undefined): string[] {
  return referencesIn(document)
    .filter((reference) => !reference._weak)
    .map((reference) => reference._ref)
}

/** Judged on the transaction's end state, so the order of its mutations does not matter. */
export function assertReferencesHold(transaction: Transaction): void {
  const {changes} = transaction.toCommit()

  for (const {id, before, after} of changes) {
    // Only new references count: seeded documents may dangle on purpose.
    const known = new Set(strongTargets(before))
    const missing = strongTargets(after).find((ref) => !known.has(ref) && !transaction.get(ref))
    if (missing !== undefined) {
      throw new ApiError(409, {
        type: 'documentReferenceDoesNotExistError',
        description: `Document "${id}" references non-existent document "${missing}"`,
        id,
        referenceID: missing,
      })
    }
  }

  const deleted = new Set(changes.filter(({after}) => !after).map(({id}) => id))
  if (deleted.size === 0) return
  for (const document of transaction.documents()) {
    const id = strongTargets(document).find((target) => deleted.has(target))
    if (id !== undefined) {
      throw new ApiError(409, {
        type: 'documentHasExistingReferencesError',
        description: `Document "${id}" cannot be deleted as there are references to it from "${document._id}"`,
        id,
        referencingIDs: [document._id],
      })
    }
  }
}

/** Studio keeps a reference to an unpublished document weak, and marks it to be made strong. */
export function strengthenReferences(document: SeedDocument): SeedDocument {
  const copy = structuredClone(document)
  for (const reference of referencesIn(copy)) {
    const intent = reference._strengthenOnPublish
    if (!isObject(intent)) continue
    delete reference._strengthenOnPublish
    if (!intent.weak) delete reference._weak
  }
  return copy
}
