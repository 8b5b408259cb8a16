import type {TrailEntry} from '../trail/entry'
import {isBeginning} from '../trail/replay'
import type {ContentDocument} from './document'
import {areInFull, differingFields, fieldDigests, readDigests} from './fieldDigests'
import {type DigestCache, fingerprintOf, hash, isPath} from './fingerprint'

/** How many of the latest entries that name some content are compared with it. */
const RECENT = 12

/** The fingerprint by which a trail knows some content, which is another where `ignoreFields` has changed since. */
export function fingerprintIn(
  entries: readonly TrailEntry[],
  document: ContentDocument,
  ignoreFields: readonly string[],
  cache: DigestCache,
): string {
  const own = fingerprintOf(document, ignoreFields, cache)
  // No further back than the server verifies, or the two would give one content two names.
  const current = entries.slice(Math.max(entries.findLastIndex(isBeginning), 0))
  const named = current.filter(({fingerprint}) => fingerprint).slice(-RECENT)
  const isKnown = named.length === 0 || named.some(({fingerprint}) => fingerprint === own)
  const known =
    (!isKnown && underOtherRules(named, document, ignoreFields, cache)?.fingerprint) || own
  // What was said while a field that counts now was ignored holds only with that field as it was.
  const overlooking = current.filter(
    ({fingerprint, ignored}) =>
      fingerprint === known && ignored?.some((field) => !ignoreFields.includes(field)),
  )
  const stands =
    overlooking.length === 0 ||
    overlooking.some(({whole}) => whole === fingerprintOf(document, [], cache))
  return stands ? known : hash(own)
}

/** An entry about this content, from when other fields were ignored. */
function underOtherRules(
  entries: readonly TrailEntry[],
  document: ContentDocument,
  ignoreFields: readonly string[],
  cache: DigestCache,
): TrailEntry | undefined {
  if (ignoreFields.length === 0 && entries.every(({whole}) => !whole)) return undefined
  const shorterLists = [
    [],
    ignoreFields.filter((field) => !isPath(field)),
    ...ignoreFields.flatMap((_, at) => [ignoreFields.slice(0, at), ignoreFields.toSpliced(at, 1)]),
  ]
  const [whole, ...others] = [
    ...new Map(shorterLists.map((list) => [list.join(), list])).values(),
  ].map((list) => fingerprintOf(document, list, cache))
  const differsOnlyInIgnored = ({digests = [], ignored}: TrailEntry): boolean => {
    const then = readDigests(digests)
    return (
      areInFull(then) &&
      then.size > 0 &&
      ignoreFields.some((field) => then.has(field) || ignored?.includes(field)) &&
      differingFields(then, fieldDigests(document, ignoreFields, cache), ignoreFields).length === 0
    )
  }
  return entries.findLast(
    (entry) =>
      [whole, ...others].includes(entry.fingerprint) ||
      entry.whole === whole ||
      differsOnlyInIgnored(entry),
  )
}
