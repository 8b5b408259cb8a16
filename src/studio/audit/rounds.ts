import type {Workflow} from '../../engine/definition/workflow'
import {isArrival, type TrailEntry} from '../../engine/trail/entry'
import {roundsOf} from '../../engine/trail/replay'

export interface ListedRound {
  readonly number: number
  readonly entries: readonly TrailEntry[]
}

/** The newest `count` entries, newest first, in their rounds. */
export function latestRounds(
  workflow: Workflow | undefined,
  entries: readonly TrailEntry[],
  count: number,
): ListedRound[] {
  let toSkip = entries.length - count
  let previous: TrailEntry | undefined
  const rounds = roundsOf(workflow, entries).map((round, at) => {
    const listed: TrailEntry[] = []
    for (const entry of round) {
      // Older entries do not say where they came from: it is where the one before left off.
      const fromLabel = entry.fromLabel ?? (entry.event ? undefined : previous?.statusLabel)
      if (toSkip-- <= 0) listed.unshift({...entry, fromLabel})
      if (isArrival(entry)) previous = entry
    }
    return {number: at + 1, entries: listed}
  })
  return rounds.filter((round) => round.entries.length > 0).reverse()
}
