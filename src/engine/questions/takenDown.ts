import {fingerprintOf} from '../content/fingerprint'
import {takeDownRequest} from '../gates/takeDown'
import {isLive, type Situation} from '../situation'
import {isTakeDown, openRequest} from '../trail/attention'
import type {TrailEntry} from '../trail/entry'
import {saysNewRound} from '../trail/replay'
import {deadlineOf} from './deadline'

/** A page stays down until a sign-off that is later than its take-down. */
export interface TakenDown {
  /** Who took it down. Absent where that was outside Studio, and no server has noted it. */
  readonly entry?: TrailEntry
  /** The request that it answered. */
  readonly request?: TrailEntry
}

export function takenDown(situation: Situation): TakenDown | undefined {
  if (isLive(situation)) return undefined
  const {entries} = situation.trail
  const unanswered = openRequest(entries)
  if (unanswered) return {request: unanswered}

  const sinceSignOff = lastYesIn(entries) + 1
  const known = entries.findLastIndex(isTakeDown)
  const at =
    known >= sinceSignOff ? known : entries.findLastIndex(({answersRequest}) => answersRequest)
  if (at < sinceSignOff) return undefined
  return {entry: at === known ? entries[at] : undefined, request: openRequest(entries.slice(0, at))}
}

/**
 * The index of the last sign-off, or of the approval that it only passes on: moving a page along is
 * no decision that it should be live. -1 if there is no sign-off.
 */
export function lastYesIn(entries: readonly TrailEntry[]): number {
  const at = entries.findLastIndex(({signOff}) => signOff)
  const start = entries.slice(0, at + 1).findLastIndex(saysNewRound)
  const approval = entries.slice(0, at + 1).findLastIndex(({event}) => event === 'approve')
  return approval > start ? approval : at
}

/** A copy that says just what is live, such as the draft that an assignment makes. */
export function isSameAsLive({
  document,
  live,
  workflow: {ignoreFields},
  digests,
}: Situation): boolean {
  const [ours, theirs] = [document, live].map(
    (copy) => copy && fingerprintOf(copy, ignoreFields, digests),
  )
  return ours === theirs
}

/** Nothing and nobody is prompted to publish a page that is down, or a draft that only asks for that or only plans. */
export function isKeptFromPublishing(situation: Situation): boolean {
  const isOnlyAsking = (takeDownRequest(situation) ?? deadlineOf(situation)) !== undefined
  return takenDown(situation) !== undefined || (isOnlyAsking && isSameAsLive(situation))
}
