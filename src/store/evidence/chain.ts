import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {digestOf} from '../../engine/content/fingerprint'
import {recordsOf, type Unchecked} from '../../engine/json'
import {lastListIn, PRIVATE_FIELDS, readEntry, type TrailEntry} from '../../engine/trail/entry'
import {EVENTS} from '../../engine/trail/events'
import type {DigestList} from '../../engine/trail/packing'
import {isBeginning} from '../../engine/trail/replay'
import {ownPartOf} from '../../engine/trail/trail'
import {countDroppable} from '../../engine/trail/trim'

/**
 * An entry, with a digest of it and of all the entries before it. What is known of a link holds in
 * whichever copy it turns up, so nobody has to follow a trail from a draft to a release and back.
 */
export interface Link {
  readonly id: string
  readonly entry: TrailEntry
  readonly previous?: string
}

export type Chain = readonly Link[]

/** A copy's revisions share their stored entries, and often the whole list, so each is read and hashed once. */
const links = new WeakMap<object, {link: Link; previous?: string; list?: DigestList}>()
const chains = new WeakMap<object, {page: string; chain: Chain}>()

export function chainOf(copy: ContentDocument | null | undefined): Chain {
  if (!Array.isArray(copy?.statuses)) return []
  const page = getPublishedId(copy._id)
  const known = chains.get(copy.statuses)
  if (known?.page === page) return known.chain
  const all = linksOf(recordsOf(copy.statuses))
  const chain = all.slice(
    ownPartOf(
      page,
      all.map(({entry}) => entry),
    ),
  )
  chains.set(copy.statuses, {page, chain})
  return chain
}

function linksOf(items: readonly Unchecked[]): Link[] {
  const all: Link[] = []
  let previous: string | undefined
  let list: DigestList | undefined
  items.forEach((item, at) => {
    if (typeof item.statusSlug !== 'string') return
    let known = links.get(item)
    if (!known || known.previous !== previous || known.list !== list) {
      const entry = readEntry(item, item.statusSlug, at, list)
      // A trimmed trail goes on from the last link that it dropped, so its links stay the same.
      known = {link: linkOf(entry, previous ?? entry.earlier?.link), previous, list}
      links.set(item, known)
    }
    all.push(known.link)
    previous = known.link.id
    list = lastListIn(known.link.entry) ?? list
  })
  return all
}

/** What people wrote may be taken out of a trail, and trimming adds `earlier`. */
const UNLINKED: readonly string[] = [...PRIVATE_FIELDS, 'earlier']

function linkOf(entry: TrailEntry, previous: string | undefined): Link {
  const said = Object.entries(entry).filter(([field, value]) => value && !UNLINKED.includes(field))
  return {id: digestOf({...Object.fromEntries(said), previous}), entry, previous}
}

/** How many links two chains begin with that are the same. */
export function sharedLength(a: Chain, b: Chain): number {
  return 1 + a.findLastIndex(({id}, at) => id === b[at]?.id)
}

/** The chain `after` a write, with the links put back that the write dropped as `trimTrail` does. */
export function untrimmed(before: Chain, after: Chain): Chain {
  const dropped = 1 + before.findIndex(({id}) => id === after[0]?.previous)
  if (dropped === 0) return after
  const whole = [...before.slice(0, dropped), ...after]
  const entries = whole.map(({entry}) => entry)
  const signsOff = entries.slice(before.length).some(({signOff, recorded}) => signOff && recorded)
  return signsOff && dropped <= countDroppable(entries) ? whole : after
}

export function opensGates({event = 'move'}: TrailEntry): boolean {
  return EVENTS[event].opensGates
}

/** The links since the last beginning, and since this plugin took the trail over from an older one. */
export function lastRoundOf(chain: Chain): Chain {
  const beginning = chain.findLastIndex(({entry}) => isBeginning(entry))
  return chain.slice(
    Math.max(
      beginning,
      chain.findIndex(({entry}) => entry.event),
      0,
    ),
  )
}

/** Names how far a trail has come in its review, which a migration does not change. */
export function standingOf(chain: Chain): string | undefined {
  return chain.findLast(({entry}) => opensGates(entry) && entry.event !== 'migrate')?.id
}
