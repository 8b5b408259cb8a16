import type {SanityClient} from '@sanity/client'
import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {TITLE_FIELDS, titleOf} from '../../engine/content/title'
import {recordsOf, textOf, textsOf} from '../../engine/json'
import {DAY_MS} from '../../engine/time/days'
import {retrying} from '../api/failure'
import {type PagedQuery, pagesOf, type Progress} from '../api/paging'
import {documentAt, IS_DRAFT, IS_VERSION, PUBLISHED_ID} from '../documents/placement'
import {unrecordedIn} from './addition'
import {
  IS_RECORD,
  onceEach,
  readRecord,
  RECORD_TYPE,
  type RecordEntry,
  recordIdOf,
  strayIdOf,
} from './record'

// Reads the history of a whole site, a page of documents at a time, and keeps none of it.

/** A document's entries, under the name that it had last. */
export interface DocumentEntries {
  /** The published id. */
  readonly id: string
  readonly type?: string
  readonly title?: string
  readonly entries: readonly RecordEntry[]
  /** All who have acted on it, whether or not their entries are among those, with their names then. */
  readonly people?: readonly (readonly [id: string, name?: string])[]
}

/** What is left out matches everything. The times are in milliseconds, and `to` is not included. */
export interface Search {
  /** The types whose trails are read, for the entries that no record has. */
  readonly types: readonly string[]
  readonly userId?: string
  readonly event?: string
  readonly workflowId?: string
  readonly from?: number
  readonly to?: number
  /** The fields of a record's entry that are wanted. */
  readonly fields?: string
}

export interface Scanning {
  readonly onProgress: (progress: Progress) => void
  readonly signal?: AbortSignal
}

const MATCHES = `
  (!defined($userId) || completedBy.userId == $userId) &&
  (!defined($event) || coalesce(event, "move") == $event) &&
  (!defined($workflowId) || workflowId == $workflowId || (!defined(workflowId) && ^.documentType in $types)) &&
  (!defined($from) || dateTime(completedAt) >= dateTime($from)) &&
  (!defined($to) || dateTime(completedAt) < dateTime($to))`
const PEOPLE =
  'array::unique(entries[]{"is": completedBy.userId + " " + coalesce(userName, guestName, "")}.is)'
const HAS_UNRECORDED = '_type in $types && count(statuses) > 0 && statuses[-1].recorded != true'
const READ = {perspective: 'raw', tag: 'workflows.page'} as const

/** Each matching entry once: from the records, deleted documents' too, and from trails where no record has it. */
export async function* scan(
  client: SanityClient,
  search: Search,
  {onProgress, signal}: Scanning,
): AsyncGenerator<DocumentEntries[]> {
  const params = paramsOf(search)
  const query = (filter: string, fields: string): PagedQuery => ({
    filter: `${filter} && _updatedAt >= $changedSince`,
    fields,
    params,
    perspective: 'raw',
    pageSize: 200,
    signal,
  })
  const entries = `entries[${MATCHES}]{${search.fields ?? '...'}}`
  const records = query(
    IS_RECORD,
    `_type, documentId, documentType, title, "entries": ${entries}, "people": ${PEOPLE},
    ${IS_DRAFT} => {"stray": ${documentAt(PUBLISHED_ID)}{"entries": ${entries}}.entries}`,
  )
  // Drafts and versions come first: they are few, so their keys can be kept to tell a live copy's repeats by.
  const trails = [`(${IS_DRAFT} || ${IS_VERSION})`, `!(${IS_DRAFT} || ${IS_VERSION})`].map((kind) =>
    query(`${HAS_UNRECORDED} && ${kind}`, `_type, ${TITLE_FIELDS}, statuses`),
  )
  const counts = [records, ...trails].map(({filter}) => `count(*[${filter}])`).join(' + ')
  const total = await retrying(() => client.fetch<number>(counts, params, READ))
  let done = 0
  onProgress({done, total})

  const seen = new Set<string>()
  for (const source of [records, ...trails]) {
    for await (const rows of pagesOf<ContentDocument>(client, source)) {
      yield source === records ? rows.map(fromRecord) : await fromTrails(client, rows, search, seen)
      done += rows.length
      onProgress({done, total: Math.max(total, done)})
    }
  }
}

function paramsOf({types, userId, event, workflowId, from, to}: Search): PagedQuery['params'] {
  const iso = (time: number | undefined): string | null =>
    time === undefined ? null : new Date(time).toISOString()
  return {
    types,
    record: RECORD_TYPE,
    userId: userId || null,
    event: event || null,
    workflowId: workflowId || null,
    from: iso(from),
    to: iso(to),
    // A day's margin, for the clock of whoever acted.
    changedSince: iso(Math.max((from ?? 0) - DAY_MS, 0)),
  }
}

function fromRecord(row: ContentDocument): DocumentEntries {
  return {
    id: String(row.documentId),
    type: textOf(row.documentType),
    title: textOf(row.title),
    entries: readRecord(onceEach([...recordsOf(row.stray), ...recordsOf(row.entries)])),
    people: textsOf(row.people).map((text) => {
      const space = text.indexOf(' ')
      return [text.slice(0, space), textOf(text.slice(space + 1))]
    }),
  }
}

async function fromTrails(
  client: SanityClient,
  copies: readonly ContentDocument[],
  search: Search,
  seen: Set<string>,
): Promise<DocumentEntries[]> {
  const ids = copies.flatMap(({_id}) => [recordIdOf(_id), strayIdOf(_id)])
  const query = '*[_id in $ids]{documentId, "entries": entries[late == true]{_key, completedAt}}'
  const records = ids.length > 0 ? await retrying(() => client.fetch(query, {ids}, READ)) : []
  // An imported entry may have had no key, and then has its position for one.
  const nameOf = (
    id: unknown,
    {_key, completedAt}: {_key?: unknown; completedAt?: unknown},
  ): string => `${id} ${_key} ${completedAt}`
  const recorded = new Set(
    recordsOf(records).flatMap(({documentId, entries}) =>
      recordsOf(entries).map((entry) => nameOf(documentId, entry)),
    ),
  )
  return copies.map((copy) => {
    const id = getPublishedId(copy._id)
    const fresh = readRecord(unrecordedIn([copy])).filter(
      (entry) => !recorded.has(nameOf(id, entry)) && !seen.has(nameOf(id, entry)),
    )
    if (!isPublishedId(copy._id)) for (const entry of fresh) seen.add(nameOf(id, entry))
    return {
      id,
      type: copy._type,
      title: titleOf(copy),
      entries: fresh.filter((entry) => matches(entry, search)),
      people: fresh.map(({completedBy, guestName}) => [completedBy.userId, guestName]),
    }
  })
}

function matches(entry: RecordEntry, {userId, event, workflowId, from, to}: Search): boolean {
  const time = Date.parse(entry.completedAt)
  return (
    (!userId || entry.completedBy.userId === userId) &&
    (!event || (entry.event ?? 'move') === event) &&
    (!workflowId || (entry.workflowId ?? workflowId) === workflowId) &&
    (from === undefined || time >= from) &&
    (to === undefined || time < to)
  )
}
