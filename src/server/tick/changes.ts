import {getDraftId, getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {hash} from '../../engine/content/fingerprint'
import {typesOf} from '../../engine/definition/vocabulary'
import {pagesOf} from '../../store/api/paging'
import {IS_NO_LOOKALIKE} from '../../store/documents/placement'
import {RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {RECORD_TYPE} from '../../store/record/record'
import {HORIZON_MS, KEYS_PER_PAGE} from '../delivery/Receipts'
import type {RunContext} from '../run/context'

/** A reason to handle a draft, a version or a page. */
export interface Change {
  readonly id: string
  /** The same for as long as the reason is. */
  readonly key: string
  /** By the Content Lake's clock. */
  readonly at: number
}

interface Revision {
  readonly _id: string
  readonly _rev?: string
  readonly _updatedAt?: unknown
}

interface Row extends Revision {
  /** Of a record: its page, and what has lately happened to which copy. */
  readonly documentId?: string
  readonly entries?: readonly {readonly copy?: string; readonly event?: string}[]
  /** Of the server's notes: their page, and its last take-down. */
  readonly page?: string
  readonly takeDown?: string
}

/** That `id` has to be handled, because of this revision of itself, of its page's draft or of its record. */
export function changeOf(id: string, {_id, _rev, _updatedAt}: Revision): Change {
  return {id, key: hash(`${id} ${_id} ${_rev}`).slice(0, 12), at: Date.parse(String(_updatedAt))}
}

/** All that has been written since a time, oldest first. Indexes serve this, so the archive is not read. */
export async function fetchChanges(context: RunContext, from: number): Promise<Change[]> {
  const {client, definitions} = context.backend
  const pages = pagesOf<Row>(client, {
    filter: `_updatedAt >= $from && (
      (_type in $types && ${IS_NO_LOOKALIKE}) || _type == $record ||
      (_type == $receipts && _id in path($notes) && dateTime(takeDowns[-1].at) >= dateTime($since))
    )`,
    fields: `_rev, _updatedAt,
      _type == $record => {documentId, "entries": entries[dateTime(completedAt) >= dateTime($since)]{copy, event}},
      _type == $receipts => {page, "takeDown": takeDowns[-1]._key}`,
    params: {
      from: new Date(from).toISOString(),
      since: new Date(context.now - HORIZON_MS).toISOString(),
      types: typesOf((await definitions()).all),
      record: RECORD_TYPE,
      receipts: RECEIPTS_TYPE,
      notes: `${RECEIPTS_TYPE}.evidence.**`,
    },
    perspective: 'raw',
    pageSize: KEYS_PER_PAGE,
  })
  const changes: Change[] = []
  for await (const page of pages) changes.push(...page.flatMap(changesIn))
  return changes.sort((a, b) => a.at - b.at)
}

/** A copy that is gone shows only in its record, or in the notes. */
function changesIn(row: Row): Change[] {
  const {_id, documentId, entries, page, takeDown} = row
  if (page) return [changeOf(page, {...row, _rev: takeDown})]
  if (documentId === undefined) return [changeOf(_id, row)]
  // A contributor can write a record, so its ids are only believed as far as they look like ids.
  if (!isId(documentId)) return []
  const copies = (entries ?? []).map(({copy, event}) => {
    if (event === 'unpublish' || event === 'delete') return getPublishedId(documentId)
    return isId(copy) && getVersionFromId(copy) ? copy : getDraftId(documentId)
  })
  // A record that has changed and gained nothing may have been shortened.
  return [...new Set(copies.length > 0 ? copies : [getPublishedId(documentId)])].map((id) =>
    changeOf(id, row),
  )
}

function isId(value: unknown): value is string {
  return typeof value === 'string' && /^\w[\w.-]{0,127}$/.test(value)
}
