import {liveCopyAsKnown} from '../content/liveChanges'
import {deadlineOf} from '../questions/deadline'
import {type Situation, situationOf} from '../situation'
import {openRequest, unseenBypasses} from './attention'
import type {Earlier, TrailEntry} from './entry'
import {isBeginning, saysNewRound} from './replay'

/** The entries that a copy no longer needs, and what its rules still have to know of them. */
export interface Trim {
  /** How many, from the first. */
  readonly count: number
  readonly earlier: Omit<Earlier, 'link'>
}

/**
 * Under `trimTrail`, a sign-off drops the rounds before its own. Until then, the reviewers can
 * compare the content with what they approved last time. `signedOff` has the command's entries.
 */
export function trimOf(signedOff: Situation, added: readonly TrailEntry[]): Trim | undefined {
  const {workflow, round, trail} = signedOff
  if (!workflow.trimTrail || !workflow.keepRecord || !added.some(({signOff}) => signOff))
    return undefined
  // A step back leaves the stages behind it passed, which only the round before can show.
  const owesNothing = !workflow.reviewEdits && round.waysIn.size + round.waysOut.size === 0
  const begins = owesNothing ? saysNewRound : isBeginning
  // How far a return from an off-ramp could go, only the round before can show the watchdog.
  const returns = ({fromSlug, statusSlug}: TrailEntry): boolean =>
    statusSlug !== workflow.stages[0].slug && workflow.offRamps.some(({slug}) => slug === fromSlug)
  const count = countDroppable(trail.entries, (entry) => begins(entry) && !returns(entry), [
    ...round.signOffs.map(({entry}) => entry),
    ...added,
  ])
  if (count === 0) return undefined

  // After a change of `ignoreFields`, the content may go by a name that an earlier round gave it.
  const kept = {...trail, entries: trail.entries.slice(count)}
  const trimmed = situationOf(workflow, signedOff, {}, {...signedOff, trail: kept})
  if (trimmed.fingerprint() !== signedOff.fingerprint()) return undefined
  const deadline = deadlineOf(trimmed) ? undefined : deadlineOf(signedOff)
  return {count, earlier: {...liveCopyAsKnown(signedOff, count), ...(deadline && {deadline})}}
}

/** The entries before the last round that `begins`, unless one is still `needed` or waits for someone. */
export function countDroppable(
  entries: readonly TrailEntry[],
  begins: (entry: TrailEntry) => boolean = saysNewRound,
  needed: readonly TrailEntry[] = [],
): number {
  const staying = new Set([...needed, ...unseenBypasses(entries), openRequest(entries)])
  const first = entries.findIndex((entry) => staying.has(entry))
  return Math.max(
    entries.findLastIndex((entry, at) => begins(entry) && (first < 0 || at <= first)),
    0,
  )
}
