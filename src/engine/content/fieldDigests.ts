import type {ContentDocument} from './document'
import {contentOf, type DigestCache, digestOf, hash} from './fingerprint'

/** A short digest of each field that counts, by its name. */
export type Digests = ReadonlyMap<string, string>

export function fieldDigests(
  document: ContentDocument,
  ignoreFields: readonly string[],
  cache: DigestCache,
): Digests {
  return new Map(
    Object.entries(contentOf(document, ignoreFields))
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([field, value]) => [field, hash(digestOf(value, cache)).slice(0, 8)]),
  )
}

export function differingFields(a: Digests, b: Digests, ignoreFields: readonly string[]): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter(
    (field) => a.get(field) !== b.get(field) && !ignoreFields.includes(field),
  )
}

export function storedDigests(digests: Digests): string[] {
  return [...digests].map(([field, digest]) => `${field}:${digest}`)
}

const NULL_DIGEST = hash('null').slice(0, 8)

/** Format v1 gave a null a digest, where it now counts as no value. */
export function readDigests(items: readonly string[]): Digests {
  const pairs = items.map((item) => {
    const colon = item.lastIndexOf(':')
    return [item.slice(0, colon), item.slice(colon + 1)] as const
  })
  return new Map(pairs.filter(([, digest]) => digest !== NULL_DIGEST))
}
