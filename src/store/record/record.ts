import {getDraftId, getPublishedId, getVersionFromId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {hash} from '../../engine/content/fingerprint'
import {recordsOf, textOf, textsOf} from '../../engine/json'
import {readEntry, type TrailEntry} from '../../engine/trail/entry'
import type {TrailEvent} from '../../engine/trail/events'
import {documentAt, IS_DRAFT} from '../documents/placement'

export const RECORD_TYPE = 'workflow.record'
export const RECORD_PREFIX = `drafts.${RECORD_TYPE}.`

/** A filter for records that takes `$record`. A stray counts only where its record has no draft. */
export const IS_RECORD = `_type == $record && (${IS_DRAFT} || !defined(${documentAt('"drafts." + _id')}_id))`

/** What can happen to a whole copy, which its own trail cannot say. */
export const COPY_EVENTS = [
  'publish',
  'unpublish',
  'discard',
  'delete',
  'restore',
  'stillCorrect',
] as const
export type CopyEvent = (typeof COPY_EVENTS)[number]

/** One entry of a document's record: one from a trail with its reason, or what became of a copy. */
export interface RecordEntry extends Omit<TrailEntry, 'event'> {
  readonly event?: TrailEvent | CopyEvent
  /** The id of the draft, the version or the live copy that it happened to. */
  readonly copy?: string
  /** The release of that version. */
  readonly release?: string
  /** It was added some time after it happened. */
  readonly late?: boolean
  /** The names that its author and its assignee had then. */
  readonly userName?: string
  readonly assigneeName?: string
  /** The keys of the entries that its command dropped from the trail, under `trimTrail`. */
  readonly dropped?: readonly string[]
}

/** A draft's id is the only kind that is private, that a contributor can write, and that an action can edit. */
export function recordIdOf(documentId: string): string {
  return RECORD_PREFIX + hash(getPublishedId(documentId))
}

/** Where a record is after a script has published every draft, which takes a record for one. */
export function strayIdOf(documentId: string): string {
  return getPublishedId(recordIdOf(documentId))
}

/** A record together with its stray. It has a revision only if it is stored in its own place. */
export function withStray(
  record: ContentDocument | undefined,
  stray: ContentDocument | undefined,
): ContentDocument | undefined {
  if (!stray) return record
  const entries = onceEach([...recordsOf(stray.entries), ...recordsOf(record?.entries)])
  return {...stray, _id: getDraftId(stray._id), _rev: undefined, ...record, entries}
}

export function onceEach<Entry extends {readonly _key?: unknown}>(
  entries: readonly Entry[],
): Entry[] {
  return [...new Map(entries.map((entry) => [entry._key ?? entry, entry])).values()]
}

/** Whoever records a transaction, then or later, gives it this key. It is a live copy's revision too. */
export function transactionKey(transactionId: string): string {
  return `t${hash(transactionId).slice(0, 20)}`
}

export function isCopyEvent(event: unknown): event is CopyEvent {
  return COPY_EVENTS.some((name) => name === event)
}

export function isTrailEntry(entry: RecordEntry): entry is RecordEntry & TrailEntry {
  return !isCopyEvent(entry.event)
}

/** Which copy an entry is about. */
export function placedOn(copy: string): Pick<RecordEntry, 'copy' | 'release'> {
  const release = getVersionFromId(copy)
  return {copy, ...(release && {release})}
}

export function readRecord(stored: unknown): RecordEntry[] {
  return inOrder(
    recordsOf(stored).map((item, at) => ({
      ...readEntry(item, textOf(item.statusSlug) ?? '', at),
      ...(isCopyEvent(item.event) && {event: item.event}),
      copy: textOf(item.copy),
      release: textOf(item.release),
      late: item.late === true,
      userName: textOf(item.userName),
      assigneeName: textOf(item.assigneeName),
      dropped: item.dropped ? textsOf(item.dropped) : undefined,
    })),
  )
}

/** Oldest first. Only a late entry is placed by its time: the others' clocks may disagree. */
export function inOrder(entries: readonly RecordEntry[]): RecordEntry[] {
  const latest = new Map<string | undefined, number>()
  return entries
    .map((entry) => {
      const line = entry.late ? entry.copy : undefined
      const own = Date.parse(entry.completedAt) || 0
      const time = entry.late && !isTrailEntry(entry) ? own : Math.max(own, latest.get(line) ?? 0)
      if (isTrailEntry(entry) || !entry.late) latest.set(line, time)
      return {entry, time}
    })
    .sort((a, b) => a.time - b.time)
    .map(({entry}) => entry)
}
