import type {ContentDocument} from './content/document'
import type {Workflow} from './definition/workflow'
import {isRecord} from './json'

// Only Studio has a schema, and a schema changes. To everyone else, a field that a type lacks looks
// like one that was left empty. So a workflow that several types share takes neither for a no.

/** The names that lead to a field: `['seo', 'title']`. */
export type FieldPath = readonly string[]

/** Whether what a document says in these fields is unknown. */
export function isInDoubt(
  {isShared}: Workflow,
  document: ContentDocument,
  fields: readonly FieldPath[],
): boolean {
  return isShared && fields.some((path) => (valueAt(document, path) ?? null) === null)
}

function valueAt(value: unknown, [name, ...rest]: FieldPath): unknown {
  if (name === undefined) return value
  return isRecord(value) && Object.hasOwn(value, name) ? valueAt(value[name], rest) : undefined
}
