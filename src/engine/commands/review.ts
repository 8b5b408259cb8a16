import {approversOf, reviewRefusals} from '../approvals'
import {findPlace, isReviewStage, type Place} from '../definition/workflow'
import {refusal} from '../refusal'
import {nextStage} from '../route'
import {after, type Situation} from '../situation'
import {type Act, type CommandOf, precededBy, refused, type Ruling, unless} from './command'
import {moveForward} from './moveForward'
import {reasonGate, record} from './record'
import {stepBack} from './stepBack'

export function approve(
  situation: Situation,
  act: Act,
  place: Place,
  command: CommandOf<'approve'>,
): Ruling {
  if (place.kind !== 'stage' || place.requiredApprovals === 0) {
    return refused(refusal('no-review-here', {stage: place.label}))
  }
  const repeated = approversOf(situation, place).includes(act.actor.id)
  const approval = unless(
    repeated ? [refusal('already-approved', {})] : reviewRefusals(situation, place, act.actor),
    () =>
      record(situation, act, place, {
        event: 'approve',
        reason: command.reason,
        fingerprint: situation.fingerprint(),
      }),
  )
  if (!approval.ok || !command.advance) return approval

  const approved = after(situation, approval.entries)
  const next = nextStage(approved)
  if (!next) return approval
  const {note, assignees} = command
  return precededBy(approval.entries, moveForward(approved, act, place, next, {note, assignees}))
}

export function withdrawApproval(
  situation: Situation,
  act: Act,
  place: Place,
  {reason}: CommandOf<'withdrawApproval'>,
): Ruling {
  const hasApproved = situation.round.approvals.some(
    (given) => given.place === place && given.entry.completedBy.userId === act.actor.id,
  )
  return unless(hasApproved ? [] : [refusal('nothing-to-do', {})], () =>
    record(situation, act, place, {event: 'withdrawApproval', reason}),
  )
}

export function requestChanges(
  situation: Situation,
  act: Act,
  place: Place,
  {reason, to: slug}: CommandOf<'requestChanges'>,
): Ruling {
  const {workflow} = situation
  // Outside review it is a plain step back, which must not be a way around `forwardOnly`.
  if (place.kind !== 'stage' || (workflow.forwardOnly && !isReviewStage(place))) {
    return refused(refusal('no-review-here', {stage: place.label}))
  }
  const to = slug === undefined ? workflow.stages[0] : findPlace(workflow, slug)
  if (!to) return refused(refusal('unknown-stage', {slug: slug ?? ''}))
  if (to.kind !== 'stage' || to.index >= place.index) {
    return refused(refusal('not-earlier', {stage: place.label}))
  }
  const shut = [...reviewRefusals(situation, place, act.actor), ...reasonGate(reason)]
  return stepBack(situation, act, to, 'requestChanges', {reason}, shut)
}
