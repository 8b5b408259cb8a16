import {getPublishedId, isVersionId} from '@sanity/client/csm'

import type {ContentDocument} from '../content/document'
import {isRecord, recordsOf} from '../json'
import {type Earlier, readEntries, type TrailEntry} from './entry'

export interface Trail {
  /** The entries that are about this document, oldest first. */
  readonly entries: readonly TrailEntry[]
  /** The stored trail ends in another document's entries, so `status` was copied along with it. */
  readonly copied: boolean
  /** How many entries to take at their word, where the trail alone would not tell. */
  readonly trusted?: number
}

interface Copies {
  readonly document: ContentDocument
  readonly live?: ContentDocument | null
}

/** The trail as the rules read it. */
export function readTrail(copy: {_id: string; statuses?: unknown}): Trail {
  const {entries, copied} = readOwnTrail(copy)
  return {entries: carriedOver(entries), copied}
}

/** As it is stored. A duplicate or a paste brings another document's trail along, which counts for nothing. */
export function readOwnTrail({_id, statuses}: {_id: string; statuses?: unknown}): Trail {
  const stored = readEntries(statuses)
  const entries = stored.slice(ownPartOf(_id, stored))
  return {entries, copied: stored.length > 0 && entries.length === 0}
}

/** The index from which entries are about this document. */
export function ownPartOf(copyId: string, entries: readonly TrailEntry[]): number {
  const id = getPublishedId(copyId)
  return 1 + entries.findLastIndex(({documentId = id}) => documentId !== id)
}

/** What was said of some content before a migration is said of what that made of it, and no longer of the old. */
export function carriedOver(entries: readonly TrailEntry[]): readonly TrailEntry[] {
  if (entries.every(({event}) => event !== 'migrate')) return entries
  const became = new Map<string | undefined, TrailEntry>()
  return entries
    .toReversed()
    .map((entry) => {
      if (entry.event === 'migrate') {
        if (entry.carries) became.set(entry.carries, became.get(entry.fingerprint) ?? entry)
        return entry
      }
      const migration = became.get(entry.fingerprint ?? entry.submitted)
      if (!migration) return entry
      const {fingerprint, whole, ignored, digests} = migration
      const named = entry.fingerprint ? {fingerprint} : {submitted: fingerprint}
      return {...entry, ...named, ...(entry.digests && {whole, ignored, digests})}
    })
    .reverse()
}

/** What stands for the entries that `trimTrail` has dropped, if it has. */
export function earlierOf({entries}: Trail): Earlier | undefined {
  return entries.find(({earlier}) => earlier)?.earlier
}

/**
 * Whether an entry has been live. The live copy may have dropped it since, which is told by its round
 * and its time. That is good enough to keep quiet about an entry, and no gate asks it.
 */
export function wasPublished({document, live}: Copies, entry: TrailEntry): boolean {
  const [first] = recordsOf(live?.statuses)
  const isOwn = isVersionId(document._id) && entry.judgedId === document._id
  const isDropped =
    first?.earlier !== undefined &&
    (entry.round ?? 0) < Number(first.round) &&
    entry.completedAt <= String(first.completedAt)
  return hasEntry(live, entry) || (isDropped && !isOwn)
}

export function hasEntry(copy: ContentDocument | null | undefined, {_key}: TrailEntry): boolean {
  const statuses = copy?.statuses
  return Array.isArray(statuses) && statuses.some((item) => isRecord(item) && item._key === _key)
}
