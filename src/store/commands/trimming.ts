import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {type Edit, withPackedDigests} from '../../engine/content/edit'
import {recordsOf, textsOf, withoutFields} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import {readEntries, type TrailEntry} from '../../engine/trail/entry'
import {trimOf} from '../../engine/trail/trim'
import {chainOf} from '../evidence/chain'
import {recordIdOf} from '../record/record'

/** An entry that is younger may be in the record, and not show in a query yet. */
const SHOWS_WITHIN_MS = 10_000

/**
 * The edit, made to drop the entries that `trimTrail` leaves to the record. `edited` is the copy with
 * all of its entries and the new ones, and `after` its situation.
 */
export function trimmed(
  edit: Edit,
  edited: ContentDocument,
  after: Situation,
): Edit & {readonly dropped?: readonly TrailEntry[]} {
  const added = after.trail.entries.slice(-edit.append.length)
  const trim = trimOf(after, added)
  const stored = recordsOf(edited.statuses)
  const entries = readEntries(stored)
  // What is no entry is in no record either.
  if (!trim || entries.length !== Object(edited.statuses).length) return edit

  const chain = chainOf(edited)
  const cut = entries.length - chain.length + trim.count
  const earlier = {...trim.earlier, link: chain[trim.count - 1]?.id}
  const kept = entries.slice(cut).map(({digests, liveDigests}, at) => ({
    ...withoutFields(stored[cut + at] ?? {}, ['earlier', 'digests', 'liveDigests']),
    ...(at === 0 && {earlier}),
    ...(digests && {digests}),
    ...(liveDigests && {liveDigests}),
  }))
  const dropped = chain.slice(0, trim.count).map(({entry}) => entry)
  return {
    ...edit,
    trail: withPackedDigests(kept, undefined),
    dropped,
    record: edit.record?.map((entry, at, all) =>
      at === all.length - 1 ? {...entry, dropped: dropped.map(({_key}) => _key)} : entry,
    ),
  }
}

/** Whether the record has these entries, asked without fetching it. In doubt, it has to be read. */
export async function isKnownToHave(
  client: SanityClient,
  documentId: string,
  entries: readonly TrailEntry[],
): Promise<boolean> {
  const shown = new Set(
    textsOf(
      await client.fetch(
        '*[_id == $id][0].entries[_key in $keys]._key',
        {id: recordIdOf(documentId), keys: entries.map(({_key}) => _key)},
        {perspective: 'raw', tag: 'workflows.record'},
      ),
    ),
  )
  const lastShown = entries.findLastIndex(({_key}) => shown.has(_key))
  return entries.every(
    ({_key, recorded, completedAt}, at) =>
      shown.has(_key) ||
      (at > lastShown &&
        recorded &&
        Math.abs(Date.now() - Date.parse(completedAt)) < SHOWS_WITHIN_MS),
  )
}
