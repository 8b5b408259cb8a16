import {recordsOf, textOf} from '../json'
import type {Situation} from '../situation'
import type {Earlier, TrailEntry} from '../trail/entry'
import {locate} from '../trail/position'
import {signOffOf} from '../trail/round'
import {earlierOf, hasEntry, readTrail} from '../trail/trail'
import type {ContentDocument} from './document'
import {
  differingFields,
  type Digests,
  fieldDigests,
  readDigests,
  storedDigests,
} from './fieldDigests'
import {fingerprintOf} from './fingerprint'

/** What has happened to the live copy since this copy was made. Publishing would undo it. */
export interface LiveChange {
  readonly fields: readonly string[]
  /** How many entries of the live trail this copy lacks. */
  readonly entries: number
}

type Baseline = Pick<TrailEntry, 'liveDigests' | 'liveWhole'>

/** If a copy of an older one goes live after all, publishing over it takes an `overwrite`. */
const MOST_UNPUBLISHED = 8

export function liveChangeOf(situation: Situation): LiveChange | undefined {
  const {document, live} = situation
  if (!live || live === document) return undefined
  const entries = countMissingEntries(situation)
  const theirs = digestsOf(situation, live)
  const recorded = recordedBaseline(situation)
  const baseline = recorded?.liveDigests ? readDigests(recorded.liveDigests) : baselineOf(situation)
  // Digests from before a change of `ignoreFields` differ even where the live copy is as it was.
  const isUntouched = recorded?.liveWhole === fingerprintOf(live, [], situation.digests)
  const moved = isUntouched ? [] : differences(situation, baseline, theirs)
  const overwritten =
    moved.length > 0 ? differences(situation, digestsOf(situation, document), theirs) : []
  const fields = moved.filter((field) => overwritten.includes(field))
  return fields.length + entries > 0 ? {fields, entries} : undefined
}

/** What an entry says in order to accept the live copy as it is now. */
export function acceptLiveCopy(situation: Situation): Partial<TrailEntry> {
  const {live} = situation
  return {...describeBaseline(situation, digestsOf(situation, live)), liveKey: keysOf(live).at(-1)}
}

/** The baseline that a command should record, unless this copy has one already. */
export function baselineToRecord(situation: Situation): Partial<TrailEntry> | undefined {
  return recordedBaseline(situation)
    ? undefined
    : describeBaseline(situation, baselineOf(situation))
}

function describeBaseline(situation: Situation, baseline: Digests): Partial<TrailEntry> {
  const {live, digests} = situation
  const isLive = live && differences(situation, baseline, digestsOf(situation, live)).length === 0
  return {
    liveDigests: storedDigests(baseline),
    ...(isLive && {liveWhole: fingerprintOf(live, [], digests)}),
  }
}

/** What a judgement keeps, so that later changes can be named, and `ignoreFields` can change. */
export function describeContent(
  situation: Situation,
): Pick<TrailEntry, 'digests' | 'whole' | 'ignored'> {
  const {document, workflow, digests: cache} = situation
  const whole = fingerprintOf(document, [], cache)
  const ignored = workflow.ignoreFields.filter(
    (field) => fingerprintOf(document, [field], cache) !== whole,
  )
  return {
    digests: storedDigests(digestsOf(situation, document)),
    ...(ignored.length > 0 && {whole, ignored}),
  }
}

/** The fields that are not as an entry had them. None, if it does not say how they were. */
export function changedSince(situation: Situation, entry: TrailEntry | undefined): string[] {
  return entry?.digests
    ? differences(situation, readDigests(entry.digests), digestsOf(situation, situation.document))
    : []
}

export function changedSinceSignOff(situation: Situation): string[] {
  return changedSince(situation, signOffOf(situation.round))
}

/** A baseline is spent once it has been published: the live copy then is that draft. */
function recordedBaseline({trail, live}: Situation): Baseline | undefined {
  const entry = trail.entries.findLast(
    ({liveDigests, earlier}) => liveDigests ?? earlier?.liveDigests,
  )
  if (!entry || hasEntry(live, entry)) return undefined
  if (entry.liveDigests) return entry
  return entry.earlier?.unpublished?.includes(keysOf(live).at(-1) ?? '') ? undefined : entry.earlier
}

/** What this copy's first `count` entries know of the live copy, for when they are dropped. */
export function liveCopyAsKnown(situation: Situation, count: number): Omit<Earlier, 'link'> {
  const {workflow, live, trail} = situation
  const [dropped, kept] = [trail.entries.slice(0, count), trail.entries.slice(count)]
  const liveKey = countMissingEntries(situation) === 0 ? keysOf(live).at(-1) : undefined
  const publishable = dropped.flatMap(({_key, statusSlug, stageKey, earlier}) => [
    ...(earlier?.unpublished ?? []),
    ...(_key === liveKey || locate(workflow, statusSlug, stageKey)?.publishable ? [_key] : []),
  ])
  const unpublished = publishable.slice(publishable.indexOf(liveKey ?? '') + 1)
  const {liveDigests, liveWhole} =
    (kept.every((entry) => !entry.liveDigests) && recordedBaseline(situation)) || {}
  return {
    ...(liveKey && {liveKey}),
    ...(unpublished.length > 0 && {unpublished: unpublished.slice(-MOST_UNPUBLISHED)}),
    ...(liveDigests && {liveDigests}),
    ...(liveWhole && {liveWhole}),
  }
}

/**
 * The live content that this copy was made from. Nothing is written when a copy is made, so it is
 * told from the last sign-off that both share: a field that only the live copy has changed since
 * was changed behind this one's back.
 */
function baselineOf(situation: Situation): Digests {
  const {document, live, trail, workflow} = situation
  const theirs = digestsOf(situation, live)
  if (!live || live === document) return theirs
  const isStale = countMissingEntries(situation) > 0
  const liveKeys = new Set(keysOf(live))
  const entries = earlierOf(trail) && !isStale ? readTrail(live).entries : trail.entries
  const shared = entries.findLast(({signOff, _key}) => signOff && liveKeys.has(_key))
  const signed = workflow.reviewEdits && shared?.digests ? readDigests(shared.digests) : undefined
  if (isStale) return signed ?? digestsOf(situation, document)
  if (!signed) return theirs

  const ours = digestsOf(situation, document)
  const baseline = new Map(theirs)
  for (const field of differences(situation, signed, theirs)) {
    const digest = signed.get(field)
    if (differences(situation, signed, ours).includes(field)) continue
    if (digest === undefined) baseline.delete(field)
    else baseline.set(field, digest)
  }
  return baseline
}

/** How many entries of the live trail this copy lacks, and has not agreed to overwrite. */
export function countMissingEntries({document, live, trail}: Situation): number {
  const theirs = keysOf(live)
  const ours = keysOf(document)
  const last = theirs.at(-1)
  if (last === ours[theirs.length - 1]) return 0
  if (trail.entries.some(({liveKey}) => liveKey !== undefined && liveKey === last)) return 0
  const earlier = earlierOf(trail)
  if (earlier && [earlier.liveKey, ...(earlier.unpublished ?? []), ...ours].includes(last)) return 0
  const known = new Set(ours)
  return theirs.filter((key) => !known.has(key)).length
}

/**
 * A migration is run on each copy by itself, and what it changed shows in the fields. A take-down,
 * or marking a bypass as seen, holds no other copy up once the record has it.
 */
function keysOf(document: ContentDocument | null | undefined): string[] {
  return recordsOf(document?.statuses)
    .filter(({event}) => event !== 'migrate')
    .filter(({event, recorded}) => !(recorded && (event === 'acknowledge' || event === 'takeDown')))
    .flatMap(({_key}) => textOf(_key) ?? [])
}

function differences({workflow}: Situation, a: Digests, b: Digests): string[] {
  return differingFields(a, b, workflow.ignoreFields)
}

function digestsOf(
  {workflow, digests}: Situation,
  document: ContentDocument | null | undefined,
): Digests {
  return document ? fieldDigests(document, workflow.ignoreFields, digests) : new Map()
}
