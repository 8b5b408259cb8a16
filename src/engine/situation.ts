import {isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from './content/document'
import type {DigestCache} from './content/fingerprint'
import {fingerprintIn} from './content/fingerprintIn'
import type {Actor} from './definition/roles'
import type {Workflow} from './definition/workflow'
import type {TaskFacts} from './tasks/task'
import type {TrailEntry} from './trail/entry'
import {type Position, positionOf} from './trail/position'
import {type ReplayCache, roundOf} from './trail/replay'
import {type Round, signOffOf} from './trail/round'
import {readTrail, type Trail} from './trail/trail'

/** The document being judged. */
export interface Subject {
  /** The draft or release version, or the live copy when there is nothing else. */
  readonly document: ContentDocument
  /** The live copy, if there is one. */
  readonly live?: ContentDocument | null
}

/** Studio's field comments on one copy: the ids of the open threads, or why those cannot be known. */
export type CommentFacts =
  | {readonly source: 'comments'; readonly open: readonly string[]}
  | {readonly source: 'off' | 'elsewhere' | 'unavailable'}

/** What the rules need to know from outside the document. What is left out opens no gate. */
export interface Facts {
  readonly tasks?: TaskFacts
  readonly comments?: CommentFacts
  /** The result of each GROQ condition, by its text. Null is neither true nor false. */
  readonly conditions?: ReadonlyMap<string, boolean | null>
  /** Whether the document fails its own validation. Only Studio can know. */
  readonly invalid?: boolean
  /** The project's people, for what falls to others when nobody has a role. */
  readonly members?: readonly Actor[]
  /** Another workflow, which the content has come to select in the middle of a round. */
  readonly successor?: Workflow
}

/** A document in a workflow, read once so that many questions can be asked of it. */
export interface Situation extends Subject {
  readonly workflow: Workflow
  readonly facts: Facts
  readonly trail: Trail
  readonly position: Position
  readonly round: Round
  /** As the trail knows this content. Computed on first use, which most workflows never come to. */
  readonly fingerprint: () => string
  readonly digests: DigestCache
}

/** Work that a caller with immutable documents can carry from one keystroke to the next. */
export interface Reuse {
  readonly trail?: Trail
  readonly digests?: DigestCache
  readonly replays?: ReplayCache
}

export function situationOf(
  workflow: Workflow,
  {document, live}: Subject,
  facts: Facts,
  {trail = readTrail(document), digests = new WeakMap(), replays}: Reuse = {},
): Situation {
  const position = positionOf(workflow, document.status, trail)
  let fingerprint: string | undefined
  return {
    workflow,
    document,
    live,
    facts,
    trail,
    position,
    round: roundOf(
      workflow,
      position.state === 'placed' ? trail.entries : [],
      trail.trusted,
      replays,
    ),
    fingerprint: () =>
      (fingerprint ??= fingerprintIn(trail.entries, document, workflow.ignoreFields, digests)),
    digests,
  }
}

export function withFacts(situation: Situation, facts: Facts): Situation {
  return {...situation, facts: {...situation.facts, ...facts}}
}

/** The slug of the place that the document is in, or is stranded in. */
export function slugOf({position}: Situation): string {
  return position.state === 'stranded' ? position.slug : position.place.slug
}

/** The situation once more entries have been added to the trail. */
export function after(situation: Situation, entries: readonly TrailEntry[]): Situation {
  const last = entries.at(-1)
  if (!last) return situation
  const {workflow, document, live, facts, trail, digests} = situation
  return situationOf(workflow, {document: {...document, status: last.statusSlug}, live}, facts, {
    trail: {...trail, entries: trail.entries.concat(entries), copied: false},
    digests,
  })
}

/** The entry that brought the document to where it is. Older data may have none. */
export function arrivalOf({round, position}: Situation): TrailEntry | undefined {
  return round.visit && round.visit.place === position.place ? round.visit.entry : undefined
}

/** Whether the round has reached its sign-off, published or not. Older data has no entry for it. */
export function isSignedOff({round, position}: Situation): boolean {
  const stage = position.place?.kind === 'stage' ? position.place : round.lastStage
  return (
    signOffOf(round) !== undefined || (stage !== undefined && stage.publishable && stage.index > 0)
  )
}

/** Under `reviewEdits`: the content is not what was last signed off, if anything was. */
export function isUnsigned({workflow, round, fingerprint}: Situation): boolean {
  return workflow.reviewEdits && signOffOf(round)?.fingerprint !== fingerprint()
}

/** This very content was let past every stage. */
export function isBypassed({round, fingerprint}: Situation): boolean {
  const signOff = signOffOf(round)
  return signOff?.event === 'bypass' && signOff.fingerprint === fingerprint()
}

/** A copy that is changed in place is its own live copy. */
export function isLive({document, live}: Subject): boolean {
  return Boolean(live) || isPublishedId(document._id)
}
