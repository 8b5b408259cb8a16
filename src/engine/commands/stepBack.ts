import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import {isAdmitted} from '../roles'
import {reachedStage} from '../route'
import {after, isUnsigned, type Situation} from '../situation'
import {beginsRound} from '../trail/round'
import {type Act, type CommandOf, refused, type Ruling, unless} from './command'
import {moveForward} from './moveForward'
import {recordArrival} from './record'

/** Whether going to a stage would take the document back behind a sign-off. */
export function goesBehindSignOff(situation: Situation, to: Stage): boolean {
  return beginsRound(situation.round, reachedStage(situation), to)
}

/**
 * Every way back to an earlier stage ends here: a move, a withdrawal, a request for changes, and
 * the return from an off-ramp. `shut` holds the refusals that are particular to that way.
 */
export function stepBack(
  situation: Situation,
  act: Act,
  to: Stage,
  event: 'move' | 'withdraw' | 'requestChanges',
  command: Omit<CommandOf<'move'>, 'type' | 'to'>,
  shut: readonly Refusal[],
): Ruling {
  const newRound = goesBehindSignOff(situation, to)
  const submits = newRound && to.index > 0
  const fields = {event, reason: command.reason, newRound, submits}
  if (!submits || !isUnsigned(situation)) {
    const admitted =
      to.allowedRoles.length > 0 &&
      (newRound || situation.round.waysIn.has(to)) &&
      isAdmitted(situation.workflow, act.actor, to.allowedRoles)
    return unless(shut, () => recordArrival(situation, act, to, {...fields, admitted}, command))
  }

  const jump = moveForward(afresh(situation, act), act, situation.workflow.stages[0], to, command)
  if (!jump.ok)
    return refused(...jump.refusals, ...shut, refusal('jump-refused', {stage: to.label}))
  const {fingerprint, digests, signOff, override, skipped} = jump.entries.at(-1) ?? {}
  const passed = {fingerprint, digests, signOff, override, skipped}
  return unless(shut, () => recordArrival(situation, act, to, {...fields, ...passed}, command))
}

/** The document as it would be at the start of a round, with no task done. */
function afresh(situation: Situation, act: Act): Situation {
  const restart = recordArrival(situation, act, situation.workflow.stages[0], {event: 'restart'})
  const facts = {...situation.facts, tasks: {source: 'checklist'}} as const
  return after({...situation, facts}, [restart])
}
