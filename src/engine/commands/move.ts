import {findPlace, isReviewStage, type Place, type Stage} from '../definition/workflow'
import {roleGate} from '../gates'
import {waysBack} from '../owed'
import {needsReview} from '../publishing'
import {type Refusal, refusal} from '../refusal'
import type {Actor} from '../roles'
import {returnStage, stageAfter} from '../route'
import {isSignedOff, type Situation} from '../situation'
import {type Act, type CommandOf, refused, type Ruling, unless} from './command'
import {moveForward} from './moveForward'
import {reasonGate, recordArrival} from './record'
import {startOver, startOverAnd} from './startOver'
import {stepBack} from './stepBack'

export function move(situation: Situation, act: Act, command: CommandOf<'move'>): Ruling {
  const from = situation.position.place
  const to = findPlace(situation.workflow, command.to)
  if (!to) return refused(refusal('unknown-stage', {slug: command.to}))
  if (to === from) return refused(refusal('already-there', {stage: to.label}))

  if (!from || isReviewAgain(situation, to)) {
    return to === situation.workflow.stages[0]
      ? startOver(situation, act, command)
      : startOverAnd(situation, act, (restarted) => move(restarted, act, command))
  }
  if (from.kind === 'offRamp' || to.kind === 'offRamp') {
    const shut = offRampRefusals(situation, act.actor, from, to, command.reason)
    if (to.kind === 'stage' && to.index < returnStage(situation).index) {
      return stepBack(situation, act, to, 'move', command, shut)
    }
    const fields = {event: 'move', reason: command.reason} as const
    return unless(shut, () => recordArrival(situation, act, to, fields, command))
  }
  return to.index > from.index
    ? moveForward(situation, act, from, to, command)
    : moveBack(situation, act, to, command)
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

function moveBack(situation: Situation, act: Act, to: Stage, command: CommandOf<'move'>): Ruling {
  const takesBack = to.index === 0 && isSubmitter(situation, act.actor)
  const isAllowed =
    !situation.workflow.forwardOnly || takesBack || waysBack(situation, act.actor).includes(to)
  const event = takesBack && canWithdraw(situation, act.actor) ? 'withdraw' : 'move'
  return stepBack(
    situation,
    act,
    to,
    event,
    command,
    isAllowed ? [] : [refusal('forward-only', {})],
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
  actor: Actor,
  from: Place,
  to: Place,
  reason: string | undefined,
): Refusal[] {
  const leaving = from.kind === 'offRamp' ? roleGate(situation, from, actor, 'role-to-leave') : []
  if (to.kind === 'offRamp') {
    return [...leaving, ...roleGate(situation, to, actor), ...reasonGate(reason)]
  }
  const furthest = returnStage(situation)
  if (to.index <= furthest.index) return leaving
  return [...leaving, refusal('return-first', {offRamp: from.label, stage: furthest.label})]
}
