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

/** A duplicate or a paste brings another document's trail along, which counts for nothing. */
export function readTrail({_id, statuses}: {_id: string; statuses?: unknown}): Trail {
  const id = getPublishedId(_id)
  const stored = readEntries(statuses)
  const foreign = stored.findLastIndex(({documentId = id}) => documentId !== id)
  const entries = stored.slice(foreign + 1)
  return {entries, copied: foreign >= 0 && entries.length === 0}
}

export function hasEntry(copy: ContentDocument | null | undefined, {_key}: TrailEntry): boolean {
  const statuses = copy?.statuses
  return Array.isArray(statuses) && statuses.some((item) => isRecord(item) && item._key === _key)
}
