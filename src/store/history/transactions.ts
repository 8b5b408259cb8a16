import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {isRecord, recordsOf, textOf, textsOf, type Unchecked} from '../../engine/json'

// Sanity keeps history for as long as the plan says. What is older is squashed into one transaction,
// which names one of its authors and so says nothing true of anyone. It is left out here.

const TAG = 'workflows.history'
/** The Mendoza patch that makes a document null. */
const DELETION = '[0,null]'
export const PAGE_SIZE = 100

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
  /** As the Content Lake names them. No caller can choose it. */
  readonly author: string
  readonly timestamp: string
  /** Of the copies that were asked for: those that it wrote, and the Mendoza patch that undoes each. */
  readonly changed: readonly string[]
  readonly reverts: readonly unknown[]
  /** Those of them that it made, that it deleted, that it patched, and that it put there whole. */
  readonly created: readonly string[]
  readonly deleted: readonly string[]
  readonly patched: readonly string[]
  readonly replaced: readonly string[]
}

/** A page of the transactions on some copies, newest first. */
export async function fetchTransactions(
  client: SanityClient,
  ids: readonly string[],
  toTransaction?: string,
): Promise<PastTransaction[]> {
  const lines = await fetchLines(client, ids, {
    effectFormat: 'mendoza',
    // Otherwise the answer has the content of a whole release, or a whole import.
    includeIdentifiedDocumentsOnly: 'true',
    ...(toTransaction && {toTransaction}),
  })
  return lines.map(({id, author, timestamp, effects, mutations}) => {
    const patches = ids.flatMap((copy) =>
      recordsOf([isRecord(effects) && effects[copy]]).map(({apply, revert}) => ({
        copy,
        apply,
        revert,
      })),
    )
    const absent = (after: 'apply' | 'revert'): string[] =>
      patches.filter((patch) => JSON.stringify(patch[after]) === DELETION).map(({copy}) => copy)
    const targetsOf = (...kinds: string[]): string[] =>
      recordsOf(
        recordsOf(mutations).flatMap((mutation) => kinds.map((kind) => mutation[kind])),
      ).flatMap((target) => textOf(target.id ?? target._id) ?? [])
    return {
      id: String(id),
      author: String(author),
      timestamp: String(timestamp),
      changed: patches.map(({copy}) => copy),
      reverts: patches.map(({revert}) => revert),
      created: absent('revert'),
      deleted: absent('apply'),
      patched: targetsOf('patch'),
      replaced: targetsOf('create', 'createOrReplace'),
    }
  })
}

/** For each of the live copy's latest transactions, by id: the other copies that it wrote. */
export async function fetchCompanions(
  client: SanityClient,
  liveId: string,
): Promise<Map<string, string[]>> {
  const isCompanion = (id: string): boolean => id !== liveId && getPublishedId(id) === liveId
  const lines = await fetchLines(client, [liveId], {})
  return new Map(
    lines.map(({id, documentIDs}) => [String(id), textsOf(documentIDs).filter(isCompanion)]),
  )
}

/** What the oldest transaction that is left of a document looks like. */
export async function fetchBeginning(
  client: SanityClient,
  id: string,
): Promise<{timestamp: string; kinds: string[]; isSquashed: boolean} | undefined> {
  const [line] = await fetchAllLines(client, [id], {
    reverse: 'false',
    limit: '1',
    includeIdentifiedDocumentsOnly: 'true',
  })
  if (!line) return undefined
  const kinds = [...new Set(recordsOf(line.mutations).flatMap(Object.keys))]
  return {timestamp: String(line.timestamp), kinds, isSquashed: isSquashed(line)}
}

function isSquashed({mutations}: Unchecked): boolean {
  return recordsOf(mutations).some((mutation) => mutation.createSquashed)
}

async function fetchLines(...request: Parameters<typeof fetchAllLines>): Promise<Unchecked[]> {
  return (await fetchAllLines(...request)).filter((line) => !isSquashed(line))
}

async function fetchAllLines(
  client: SanityClient,
  ids: readonly string[],
  options: Record<string, string>,
): Promise<Unchecked[]> {
  const url = client.getDataUrl('history', `transactions/${ids.map(encodeURIComponent).join()}`)
  const query = {excludeContent: 'true', reverse: 'true', limit: String(PAGE_SIZE), ...options}
  const answer = await client.request<unknown>({url, query, tag: TAG})
  // The client takes an answer of one line for JSON.
  const lines = recordsOf(
    typeof answer === 'string'
      ? answer
          .split('\n')
          .filter(Boolean)
          .map((line) => JSON.parse(line))
      : [answer],
  )
  // The status has been sent by the time that a line fails, so it is 200 all the same.
  const {error} = lines.find((line) => line.error) ?? {}
  if (error) {
    const cause = isRecord(error) ? (error.description ?? error.type) : error
    throw new Error(`Sanity could not read the history of ${ids[0]}: ${cause}`)
  }
  return lines
}

/** Which of these documents existed at a time. */
export async function fetchExistingAt(
  client: SanityClient,
  ids: readonly string[],
  time: string,
): Promise<string[]> {
  const url = client.getDataUrl('history', `documents/${ids.map(encodeURIComponent).join()}`)
  const answer = await client.request<{documents?: ContentDocument[]}>({
    url,
    query: {time},
    tag: TAG,
  })
  return (answer.documents ?? []).map(({_id}) => _id)
}
