import {changedSince} from '../content/liveChanges'
import type {Actor} from '../definition/roles'
import type {Situation} from '../situation'
import {isJudgement, type TrailEntry} from '../trail/entry'
import {wasPublished} from '../trail/trail'

/** Something that a document's content can be compared with. */
export type Comparison =
  | {readonly kind: 'live'}
  | {
      readonly kind: 'submitted' | 'approved' | 'signed-off'
      readonly entry: TrailEntry
      readonly changed: readonly string[]
    }

/** The most telling first: what this person last saw, if it has changed since and was not published since. */
export function comparisonsFor(situation: Situation, actor: Actor): [Comparison, ...Comparison[]] {
  const judged = situation.trail.entries.filter((entry) => entry.digests && isJudgement(entry))
  const own = judged.findLast(({completedBy}) => completedBy.userId === actor.id)
  const signOff = judged.findLast((entry) => entry.signOff)
  const past = [...new Set([own, signOff])].flatMap((entry) => {
    if (!entry) return []
    const kind =
      entry !== own
        ? 'signed-off'
        : entry.submits || entry.event === 'confirm'
          ? 'submitted'
          : 'approved'
    return {kind, entry, changed: changedSince(situation, entry)} as const
  })
  const first = past.find(
    ({entry, changed}) => changed.length > 0 && !wasPublished(situation, entry),
  )
  const live = {kind: 'live'} as const
  return first ? [first, live, ...past.filter((other) => other !== first)] : [live, ...past]
}
