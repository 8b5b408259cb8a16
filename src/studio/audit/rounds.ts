import {beginsRound, isArrival, type TrailEntry} from '../../engine/trail/entry'

export interface ListedRound {
  readonly number: number
  readonly entries: readonly TrailEntry[]
}

/** The newest `count` entries, newest first, in their rounds. */
export function latestRounds(entries: readonly TrailEntry[], count: number): ListedRound[] {
  const rounds: {number: number; entries: TrailEntry[]}[] = []
  let previous: TrailEntry | undefined
  entries.forEach((entry, index) => {
    if (index === 0 || beginsRound(entry)) rounds.push({number: rounds.length + 1, entries: []})
    // Older entries do not say where they came from: it is where the one before left off.
    const fromLabel = entry.fromLabel ?? (entry.event ? undefined : previous?.statusLabel)
    if (index >= entries.length - count) rounds.at(-1)?.entries.unshift({...entry, fromLabel})
    if (isArrival(entry)) previous = entry
  })
  return rounds.filter((round) => round.entries.length > 0).reverse()
}
