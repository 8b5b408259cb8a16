import {type Approver, asApprover, missingRoles, shortfallOf} from '../definition/quorum'
import {
  type Actor,
  hasUnlisted,
  isAdmitted,
  mayAnswer,
  mayReview,
  roleLabels,
} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {type Approval, approversIn, guestIdIn, isOwnSubmission, personOf} from '../trail/round'
import {wasPublished} from '../trail/trail'
import type {List} from '../wording'

/** A stage is left once enough different people, in the right roles, have approved this content in it. */
export function approvalsGate(situation: Situation, stage: Stage): Refusal[] {
  const {given, required, roles} = quorumOf(situation, stage)
  if (given === required) return []
  const details = {stage: stage.label, given, required, count: required - given}
  return roles
    ? [refusal('roles-missing', {stage: stage.label, roles})]
    : [refusal('approvals-missing', details)]
}

/** How near a stage is to its quorum. */
export interface Quorum {
  /** The approvals that count toward it, which are never more than it needs. */
  readonly given: number
  readonly required: number
  /** The roles that are missing: all of them, or any one of them. */
  readonly roles?: List
}

export function quorumOf(situation: Situation, stage: Stage): Quorum {
  const approvers = approvalsOf(situation, stage)
  const shortfall = shortfallOf(stage, approvers)
  const labels = roleLabels(situation.workflow, missingRoles(stage, approvers))
  const roles = labels.length > shortfall ? labels : labels.length > 0 ? {all: labels} : undefined
  return {given: stage.requiredApprovals - shortfall, required: stage.requiredApprovals, roles}
}

function approvalsOf(situation: Situation, stage: Stage): Approver[] {
  // A fingerprint costs a hash of the content, which most documents have no approval to compare with.
  // Stryker disable next-line all
  const hasAny = situation.round.approvals.length > 0
  return hasAny ? approversIn(situation.round, stage, situation.fingerprint()) : []
}

/** The different people whose approval of this content counts in a stage. */
export function approversOf(situation: Situation, stage: Stage): string[] {
  return approvalsOf(situation, stage).map(({userId}) => userId)
}

export function hasApproved(situation: Situation, stage: Stage, actor: Actor): boolean {
  const ids = [
    personOf(situation.round, actor.id),
    guestIdIn(situation.workflow, situation.round, actor),
  ]
  return approversOf(situation, stage).some((id) => ids.includes(id))
}

export function hasQuorum(situation: Situation, stage: Stage): boolean {
  return shortfallOf(stage, approvalsOf(situation, stage)) === 0
}

/** Whether this person's approval would bring the stage nearer to its quorum. */
export function isNeededFrom(situation: Situation, stage: Stage, actor: Actor): boolean {
  return isNeededIn(situation, stage, asApprover(situation.workflow, stage, actor).roles)
}

/** The same, for someone with these roles. */
export function isNeededIn(situation: Situation, stage: Stage, roles: readonly string[]): boolean {
  const approvers = approvalsOf(situation, stage)
  return shortfallOf(stage, [...approvers, {roles}]) < shortfallOf(stage, approvers)
}

/** Why this person can neither approve nor request changes in a stage. */
export function reviewRefusals(situation: Situation, stage: Stage, actor: Actor): Refusal[] {
  const {workflow} = situation
  const refusals: Refusal[] = []
  if (isOwnSubmission(situation.round, stage, actor.id)) refusals.push(refusal('self-approval', {}))
  if (isAdmitted(workflow, actor, stage.approverRoles) && !mayReview(workflow, stage, actor)) {
    refusals.push(refusal('not-named', {stage: stage.label}))
  } else if (!mayReview(workflow, stage, actor)) {
    const roles = roleLabels(workflow, stage.approverRoles)
    refusals.push(refusal('role-to-review', {roles, stage: stage.label}))
  }
  return refusals
}

/** Those of some people whose approval the stage still needs, and who could give it. */
export function possibleApprovers<Person extends Actor>(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): Person[] {
  return ableAmong(situation, stage, people).filter((person) =>
    isNeededFrom(situation, stage, person),
  )
}

function ableAmong<Person extends Actor>(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): Person[] {
  return people.filter(
    (person) =>
      mayAnswer(situation.workflow, person) &&
      !hasApproved(situation, stage, person) &&
      reviewRefusals(situation, stage, person).length === 0,
  )
}

/** Whether the stage would have its quorum, were all of these people to approve who can. */
export function areEnough(situation: Situation, stage: Stage, people: readonly Actor[]): boolean {
  const more = ableAmong(situation, stage, people).map((person) =>
    asApprover(situation.workflow, stage, person),
  )
  return shortfallOf(stage, [...approvalsOf(situation, stage), ...more]) === 0
}

/** The approvals that an edit has voided before they were published, and that their givers have not renewed. */
export function voidedApprovals(situation: Situation): Approval[] {
  const {workflow, position, round, fingerprint} = situation
  return round.approvals.filter(({place, entry}) => {
    if (
      place.kind !== 'stage' ||
      entry.fingerprint === fingerprint() ||
      wasPublished(situation, entry)
    )
      return false
    const isReached = workflow.stages.slice(place.index).some((later) => later === position.place)
    const matters =
      place === position.place || (isReached && workflow.reviewEdits && !place.allowLaterEdits)
    return (
      matters && !approversOf(situation, place).includes(personOf(round, entry.completedBy.userId))
    )
  })
}

/** Whether too few people are left who could give a stage's approvals. */
export function isOutOfApprovers(
  situation: Situation,
  stage: Stage,
  people: readonly Actor[],
): boolean {
  return (
    !hasUnlisted(situation.workflow, stage.approverRoles) && !areEnough(situation, stage, people)
  )
}
