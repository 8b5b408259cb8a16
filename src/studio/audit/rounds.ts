import type {Workflow} from '../../engine/definition/workflow'
import {isArrival, type TrailEntry} from '../../engine/trail/entry'
import {roundsOf} from '../../engine/trail/replay'
import {readTrail} from '../../engine/trail/trail'
import {placedOn, type RecordEntry} from '../../store/record/record'
import {type Chapter, chaptersOf} from '../../store/record/story'

/** A copy's trail as a record would have it. Older entries say neither their round nor where they came from. */
export function numbered(
  workflow: Workflow | undefined,
  copy: {_id: string; statuses?: unknown},
): RecordEntry[] {
  const {entries} = readTrail(copy)
  const hasRounds = entries.some(({event}) => event)
  let previous: TrailEntry | undefined
  return roundsOf(workflow, entries).flatMap((round, at) =>
    round.map((entry) => {
      const fromLabel = entry.fromLabel ?? (entry.event ? undefined : previous?.statusLabel)
      if (isArrival(entry)) previous = entry
      return {
        ...entry,
        fromLabel,
        round: hasRounds ? (entry.round ?? at + 1) : undefined,
        late: true,
        ...placedOn(copy._id),
      }
    }),
  )
}

/** The newest `count` entries, newest first, in their rounds. */
export function latestChapters(entries: readonly RecordEntry[], count: number): Chapter[] {
  let left = count
  return chaptersOf(entries)
    .reverse()
    .flatMap((chapter) => {
      const shown = left > 0 ? chapter.entries.slice(-left).reverse() : []
      left -= shown.length
      return shown.length > 0 ? {...chapter, entries: shown} : []
    })
}
