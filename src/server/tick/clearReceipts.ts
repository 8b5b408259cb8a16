import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {recordsOf, textOf} from '../../engine/json'
import {DAY_MS} from '../../engine/time/days'
import {isStaleOrTransient, pause, retrying} from '../../store/api/failure'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {pagesOf} from '../../store/api/paging'
import {documentAt} from '../../store/documents/placement'
import {fetchCopies} from '../../store/documents/subject'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {IS_SHELF, SHELF_PREFIX, type ShelfItem, shelfKey} from '../../store/receipts/shelves'
import {HORIZON_MS} from '../delivery/Receipts'

/** By then no entry that they are about could be sent, even one from a clock that was ahead. */
const SETTLED_AFTER_MS = HORIZON_MS + DAY_MS
const SHELF_BYTES = 500_000
/** One that is larger stays by itself, so that a hundred always fit in a request. */
const ITEM_BYTES = 30_000
const READ = {...RECEIPTS_OPTIONS, perspective: 'raw'} as const
const WRITE = {...RECEIPTS_OPTIONS, returnDocuments: false} as const

const inScope = (scope: string): string => `_id in path("${RECEIPTS_TYPE}.${scope}.**")`

/** Deletes the receipts of pages at rest. What still has to be known of them goes on a shelf first. */
export async function clearReceipts(client: SanityClient, signal?: AbortSignal): Promise<void> {
  const pages = pagesOf<ContentDocument>(client, {
    filter: `_type == "${RECEIPTS_TYPE}" && _updatedAt < $before && (
      ${inScope('trail')} || ${inScope('evidence')} || (${inScope('watchdog')} && !defined(lasting)) ||
      (${inScope('links')} && !defined(${documentAt('subject')}_id))
    )`,
    fields: '...',
    params: {before: new Date(Date.now() - SETTLED_AFTER_MS).toISOString()},
    perspective: 'raw',
    pageSize: 100,
    signal,
  })
  for await (const page of pages) {
    const settled = page
      .map((document) => ({document, item: itemOf(document)}))
      .filter(({item}) => (item?.json.length ?? 0) <= ITEM_BYTES)
    await shelve(
      client,
      settled.flatMap(({item}) => item ?? []),
    )
    await remove(
      client,
      settled.map(({document}) => document),
    )
  }
}

/** Nothing if all of it can be forgotten. */
function itemOf({
  _rev,
  _createdAt,
  _updatedAt,
  ...document
}: ContentDocument): ShelfItem | undefined {
  const scope = document._id.split('.')[2]
  const kept = recordsOf(document.receipts).filter(({isKept}) => isKept)
  if (scope === 'links' || (scope === 'trail' && kept.length === 0)) return undefined
  return {
    _key: shelfKey(document._id),
    at: String(_updatedAt),
    json: JSON.stringify(scope === 'trail' ? {...document, receipts: kept} : document),
    live: document.isLive === true ? textOf(document.page) : undefined,
  }
}

/** Adds to the last shelf, or begins the next. Resolves once queries, by which shelves are read, show that. */
async function shelve(client: SanityClient, items: readonly ShelfItem[]): Promise<void> {
  if (items.length === 0) return
  const keys = items.map(({_key}) => _key)
  const {last, holding} = await retrying(() =>
    client.fetch<{last: {number: number; bytes: number} | null; holding: string[]}>(
      `{"last": *[${IS_SHELF}] | order(number desc)[0]{number, bytes},
        "holding": *[${IS_SHELF} && count(items[_key in $keys]) > 0]._id}`,
      {keys},
      READ,
    ),
  )
  const number = (last?.number ?? 0) + Number(!last || last.bytes >= SHELF_BYTES)
  const _id = SHELF_PREFIX + number
  const unset = keys.map((key) => `items[_key=="${key}"]`)
  const write = client
    .transaction()
    .createIfNotExists({_id, _type: RECEIPTS_TYPE, number, bytes: 0, items: []})
  for (const shelf of new Set([...holding, _id])) write.patch(shelf, {unset})
  write.patch(_id, {
    inc: {bytes: JSON.stringify(items).length},
    insert: {after: 'items[-1]', items: [...items]},
  })
  await retrying(() => write.commit(WRITE))

  const shown = items.map(({_key, at}) => `${_key} ${at}`)
  await retrying(async () => {
    await pause(QUERY_LAG_MS)
    const query = 'count(*[_id == $id][0].items[(_key + " " + at) in $shown])'
    if ((await client.fetch<number>(query, {id: _id, shown}, READ)) !== items.length)
      throw new Error(`Queries do not show ${_id} yet, so its receipts were not cleared`)
  })
}

/** One that has been written again meanwhile stays. */
function remove(client: SanityClient, documents: readonly ContentDocument[]): Promise<void> {
  return retrying(async (attempt) => {
    const now =
      attempt > 0 &&
      (
        await fetchCopies(
          client,
          documents.map(({_id}) => _id),
        )
      ).found
    const unchanged = documents.filter(({_id, _rev}) => !now || now.get(_id)?._rev === _rev)
    const write = client.transaction()
    for (const {_id, _rev} of unchanged)
      write.patch(_id, {ifRevisionID: _rev, unset: ['subject']}).delete(_id)
    if (unchanged.length > 0) await write.commit(WRITE)
  }, isStaleOrTransient)
}
