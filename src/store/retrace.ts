import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'
import {applyPatch} from 'mendoza'

import type {ContentDocument} from '../engine/content/document'
import {digestOf} from '../engine/content/fingerprint'
import {textsOf, withoutFields} from '../engine/json'
import type {Subject} from '../engine/situation'
import {readEntries, type TrailEntry} from '../engine/trail/entry'
import {readTrail} from '../engine/trail/trail'
import {withReleasesApi} from './apiVersion'
import {fetchTransactions, type PastTransaction} from './history'
import {fetchCopies} from './subject'

/** One transaction that appended to a trail. */
export interface Appending {
  /** As the Content Lake names them. No caller can choose it. */
  readonly author: string
  readonly entries: readonly TrailEntry[]
  /** The copy and the live one just before it, and the copy just after. */
  readonly before: Subject
  readonly after: ContentDocument
}

/** How the end of a trail came to be, by Sanity's history. */
export interface Retracing {
  /** Oldest first. */
  readonly appendings: readonly Appending[]
  /** A transaction that did to the trail something other than append to it. */
  readonly tampering?: PastTransaction
  /** One that dropped this copy when it had gone further from those entries, as by a step back. */
  readonly dropping?: PastTransaction
  /** History reached as far back as was asked. */
  readonly isComplete: boolean
  /** The live copy was removed in that time. */
  readonly takenDownAt?: number
}

/** Each page is a hundred saves. A round that took more is not verified. */
const MOST_PAGES = 100

/** Undoes a copy's transactions, newest first, until its trail is down to `length` stored items. */
export async function retrace(
  client: SanityClient,
  {document}: Subject,
  length: number,
): Promise<Retracing> {
  if (itemsOf(document).length <= length) return {appendings: [], isComplete: true}
  const id = getPublishedId(document._id)
  const judged = readTrail(document)
    .entries.map(({judgedId}) => judgedId)
    .reverse()
  const named = copiesAmong(id, [document._id, id, getDraftId(id), ...textsOf(judged)])
  const retracing = await retraceThrough(client, document, length, named)
  if (!retracing.tampering && retracing.appendings.every(isOneCommand)) return retracing

  // Before anyone is blamed: the trail may have come through a version that no entry names.
  const all = copiesAmong(id, [...named, ...(await fetchVersionIds(client, document))])
  return all.length > named.length ? retraceThrough(client, document, length, all) : retracing
}

function isOneCommand({author, entries}: Appending): boolean {
  return entries.every(
    ({completedBy, completedAt}) =>
      completedBy.userId === author && completedAt === entries[0]?.completedAt,
  )
}

async function retraceThrough(
  client: SanityClient,
  document: ContentDocument,
  length: number,
  ids: readonly string[],
): Promise<Retracing> {
  const liveId = getPublishedId(document._id)
  const {found} = await fetchCopies(client, ids)
  const copies = new Map<string, ContentDocument | null>(
    ids.map((id) => [id, found.get(id) ?? null]),
  )
  const appendings: Appending[] = []
  const reached = new Set<string>()
  let [followed, takenDownAt]: [string, number | undefined] = [document._id, undefined]
  let dropping: PastTransaction | undefined
  const result = (isComplete: boolean, tampering?: PastTransaction): Retracing => ({
    appendings,
    isComplete,
    tampering,
    dropping,
    takenDownAt,
  })
  if (found.get(document._id)?._rev !== document._rev) return result(false)

  for await (const transaction of transactionsOn(client, ids)) {
    const after = copies.get(followed)
    for (const [at, id] of transaction.changed.entries()) {
      const copy = copies.get(id) ?? null
      // History is behind the copies, or ahead of them.
      if (
        !reached.has(id) &&
        (transaction.deleted.includes(id) ? copy !== null : copy?._rev !== transaction.id)
      )
        return result(false)
      reached.add(id)
      copies.set(id, undo(copy, transaction.reverts[at]))
    }
    if (transaction.deleted.includes(liveId)) takenDownAt ??= itemsOf(copies.get(liveId)).length
    const earlier = transaction.changed.includes(document._id) ? copies.get(document._id) : null
    const shared = sharedLength(earlier, document)
    if (shared > length && shared < itemsOf(earlier).length) dropping ??= transaction
    if (!after || !transaction.changed.includes(followed)) continue

    const source = sourceOf(after, copies.get(followed), [...copies.values()], transaction)
    if (source === 'tampered') return result(true, transaction)
    const known = itemsOf(source).length
    if (known < itemsOf(after).length) {
      const live = copies.get(liveId)
      const blank = {...withoutFields(after, ['status', 'statuses']), _id: followed}
      const entries = readEntries(itemsOf(after).slice(known))
      appendings.unshift({
        author: transaction.author,
        entries,
        before: {document: source ?? blank, live},
        after,
      })
    }
    if (!source || known <= length) return result(true)
    followed = source._id
  }
  return result(false)
}

/** The copy whose trail this one goes on from: itself a moment earlier, or the one it was made from. */
function sourceOf(
  after: ContentDocument,
  before: ContentDocument | null | undefined,
  copies: readonly (ContentDocument | null)[],
  {deleted}: PastTransaction,
): ContentDocument | 'tampered' | undefined {
  const leads = (copy: ContentDocument | null | undefined): copy is ContentDocument =>
    Boolean(copy) && sharedLength(copy, after) === itemsOf(copy).length
  const consumed = copies.find((copy) => copy && deleted.includes(copy._id))
  if (leads(consumed) && isPublishedId(after._id)) return consumed
  const longest = [before, ...copies]
    .filter(leads)
    .sort((a, b) => itemsOf(b).length - itemsOf(a).length)[0]
  // Another copy may have been put in this one's place, whole.
  const isCopy =
    !isPublishedId(after._id) && longest && itemsOf(longest).length === itemsOf(after).length
  if (!before || isCopy) return longest
  return leads(before) ? before : 'tampered'
}

/** How many items two trails begin with that are the same. */
export function sharedLength(
  a: ContentDocument | null | undefined,
  b: ContentDocument | null | undefined,
): number {
  const [ours, theirs] = [itemsOf(a), itemsOf(b)]
  const differs = ours.findIndex((item, at) => item !== theirs[at] && !isEqual(item, theirs[at]))
  return differs < 0 ? ours.length : differs
}

function isEqual(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b) || digestOf(a) === digestOf(b)
}

export function itemsOf(copy: ContentDocument | null | undefined): readonly unknown[] {
  return Array.isArray(copy?.statuses) ? copy.statuses : []
}

/** History's patches are for a document without its revision. */
export function undo(copy: ContentDocument | null, revert: unknown): ContentDocument | null {
  return Array.isArray(revert) ? applyPatch(copy && withoutFields(copy, ['_rev']), revert) : null
}

const MOST_COPIES = 20

function copiesAmong(publishedId: string, ids: readonly string[]): string[] {
  return [...new Set(ids)].filter((id) => getPublishedId(id) === publishedId).slice(0, MOST_COPIES)
}

/** The versions that exist, and for a live copy also those that it was published from. */
async function fetchVersionIds(client: SanityClient, {_id}: ContentDocument): Promise<string[]> {
  const id = getPublishedId(_id)
  const [existing, ofLive] = await Promise.all([
    withReleasesApi(client).fetch<unknown>(
      '*[sanity::versionOf($id)]._id',
      {id},
      {perspective: 'raw', tag: 'workflows.history'},
    ),
    _id === id ? fetchTransactions(client, [id]) : [],
  ])
  return [...textsOf(existing), ...ofLive.flatMap(({documentIds}) => documentIds)]
}

async function* transactionsOn(
  client: SanityClient,
  ids: readonly string[],
): AsyncGenerator<PastTransaction> {
  let until: string | undefined
  for (let page = 0; page < MOST_PAGES; page++) {
    const transactions = (await fetchTransactions(client, ids, until)).filter(
      ({id}) => id !== until,
    )
    yield* transactions
    until = transactions.at(-1)?.id
    if (until === undefined) return
  }
}
