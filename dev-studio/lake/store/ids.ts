import {badRequest} from '../api-error'

const MAX_ID_LENGTH = 128
const SEGMENT = /^\w[\w-]*$/
const BUNDLE_PREFIX = /^(?:(drafts)|versions\.([^.]+))\./

export function assertValidId(id: string): void {
  if (id.length > MAX_ID_LENGTH || !id.split('.').every((segment) => SEGMENT.test(segment))) {
    throw badRequest(`"${id}" is not a valid document ID`)
  }
}

/** `drafts` for a draft, the release's name for a version, and nothing for a published id. */
export function bundleOf(id: string): string | undefined {
  const match = BUNDLE_PREFIX.exec(id)
  return match?.[1] ?? match?.[2]
}

export function releaseOf(id: string): string | undefined {
  return BUNDLE_PREFIX.exec(id)?.[2]
}

export function publishedIdOf(id: string): string {
  return id.replace(BUNDLE_PREFIX, '')
}

export function releaseDocumentId(release: string): string {
  return `_.releases.${release}`
}

export function isSystemId(id: string): boolean {
  return id.startsWith('_.')
}
