import {findPlace, isReviewStage, type Place, type Stage} from '../definition/workflow'
import {roleGate, signOffGate} from '../gates'
import {needsReview} from '../publishing'
import {type Refusal, refusal} from '../refusal'
import type {Actor} from '../roles'
import {returnStage, stageAfter, waysBack} from '../route'
import {hasRoundEnded, type Situation} from '../situation'
import type {TrailEntry} from '../trail/entry'
import {type Act, type CommandOf, refused, type Ruling, unless} from './command'
import {moveForward} from './moveForward'
import {reasonGate, recordArrival} from './record'
import {startOver, startOverAnd} from './startOver'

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
    return unless(offRampRefusals(situation, act.actor, from, to, command.reason), () => {
      const goesBack = to.kind === 'stage' && to.index < returnStage(situation).index
      const fields = goesBack ? stepBackFields(situation, to) : {}
      return recordArrival(
        situation,
        act,
        to,
        {event: 'move', reason: command.reason, ...fields},
        command,
      )
    })
  }
  return to.index > from.index
    ? moveForward(situation, act, from, to, command)
    : moveBack(situation, act, to, command)
}

/** Whether going back to the first stage would take back this person's own submission. */
export function canWithdraw(situation: Situation, actor: Actor): boolean {
  const {workflow, position, round} = situation
  return (
    position.place?.kind === 'stage' &&
    position.place.index > 0 &&
    round.submitters.has(actor.id) &&
    workflow.stages.some(isReviewStage) &&
    !hasRoundEnded(situation)
  )
}

function moveBack(situation: Situation, act: Act, to: Stage, command: CommandOf<'move'>): Ruling {
  const withdraws = to.index === 0 && canWithdraw(situation, act.actor)
  const allowed = !situation.workflow.forwardOnly || withdraws || waysBack(situation).includes(to)

  return unless(allowed ? [] : [refusal('forward-only', {})], () => {
    const event = withdraws ? 'withdraw' : 'move'
    const fields = {event, reason: command.reason, ...stepBackFields(situation, to)} as const
    return recordArrival(situation, act, to, fields, command)
  })
}

/** What going back means for the round, whether directly or by way of an off-ramp. */
function stepBackFields(situation: Situation, to: Stage): Pick<TrailEntry, 'newRound' | 'submits'> {
  if (to.publishable) return {}
  const {place} = situation.position
  const from = place?.kind === 'stage' ? place : returnStage(situation)
  const unsigned = signOffGate(situation).length > 0
  const newRound = (unsigned && situation.round.signOff !== undefined) || hasRoundEnded(situation)
  // Sending changed content straight back into review submits it.
  return {newRound, submits: to.index > 0 && (newRound || (unsigned && from.publishable))}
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
