import type {ContentDocument} from './document'
import {contentOf, type DigestCache, digestOf, hash} from './fingerprint'

/** A digest of each field that counts, by its name. One from an entry of format v2 is cut short. */
export type Digests = ReadonlyMap<string, string>

export function fieldDigests(
  document: ContentDocument,
  ignoreFields: readonly string[],
  cache: DigestCache,
): Digests {
  return new Map(
    Object.entries(contentOf(document, ignoreFields))
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([field, value]) => [field, hash(digestOf(value, cache))]),
  )
}

/** 32 bits are enough to name a change, and too few to show that there was none. */
const SHORT = 8
const NULL_DIGEST = hash('null')

export function differingFields(a: Digests, b: Digests, ignoreFields: readonly string[]): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter(
    (field) => !agree(a.get(field), b.get(field)) && !ignoreFields.includes(field),
  )
}

function agree(a: string | undefined, b: string | undefined): boolean {
  const isShort = a?.length === SHORT || b?.length === SHORT
  return isShort ? a?.slice(0, SHORT) === b?.slice(0, SHORT) : a === b
}

export function areInFull(digests: Digests): boolean {
  return [...digests.values()].every((digest) => digest.length > SHORT)
}

export function storedDigests(digests: Digests): string[] {
  return [...digests].sort(([a], [b]) => (a < b ? -1 : 1)).map((pair) => pair.join(':'))
}

/** Format v1 gave a null a digest, where it now counts as no value. */
export function readDigests(items: readonly string[]): Digests {
  const pairs = items.map((item) => {
    const colon = item.lastIndexOf(':')
    return [item.slice(0, colon), item.slice(colon + 1)] as const
  })
  return new Map(pairs.filter(([, digest]) => !agree(digest, NULL_DIGEST)))
}
