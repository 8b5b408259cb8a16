import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../engine/content/document'
import {isRecord, recordsOf, textsOf} from '../engine/json'

// Sanity keeps history for as long as the plan says: past that, its answers are empty.

const TAG = 'workflows.history'
/** The Mendoza patch that makes a document null. */
const DELETION = '[0,null]'

/** A copy as it was at a revision, if Sanity still has that. */
export async function fetchRevision(
  client: SanityClient,
  id: string,
  revision: string,
): Promise<ContentDocument | undefined> {
  const url = client.getDataUrl('history', `documents/${encodeURIComponent(id)}`)
  const {documents} = await client.request<{documents?: ContentDocument[]}>({
    url,
    query: {revision},
    tag: TAG,
  })
  return documents?.find(({_rev}) => _rev === revision)
}

export interface PastTransaction {
  /** The revision that it gave to each document that it wrote. */
  readonly id: string
  readonly author: string
  readonly timestamp: string
  /** Every document that it wrote. */
  readonly documentIds: readonly string[]
  /** Of the copies that were asked for, those that it wrote, and those that it deleted. */
  readonly changed: readonly string[]
  readonly deleted: readonly string[]
  /** The Mendoza patches that would undo it, one for each of `changed`. */
  readonly reverts: readonly unknown[]
}

/** The latest transactions on some copies, newest first. */
export async function fetchTransactions(
  client: SanityClient,
  ids: readonly string[],
  toTransaction?: string,
): Promise<PastTransaction[]> {
  const url = client.getDataUrl('history', `transactions/${ids.map(encodeURIComponent).join()}`)
  const query = {
    excludeContent: 'true',
    excludeMutations: 'true',
    effectFormat: 'mendoza',
    reverse: 'true',
    limit: '100',
    ...(toTransaction && {toTransaction}),
  }
  const answer = await client.request<unknown>({url, query, tag: TAG})
  // The client takes an answer of one line for JSON.
  const lines =
    typeof answer === 'string'
      ? answer
          .split('\n')
          .filter(Boolean)
          .map((line) => JSON.parse(line))
      : [answer]
  return recordsOf(lines).map(({id, author, timestamp, documentIDs, effects}) => {
    const patches = ids.flatMap((copy) =>
      recordsOf([isRecord(effects) && effects[copy]]).map(({apply, revert}) => ({
        copy,
        apply,
        revert,
      })),
    )
    return {
      id: String(id),
      author: String(author),
      timestamp: String(timestamp),
      documentIds: textsOf(documentIDs),
      changed: patches.map(({copy}) => copy),
      deleted: patches
        .filter(({apply}) => JSON.stringify(apply) === DELETION)
        .map(({copy}) => copy),
      reverts: patches.map(({revert}) => revert),
    }
  })
}
