import {getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {hash} from '../../engine/content/fingerprint'
import {recordsOf, textOf} from '../../engine/json'
import {readEntry, type TrailEntry} from '../../engine/trail/entry'
import type {TrailEvent} from '../../engine/trail/events'

export const RECORD_TYPE = 'workflow.record'
export const RECORD_PREFIX = `drafts.${RECORD_TYPE}.`

/** What can happen to a whole copy, which its own trail cannot say. */
export const COPY_EVENTS = ['publish', 'unpublish', 'discard', 'delete'] as const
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
}

/** A draft's id is the only kind that is private, that a contributor can write, and that an action can edit. */
export function recordIdOf(documentId: string): string {
  return RECORD_PREFIX + hash(getPublishedId(documentId))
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
