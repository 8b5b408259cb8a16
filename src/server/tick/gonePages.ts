import {getPublishedId} from '@sanity/client/csm'

import {typesOf} from '../../engine/definition/vocabulary'
import {textsOf} from '../../engine/json'
import {retrying} from '../../store/api/failure'
import {pagesOf} from '../../store/api/paging'
import {documentAt, IS_DRAFT, IS_VERSION} from '../../store/documents/placement'
import {fetchExistingAt} from '../../store/history/transactions'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {IS_SHELF} from '../../store/receipts/shelves'
import {RECORD_TYPE} from '../../store/record/record'
import {KEYS_PER_PAGE} from '../delivery/Receipts'
import type {RunContext} from '../run/context'

// A page that was removed through the API leaves nothing that a query for changes could find. So the
// live pages are counted, and only when the count is not as it should be is each one looked for. The
// same goes for a record that was deleted.

/** How many pages were live at a time, and how many records there were. */
export interface Census {
  readonly count: number
  readonly records: number
  readonly at: string
}

/** With more changed pages than this, looking for each page is the cheaper way. */
const MOST_CHANGED = 50
const SHELVES_PER_PAGE = 25
const IS_LIVE = `_type in $types && !(${IS_DRAFT}) && !(${IS_VERSION})`

/** The pages that the server last saw live, and that have gone or lost their record since the census `before`. `now` is the Content Lake's time. */
export async function findGonePages(
  context: RunContext,
  before: Census | undefined,
  now: number,
): Promise<{gone: string[]; census: Census}> {
  const {client, definitions} = context.backend
  const types = typesOf((await definitions()).all).filter(
    (type) => !context.excludedTypes.includes(type),
  )
  const at = new Date(now).toISOString()
  const {count, changed, records, remaining} = await retrying(() =>
    client.fetch<{count: number; changed: string[]; records: number; remaining: number}>(
      `{"count": count(*[${IS_LIVE}]), "changed": *[${IS_LIVE} && _updatedAt >= $since][0..${MOST_CHANGED}]._id,
        "records": count(*[_type == $record && _createdAt <= $at]),
        "remaining": count(*[_type == $record && _createdAt <= $since])}`,
      {types, at, since: before?.at ?? at, record: RECORD_TYPE},
      {...RECEIPTS_OPTIONS, perspective: 'raw'},
    ),
  )
  const recordless =
    before && remaining < before.records ? await lookForRecords(context, types) : []
  if (
    count === before?.count &&
    changed.length === 0 &&
    records === before.records &&
    remaining === records
  )
    return {gone: [], census: before}
  const isExplained =
    before &&
    changed.length <= MOST_CHANGED &&
    count === before.count + (await countNew(context, changed, before.at))
  const gone = isExplained ? [] : await lookForEach(context)
  return {gone: [...gone, ...recordless], census: {count, records, at}}
}

async function countNew({backend}: RunContext, ids: string[], since: string): Promise<number> {
  if (ids.length === 0) return 0
  return ids.length - (await retrying(() => fetchExistingAt(backend.client, ids, since))).length
}

async function lookForRecords({backend: {client}}: RunContext, types: string[]): Promise<string[]> {
  const reading = {
    params: {types, record: RECORD_TYPE},
    perspective: 'raw',
    pageSize: KEYS_PER_PAGE,
  } as const
  const pages = new Set<string>()
  const filter = '_type in $types && statuses[-1].recorded == true'
  for await (const rows of pagesOf(client, {...reading, filter, fields: '_type'}))
    for (const {_id} of rows) pages.add(getPublishedId(_id))
  const records = {...reading, filter: '_type == $record', fields: 'documentId'}
  for await (const rows of pagesOf<{_id: string; documentId: string}>(client, records))
    for (const {documentId} of rows) pages.delete(documentId)
  return [...pages]
}

async function lookForEach({backend: {client}}: RunContext): Promise<string[]> {
  const isGone = (id: string): string => `!defined(${documentAt(id)}_id)`
  const reading = {params: {}, perspective: 'raw'} as const
  const shelves = pagesOf<{_id: string; gone: unknown}>(client, {
    ...reading,
    filter: IS_SHELF,
    fields: `"gone": items[defined(live) && ${isGone('live')}].live`,
    pageSize: SHELVES_PER_PAGE,
  })
  const notes = pagesOf<{_id: string; page: string; isGone: boolean}>(client, {
    ...reading,
    filter: `_type == "${RECEIPTS_TYPE}" && _id in path("${RECEIPTS_TYPE}.evidence.**")`,
    fields: `page, "isGone": isLive == true && ${isGone('page')}`,
    pageSize: KEYS_PER_PAGE,
  })
  const gone = new Set<string>()
  for await (const rows of shelves)
    for (const id of rows.flatMap((row) => textsOf(row.gone))) gone.add(id)
  // Notes of a page's own are newer than what a shelf says of it.
  for await (const rows of notes)
    for (const row of rows) gone[row.isGone ? 'add' : 'delete'](row.page)
  return [...gone]
}
