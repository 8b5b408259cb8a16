import {idOfAddress} from '../definition/address'
import type {Approver} from '../definition/quorum'
import {isSameRole} from '../definition/roleName'
import {type Actor, guestIdOf, isGuest} from '../definition/roles'
import type {Place, Stage, Workflow} from '../definition/workflow'
import type {TrailEntry} from './entry'

/** One stay in a stage or an off-ramp. */
export interface Visit {
  readonly place: Place
  /** The entry that began it. */
  readonly entry: TrailEntry
  /** The keys of the visits to the same stage that off-ramps paused. Their done tasks stay done. */
  readonly resumes: readonly string[]
}

export interface Approval {
  readonly place: Place
  readonly entry: TrailEntry
}

/** Why the way into or out of a stage was not passed in this round, or holds for one content only. */
export type Exemption =
  /** It holds while the stage does not apply. */
  | {readonly kind: 'skipped'; readonly fingerprint?: never}
  /** It holds while the content is what was signed off. */
  | {
      readonly kind: 'signed-off'
      readonly fingerprint: string | undefined
      readonly approvers: readonly Approver[]
    }

/**
 * What the trail says about the latest round. A round runs from the first stage to a sign-off, and
 * going back behind a sign-off begins the next one. Publishing plays no part in that.
 */
export interface Round {
  readonly number: number
  /** The index in the trail of its first entry. */
  readonly start: number
  /** The last arrival, if its place still exists. */
  readonly visit?: Visit
  /** The stage that the document was last in, which is where an off-ramp leads back to. */
  readonly lastStage?: Stage
  /** The visit to that stage. Older data may have none. */
  readonly stay?: Visit
  /** The entries that were written in that stage. */
  readonly sinceArrival: readonly TrailEntry[]
  /** The visits that no step back has undone. Their tasks still stand. */
  readonly visits: readonly Visit[]
  /** Who submitted, and the index of the stage they submitted from. */
  readonly submitters: ReadonlyMap<string, number>
  /** The member behind each guest's id, where a member who is also a guest has acted. */
  readonly members: ReadonlyMap<string, string>
  /** The approvals that were not withdrawn, for any content. */
  readonly approvals: readonly Approval[]
  /** Under `confirmEdits`: who moved which content forward, or confirmed it. */
  readonly seen: readonly {readonly userId: string; readonly fingerprint: string}[]
  /** The request for changes that no move forward has answered, and whose work it sent back. */
  readonly request?: {readonly entry: TrailEntry; readonly askedOf: readonly string[]}
  /** The content with which each stage was last left forward. */
  readonly leftWith: ReadonlyMap<Stage, string | undefined>
  readonly waysIn: ReadonlyMap<Stage, Exemption>
  readonly waysOut: ReadonlyMap<Stage, Exemption>
  /** The sign-offs that the document has not gone back behind, each with its stage's index. */
  readonly signOffs: readonly {readonly index: number; readonly entry: TrailEntry}[]
}

export function signOffOf({signOffs}: Round): TrailEntry | undefined {
  return signOffs.at(-1)?.entry
}

/** Whether a step goes back behind a sign-off. Older data has such stages without such an entry. */
export function beginsRound({signOffs}: Round, from: Stage, to: Stage): boolean {
  if (to.index >= from.index) return false
  return (from.publishable && !to.publishable) || signOffs.some(({index}) => index > to.index)
}

/** The different people whose approval of some content counts in a stage. */
export function approversIn(
  round: Round,
  stage: Stage,
  fingerprint: string | undefined,
): Approver[] {
  const {approverRoles, approvalFromEach} = stage
  const isAskedFor = (held: string): boolean => approverRoles.some((role) => isSameRole(role, held))
  const approvers = round.approvals
    .filter(({place, entry}) => place === stage && entry.fingerprint === fingerprint)
    // One that was given in roles which the stage no longer asks for is no approval of this stage.
    .filter(({entry}) => approverRoles.length === 0 || (entry.roles?.some(isAskedFor) ?? true))
    .map(({entry}) => ({
      userId: personOf(round, entry.completedBy.userId),
      roles: entry.roles ?? (approverRoles.length === 1 ? approverRoles : []),
    }))
    .filter(({userId}) => userId !== '' && !isOwnSubmission(round, stage, userId))
    // An approval from before the stage asked for roles has to be given again.
    .filter(({roles}) => roles.length > 0 || !approvalFromEach || approverRoles.length === 0)
  return fingerprint === undefined
    ? []
    : [...new Map(approvers.map((one) => [one.userId, one])).values()]
}

/** The id that a member has as a guest: one who is listed, or one who approved in this round and no longer is. */
export function guestIdIn(
  workflow: Workflow,
  {approvals}: Round,
  actor: Actor,
): string | undefined {
  const id = actor.email && !isGuest(actor) ? idOfAddress('guest', actor.email) : undefined
  const hasApproved = approvals.some(({entry}) => entry.completedBy.userId === id)
  return hasApproved ? id : guestIdOf(workflow, actor)
}

/** A guest who is a member is that member. */
export function personOf({members}: Round, userId: string): string {
  return members.get(userId) ?? userId
}

/** The approvers that a stage which the document has left can show for some content. */
export function approversBehind(
  round: Round,
  stage: Stage,
  fingerprint: string | undefined,
): readonly Approver[] {
  const exemption = round.waysOut.get(stage)
  if (exemption?.kind === 'signed-off')
    return exemption.fingerprint === fingerprint ? exemption.approvers : []
  const earlier = stage.allowLaterEdits ? round.leftWith.get(stage) : undefined
  return approversIn(round, stage, earlier ?? fingerprint)
}

export function isOwnSubmission(round: Round, stage: Stage, userId: string): boolean {
  return (
    !stage.allowSelfApproval &&
    (round.submitters.get(personOf(round, userId)) ?? Infinity) < stage.index
  )
}

/** The round as it will be once this member has acted, if they are a guest too. */
export function withMember(round: Round, guestId: string | undefined, userId: string): Round {
  return guestId ? {...round, members: new Map(round.members).set(guestId, userId)} : round
}
