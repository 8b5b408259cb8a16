import type {ContentDocument} from '../../engine/content/document'
import {fingerprintOf} from '../../engine/content/fingerprint'
import {readEntries} from '../../engine/trail/entry'
import {hasEntry} from '../../engine/trail/trail'
import {undo} from '../history/rewind'
import type {PastTransaction} from '../history/transactions'

/**
 * The ids of the live copy's transactions that are a migration, or that left what counts as it was.
 * Nothing if history is behind that copy.
 */
export function quietWrites(
  live: ContentDocument | null | undefined,
  transactions: readonly PastTransaction[],
  ignoreFields: readonly string[],
): ReadonlySet<string> | undefined {
  const [last] = transactions
  if (live ? last?.id !== live._rev : !last?.deleted.length) return undefined
  const quiet = new Set<string>()
  let after = live ?? null
  for (const {id, reverts} of transactions) {
    const before = undo(after, reverts[0])
    if (before && after && isQuiet(before, after, ignoreFields)) quiet.add(id)
    after = before
  }
  return quiet
}

/** Whether a write is a migration, or leaves what counts as it was. */
export function isQuiet(
  before: ContentDocument,
  after: ContentDocument,
  ignoreFields: readonly string[],
): boolean {
  const [was, is] = [before, after].map((copy) => fingerprintOf(copy, ignoreFields))
  const migration = readEntries(after.statuses).findLast(({event}) => event === 'migrate')
  return was === is || (migration !== undefined && !hasEntry(before, migration))
}
