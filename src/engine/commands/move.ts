import type {Actor} from '../definition/roles'
import {findPlace, isReviewStage, type Place} from '../definition/workflow'
import {waysBack} from '../gates/owed'
import {offRampGate, roleRefusals} from '../gates/role'
import {needsReview} from '../gates/signOff'
import {unpublishRefusals} from '../gates/table'
import {refusal, type Refusal} from '../refusal'
import {returnStage, stageAfter} from '../route'
import {isSignedOff, type Situation} from '../situation'
import type {Command, Decide} from './command'
import {granted, refused, unless} from './decision'
import {moveForward} from './moveForward'
import {newArrival} from './newEntry'
import {reasonRefusals} from './reason'
import {startOver, startOverAnd} from './restart'
import {stepBack} from './stepBack'

export const move: Decide<'move'> = (situation, command, context) => {
  const from = situation.position.place
  const to = findPlace(situation.workflow, command.to)
  if (!to) return refused(refusal('unknown-stage', {slug: command.to}))
  if (to === from) return refused(refusal('already-there', {stage: to.label}))

  if (!from || isReviewAgain(situation, to)) {
    return to === situation.workflow.stages[0]
      ? startOver(situation, command, context)
      : startOverAnd(situation, context, (restarted) => move(restarted, command, context))
  }
  if (from.kind === 'offRamp' || to.kind === 'offRamp') {
    const refusals = offRampRefusals(situation, command, context.actor, from, to)
    if (to.kind === 'stage' && to.index < returnStage(situation).index) {
      return stepBack(situation, command, context, {to, event: 'move', refusals})
    }
    const unpublish = to.kind === 'offRamp' && to.unpublishOnEntry
    const takesDown = (unpublish && Boolean(situation.live)) || undefined
    const fields = {event: 'move', reason: command.reason, takesDown} as const
    return unless(refusals, () =>
      granted(situation, newArrival(situation, context, to, fields, command), unpublish),
    )
  }
  if (to.index > from.index) return moveForward(situation, command, context, from, to)

  const takesBack = to.index === 0 && isSubmitter(situation, context.actor)
  const isAllowed =
    !situation.workflow.forwardOnly || takesBack || waysBack(situation, context.actor).includes(to)
  return stepBack(situation, command, context, {
    to,
    event: takesBack && canWithdraw(situation, context.actor) ? 'withdraw' : 'move',
    refusals: isAllowed ? [] : [refusal('forward-only', {})],
  })
}

/** Whether going back to the first stage would take back this person's own submission. */
export function canWithdraw(situation: Situation, actor: Actor): boolean {
  return isSubmitter(situation, actor) && !isSignedOff(situation)
}

function isSubmitter({workflow, position, round}: Situation, actor: Actor): boolean {
  return (
    position.place?.kind === 'stage' &&
    position.place.index > 0 &&
    round.submitters.has(actor.id) &&
    workflow.stages.some(isReviewStage)
  )
}

/** Under `forwardOnly`, content that needs review may still begin again. */
function isReviewAgain(situation: Situation, to: Place): boolean {
  const {forwardOnly, stages} = situation.workflow
  if (!forwardOnly || to.publishable || !needsReview(situation)) return false
  return to === stages[0] || to === stageAfter(situation, stages[0])
}

function offRampRefusals(
  situation: Situation,
  {reason}: Command,
  actor: Actor,
  from: Place,
  to: Place,
): Refusal[] {
  const leaving = offRampGate(situation, actor)
  if (to.kind === 'offRamp') {
    const entering = roleRefusals(situation, to, actor, 'role-to-enter')
    const unpublishing = to.unpublishOnEntry ? unpublishRefusals(situation, actor) : []
    return [...leaving, ...entering, ...unpublishing, ...reasonRefusals(reason)]
  }
  const furthest = returnStage(situation)
  if (to.index <= furthest.index) return leaving
  return [...leaving, refusal('return-first', {offRamp: from.label, stage: furthest.label})]
}
