import {
  type Actor,
  canEdit,
  hasUnlisted,
  isAdmitted,
  isGuest,
  mayReview,
  roleLabels,
} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {type Approval, approversIn, isOwnSubmission} from '../trail/round'
import {hasEntry} from '../trail/trail'

/** A stage is left once enough different people have approved this content in it. */
export function approvalsGate(situation: Situation, stage: Stage): Refusal[] {
  const {label, requiredApprovals: required} = stage
  const given = approversOf(situation, stage).length
  return given >= required ? [] : [refusal('approvals-missing', {stage: label, given, required})]
}

/** The different people whose approval counts in a stage, for this content or the one given. */
export function approversOf(situation: Situation, stage: Stage, fingerprint?: string): string[] {
  const hasAny = situation.round.approvals.length > 0
  return hasAny ? approversIn(situation.round, stage, fingerprint ?? situation.fingerprint()) : []
}

export function hasQuorum(situation: Situation, stage: Stage): boolean {
  return approversOf(situation, stage).length >= stage.requiredApprovals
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

/** Those of some people who could still add an approval. */
export function possibleApprovers<Person extends Actor>(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): Person[] {
  const approvers = approversOf(situation, stage)
  return people.filter(
    (person) =>
      (canEdit(person) || isGuest(person)) &&
      !approvers.includes(person.id) &&
      reviewRefusals(situation, stage, person).length === 0,
  )
}

/** The approvals that an edit has voided before they were published, and that their givers have not renewed. */
export function voidedApprovals(situation: Situation): Approval[] {
  const {workflow, position, round, live, fingerprint} = situation
  return round.approvals.filter(({place, entry}) => {
    if (place.kind !== 'stage' || entry.fingerprint === fingerprint() || hasEntry(live, entry))
      return false
    const isBehind = position.place?.kind === 'stage' && place.index < position.place.index
    const matters =
      place === position.place || (isBehind && workflow.reviewEdits && !place.allowLaterEdits)
    return matters && !approversOf(situation, place).includes(entry.completedBy.userId)
  })
}

/** Whether too few people are left who could give a stage's approvals. */
export function isOutOfApprovers(
  situation: Situation,
  stage: Stage,
  people: readonly Actor[],
): boolean {
  if (hasUnlisted(situation.workflow, stage.approverRoles)) return false
  return (
    approversOf(situation, stage).length + possibleApprovers(situation, stage, people).length <
    stage.requiredApprovals
  )
}
