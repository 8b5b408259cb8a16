import {map} from 'rxjs'
import type {DocumentStore, OperationsAPI} from 'sanity'

import {isRecord} from '../../engine/json'

/** Whether a patch to these top-level fields may go ahead. `release` is absent for a draft. */
export type PatchFilter = (id: string, release: unknown, fields: () => string[]) => boolean

type Patch = OperationsAPI['patch']['execute']

const filters = new WeakMap<DocumentStore, PatchFilter>()

/**
 * Every `useDocumentOperation`, the form's own too, gets its `patch` from the store. An edit shows
 * before it is sent, so unlike a publish it has to be stopped here. False if there is no such place.
 */
export function interceptPatches(store: DocumentStore, filter: PatchFilter): boolean {
  const {editOperations} = store.pair
  if (typeof editOperations !== 'function') return false
  const isIntercepted = filters.has(store)
  filters.set(store, filter)
  if (isIntercepted) return true

  store.pair.editOperations = (id, type, version) =>
    editOperations(id, type, version).pipe(
      map(({patch, ...operations}) => ({
        ...operations,
        patch: {
          ...patch,
          execute(patches: Parameters<Patch>[0], initial?: Parameters<Patch>[1]) {
            // In Sanity 6 a version can be named by an object.
            const target: unknown = version
            const release = isRecord(target) ? target.scopeId : target
            const mayPatch = filters.get(store)?.(id, release, () => patches.flatMap(fieldsOf))
            if (mayPatch) patch.execute(patches, initial)
          },
        },
      })),
    )
  return true
}

function fieldsOf(patch: unknown): string[] {
  return Object.entries(isRecord(patch) ? patch : {})
    .flatMap(([operation, value]): unknown[] => {
      if (!isRecord(value)) return Array.isArray(value) ? value : []
      return operation === 'insert'
        ? [value.before ?? value.after ?? value.replace]
        : Object.keys(value)
    })
    .map((path) => String(path).replace(/[.[].*/s, ''))
}
