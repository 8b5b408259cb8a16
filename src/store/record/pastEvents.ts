import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {textsOf} from '../../engine/json'
import {
  fetchCompanions,
  fetchTransactions,
  PAGE_SIZE,
  type PastTransaction,
} from '../history/transactions'
import {quietWrites} from './quietWrites'
import {type CopyEvent, inOrder, placedOn, type RecordEntry, transactionKey} from './record'

/** What Sanity's history still has of a document's copies, newest first. */
export interface Past {
  readonly id: string
  readonly ofLive: readonly PastTransaction[]
  readonly ofOthers: readonly PastTransaction[]
  /** The other copies that each of `ofLive` wrote. */
  readonly companions: ReadonlyMap<string, readonly string[]>
}

/** Each list is cut off, so the live copy is asked for apart from those that people type in. */
export async function fetchPast(
  client: SanityClient,
  documentId: string,
  copies: readonly (string | undefined)[],
): Promise<Past> {
  const id = getPublishedId(documentId)
  const ofLive = await fetchTransactions(client, [id])
  const companions = ofLive.length > 0 ? await fetchCompanions(client, id) : new Map()
  const touched = [...companions.values()].flat()
  const others = [
    getDraftId(id),
    ...new Set([documentId, ...touched, ...textsOf(copies).toReversed()]),
  ]
  const ids = [...new Set(others.filter((other) => other !== id && getPublishedId(other) === id))]
  return {
    id,
    ofLive,
    companions,
    ofOthers: await fetchTransactions(client, ids.slice(0, MOST_COPIES)),
  }
}

const MOST_COPIES = 20

/** The publishes, unpublishes, discards and deletes in it, oldest first. */
export function eventsIn(
  {id, ofLive, ofOthers, companions}: Past,
  now: {
    readonly live?: ContentDocument | null
    readonly hasDraft: boolean
    readonly ignoreFields?: readonly string[]
  },
): RecordEntry[] {
  const quiet = quietWrites(now.live, ofLive, now.ignoreFields ?? [])
  const draftId = getDraftId(id)
  const entry = (
    {id: transactionId, author, timestamp}: PastTransaction,
    event: CopyEvent,
    copy: string,
  ): RecordEntry => ({
    _key: transactionKey(transactionId),
    event,
    statusSlug: '',
    statusLabel: '',
    completedAt: timestamp,
    completedBy: {userId: author},
    late: true,
    ...placedOn(copy),
  })

  const live = ofLive.flatMap((transaction, at) => {
    const {deleted, timestamp} = transaction
    const beside = ofOthers.find((other) => other.id === transaction.id)
    const consumed = beside ? beside.deleted[0] : companions.get(transaction.id)?.[0]
    if (!deleted.includes(id)) {
      // A write to the live copy itself publishes only if it is known to have changed what counts.
      const publishes = consumed !== undefined || quiet?.has(transaction.id) === false
      return publishes ? entry(transaction, 'publish', consumed ?? id) : []
    }
    const ofDraft = ofOthers.filter(({changed}) => changed.includes(draftId))
    // A timestamp can tie, and the live copy's own order cannot.
    const later = ofLive.slice(0, at).map((other) => other.id)
    const last = ofDraft.find((other) => other.timestamp <= timestamp && !later.includes(other.id))
    const hadDraft = ofDraft.length > 0 ? !ofDraft.at(-1)?.created.includes(draftId) : now.hasDraft
    const survives = last ? !last.deleted.includes(draftId) : hadDraft
    return entry(transaction, survives ? 'unpublish' : 'delete', (survives && consumed) || id)
  })
  const discards = ofOthers
    .filter(
      // Past the end of the live copy's list, a publish would look like a discard.
      ({id: transactionId, timestamp}) =>
        !companions.has(transactionId) &&
        ofLive.every((other) => other.id !== transactionId) &&
        !(ofLive.length === PAGE_SIZE && timestamp < (ofLive.at(-1)?.timestamp ?? '')),
    )
    .flatMap((transaction) =>
      transaction.deleted.slice(0, 1).map((copy) => entry(transaction, 'discard', copy)),
    )
  return inOrder([...live.reverse(), ...discards.reverse()])
}
