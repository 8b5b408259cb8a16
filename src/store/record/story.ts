import {isPublishedId} from '@sanity/client/csm'

import {saysNewRound} from '../../engine/trail/replay'
import {isTrailEntry, type RecordEntry} from './record'

/** What happened to one copy in one round. */
export interface Chapter {
  /** Absent for what happened outside any round, such as a publish that skipped the workflow. */
  readonly round?: number
  readonly release?: string
  /** Oldest first. */
  readonly entries: RecordEntry[]
}

/** A document's entries by round, with a draft's kept apart from a version's. The latest to change comes last. */
export function chaptersOf(entries: readonly RecordEntry[]): Chapter[] {
  const chapters = new Set<Chapter>()
  const open = new Map<string | undefined, Chapter>()
  /** Where the live copy's story goes on. */
  let live: Chapter | undefined
  for (const entry of entries) {
    const {event, release, round} = entry
    const current = open.get(release)
    const isOfLive = event === 'unpublish' || event === 'delete'
    const goesOn = isTrailEntry(entry)
      ? !saysNewRound(entry) && current?.round === round
      : !(event === 'publish' && isPublishedId(entry.copy ?? ''))
    const chapter = (isOfLive ? (live ?? current) : goesOn && current) || {
      round,
      release,
      entries: [],
    }
    chapter.entries.push(entry)
    chapters.delete(chapter)
    chapters.add(chapter)
    const isDraftOfLive = !release && !goesOn && isTrailEntry(entry) && !saysNewRound(entry)
    if (event === 'publish' || (isDraftOfLive && live && round === live.round)) live = chapter
    if (event === 'discard') open.delete(release)
    else if (isTrailEntry(entry)) open.set(release, chapter)
  }
  return [...chapters]
}

/** How long each round took from its first submission until it was published. */
export function timesToPublish(entries: readonly RecordEntry[]): number[] {
  const submitted = new Map<string | undefined, RecordEntry>()
  return entries.flatMap((entry) => {
    const {event, release, submits, completedAt} = entry
    if (saysNewRound(entry) || event === 'discard') submitted.delete(release)
    if (submits && !submitted.has(release)) submitted.set(release, entry)
    if (event !== 'publish' || isPublishedId(entry.copy ?? '')) return []
    // A version may have been copied from a draft that was submitted already.
    const submission = submitted.get(release) ?? submitted.get(undefined)
    submitted.delete(submission?.release)
    return submission ? Date.parse(completedAt) - Date.parse(submission.completedAt) : []
  })
}
