import type {Workflow} from '../definition/workflow'
import type {Refusal, Refusals} from '../refusal'
import {after, type Situation} from '../situation'
import type {TrailEntry} from '../trail/entry'
import type {ContentPatch} from './command'

/** What to write, in one transaction. */
export interface Change {
  /** The workflow that the document is in afterwards. */
  readonly workflow: Workflow
  readonly status: string
  /** To append to the trail. Their `tasks` are the tasks owed. */
  readonly entries: readonly TrailEntry[]
  /** Whether the live copy is to be removed. */
  readonly unpublish: boolean
  /** A migration's changes to the content. */
  readonly patch?: ContentPatch
}

/** The change that a command makes, or every reason why it is refused. */
export type Decision =
  {readonly ok: true; readonly change: Change} | {readonly ok: false; readonly refusals: Refusals}

export function refused(...refusals: Refusals): Decision {
  return {ok: false, refusals}
}

export function granted({workflow}: Situation, entry: TrailEntry, unpublish = false): Decision {
  return {ok: true, change: {workflow, status: entry.statusSlug, entries: [entry], unpublish}}
}

/** Refuses if there is any reason to. Only otherwise is the rest worked out. */
export function unless([first, ...rest]: readonly Refusal[], otherwise: () => Decision): Decision {
  return first ? refused(first, ...rest) : otherwise()
}

/** Decides what follows a first decision. If that is refused, so is the whole. */
export function andThen(
  situation: Situation,
  first: Decision,
  decideNext: (afterFirst: Situation) => Decision,
): Decision {
  if (!first.ok) return first
  const next = decideNext(after(situation, first.change.entries))
  if (!next.ok) return next
  const entries = [...first.change.entries, ...next.change.entries]
  return {ok: true, change: {...next.change, entries}}
}
