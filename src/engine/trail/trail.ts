import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../content/document'
import {isRecord} from '../json'
import {readEntries, type TrailEntry} from './entry'

export interface Trail {
  /** The entries that are about this document, oldest first. */
  readonly entries: readonly TrailEntry[]
  /** The stored trail ends in another document's entries, so `status` was copied along with it. */
  readonly copied: boolean
  /** How many entries to take at their word, where the trail alone would not tell. */
  readonly trusted?: number
}

/** The trail as the rules read it. */
export function readTrail(copy: {_id: string; statuses?: unknown}): Trail {
  const {entries, copied} = readOwnTrail(copy)
  return {entries: carriedOver(entries), copied}
}

/** As it is stored. A duplicate or a paste brings another document's trail along, which counts for nothing. */
export function readOwnTrail({_id, statuses}: {_id: string; statuses?: unknown}): Trail {
  const id = getPublishedId(_id)
  const stored = readEntries(statuses)
  const foreign = stored.findLastIndex(({documentId = id}) => documentId !== id)
  const entries = stored.slice(foreign + 1)
  return {entries, copied: foreign >= 0 && entries.length === 0}
}

/** What was said of some content before a migration is said of what that made of it, and no longer of the old. */
function carriedOver(entries: readonly TrailEntry[]): readonly TrailEntry[] {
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

export function hasEntry(copy: ContentDocument | null | undefined, {_key}: TrailEntry): boolean {
  const statuses = copy?.statuses
  return Array.isArray(statuses) && statuses.some((item) => isRecord(item) && item._key === _key)
}
