import type {SanityClient} from '@sanity/client'
import {applyPatch} from 'mendoza'

import type {ContentDocument} from '../../engine/content/document'
import {withoutFields} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import {isTransient, retrying} from '../api/failure'
import {fetchCopies} from '../documents/subject'
import {fetchTransactions, PAGE_SIZE, type PastTransaction} from './transactions'

/** Some documents at one time, by id. One that did not exist then is absent. */
export type Snapshot = ReadonlyMap<string, ContentDocument>

/** A transaction, with the documents just before it and just after. */
export interface Moment extends PastTransaction {
  readonly before: Snapshot
  readonly after: Snapshot
}

export interface Past {
  /** Oldest first. */
  readonly moments: readonly Moment[]
  /** The documents before the first of those, and now. */
  readonly earliest: Snapshot
  readonly latest: Snapshot
}

/** Ten thousand saves. */
const MOST_PAGES = 100
/** A write that is this recent and missing from history has not arrived there yet. */
const ARRIVES_WITHIN_MS = 5000
const PATIENT_ATTEMPTS = 4

/** Undoes the transactions on some documents, newest first, until one `isEnough` or history ends. */
export function rewind(
  client: SanityClient,
  ids: readonly string[],
  isEnough: (moment: Moment) => boolean,
  /** Copies to go on with if they are still current, since what has been worked out of them is kept by identity. */
  known: readonly ContentDocument[] = [],
): Promise<Past> {
  const notLevel = new WorkflowError([refusal('busy', {})])
  const attempt = async (number: number): Promise<Past> => {
    const latest = new Map((await fetchCopies(client, ids)).found)
    for (const copy of known)
      if (latest.get(copy._id)?._rev === copy._rev) latest.set(copy._id, copy)
    const unreached = new Set(ids)
    const moments: Moment[] = []
    let earliest: Snapshot = latest
    for await (const transaction of transactionsOn(client, ids)) {
      // A patch undoes only the very revision that it made, and history can be behind or ahead.
      for (const id of transaction.changed.filter((one) => unreached.delete(one))) {
        const revision = transaction.deleted.includes(id) ? undefined : transaction.id
        if (latest.get(id)?._rev !== revision) throw notLevel
      }
      const moment = {...transaction, before: undone(earliest, transaction), after: earliest}
      moments.push(moment)
      earliest = moment.before
      if (isEnough(moment)) break
    }
    const isAwaited = (id: string): boolean => {
      const written = Date.parse(String(latest.get(id)?._updatedAt))
      return (
        Date.now() - written < ARRIVES_WITHIN_MS &&
        !(written <= Date.parse(moments.at(-1)?.timestamp ?? ''))
      )
    }
    if (number < PATIENT_ATTEMPTS && [...unreached].some(isAwaited)) throw notLevel
    return {moments: moments.reverse(), earliest, latest}
  }
  return retrying(attempt, (error) => error === notLevel || isTransient(error))
}

function undone(after: Snapshot, {changed, reverts}: PastTransaction): Snapshot {
  const before = new Map(after)
  changed.forEach((id, at) => {
    const copy = undo(after.get(id), reverts[at])
    if (copy) before.set(id, copy)
    else before.delete(id)
  })
  return before
}

/** History's patches are for a document without its revision. */
export function undo(
  copy: ContentDocument | null | undefined,
  revert: unknown,
): ContentDocument | null {
  return Array.isArray(revert)
    ? applyPatch(copy ? withoutFields(copy, ['_rev']) : null, revert)
    : null
}

async function* transactionsOn(
  client: SanityClient,
  ids: readonly string[],
): AsyncGenerator<PastTransaction> {
  let until: string | undefined
  for (let page = 0; page < MOST_PAGES; page++) {
    const transactions = await fetchTransactions(client, ids, until)
    yield* transactions.filter(({id}) => id !== until)
    if (transactions.length < PAGE_SIZE) return
    until = transactions.at(-1)?.id
  }
}
