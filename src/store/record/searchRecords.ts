import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {textOf} from '../../engine/json'
import {DAY_MS} from '../../engine/questions/deadline'
import {collect, type Progress} from '../paging'
import {readRecord, RECORD_TYPE, type RecordEntry} from './record'

/** A document's entries, under the name that it had last. */
export interface DocumentEntries {
  /** The published id. */
  readonly id: string
  readonly type?: string
  readonly title?: string
  readonly entries: readonly RecordEntry[]
}

/** What is left out matches everything. The times are in milliseconds, and `to` is not included. */
export interface RecordSearch {
  readonly userId?: string
  readonly event?: string
  readonly workflowId?: string
  readonly from?: number
  readonly to?: number
}

const MATCHES = `
  (!defined($userId) || completedBy.userId == $userId) &&
  (!defined($event) || coalesce(event, "move") == $event) &&
  (!defined($workflowId) || workflowId == $workflowId || (!defined(workflowId) && $workflowId in ^.entries[].workflowId)) &&
  (!defined($from) || dateTime(completedAt) >= dateTime($from)) &&
  (!defined($to) || dateTime(completedAt) < dateTime($to))`

/** The matching entries of every record, whether or not its document still exists. */
export async function searchRecords(
  client: SanityClient,
  {userId, event, workflowId, from, to}: RecordSearch,
  {onProgress, signal}: {onProgress: (progress: Progress) => void; signal?: AbortSignal},
): Promise<DocumentEntries[]> {
  const iso = (time: number | undefined): string | null =>
    time === undefined ? null : new Date(time).toISOString()
  const query = {
    // A day's margin, for the clock of whoever acted.
    filter: '_type == $type && _updatedAt >= $changedSince',
    fields: `documentId, documentType, title, "entries": entries[${MATCHES}]`,
    params: {
      type: RECORD_TYPE,
      userId: userId || null,
      event: event || null,
      workflowId: workflowId || null,
      from: iso(from),
      to: iso(to),
      changedSince: iso(Math.max((from ?? 0) - DAY_MS, 0)),
    },
    perspective: 'raw',
    pageSize: 200,
    signal,
  } as const
  const keep = (record: ContentDocument): DocumentEntries => ({
    id: String(record.documentId),
    type: textOf(record.documentType),
    title: textOf(record.title),
    entries: readRecord(record.entries),
  })
  return (await collect(client, query, keep, onProgress)).filter(({entries}) => entries.length > 0)
}
