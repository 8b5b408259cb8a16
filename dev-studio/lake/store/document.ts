export interface SeedDocument {
  _id: string
  _type: string
  [field: string]: unknown
}

export interface StoredDocument extends SeedDocument {
  _rev: string
  _createdAt: string
  _updatedAt: string
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether this version, once published, unpublishes its document. */
export function isUnpublishMarker(version: SeedDocument): boolean {
  return isObject(version._system) && version._system.delete === true
}

/** The document without its last-edited time, for storing under another id. */
export function copyAs(id: string, document: SeedDocument): SeedDocument {
  const {_updatedAt, ...content} = document
  return {...content, _id: id}
}
