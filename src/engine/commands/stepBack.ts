import {isAdmitted} from '../definition/roles'
import {confirmsEdits, type Stage} from '../definition/workflow'
import {openThreadsOf} from '../gates/comments'
import {type Refusal, refusal} from '../refusal'
import {reachedStage} from '../route'
import {after, isUnsigned, type Situation, withFacts} from '../situation'
import type {TrailEntry} from '../trail/entry'
import {beginsRound} from '../trail/round'
import type {CommandContext, MoveOptions} from './command'
import {type Decision, granted, refused, unless} from './decision'
import {moveForward} from './moveForward'
import {newArrival} from './newEntry'

interface WayBack {
  readonly to: Stage
  readonly event: 'move' | 'withdraw' | 'requestChanges'
  /** Those that are particular to this way back. */
  readonly refusals: readonly Refusal[]
}

/**
 * Every way back to an earlier stage ends here: a move, a withdrawal, a request for changes, and
 * the return from an off-ramp.
 */
export function stepBack(
  situation: Situation,
  command: MoveOptions,
  context: CommandContext,
  {to, event, refusals}: WayBack,
): Decision {
  const {workflow, round} = situation
  const newRound = beginsRound(round, reachedStage(situation), to)
  const submits = newRound && to.index > 0
  const arrive = (passed: Partial<TrailEntry>): Decision =>
    unless(refusals, () => {
      const openThreads =
        (event === 'requestChanges' && openThreadsOf(situation).length) || undefined
      const fields = {...passed, event, openThreads, reason: command.reason, newRound, submits}
      return granted(situation, newArrival(situation, context, to, fields, command))
    })

  if (!submits || !isUnsigned(situation)) {
    const isOwed = to.allowedRoles.length > 0 && (newRound || round.waysIn.has(to))
    return arrive({
      admitted: isOwed && isAdmitted(workflow, context.actor, to.allowedRoles),
      submitted: submits && confirmsEdits(workflow) ? situation.fingerprint() : undefined,
    })
  }
  // Changed content has passed none of the stages before this one.
  const jump = moveForward(afresh(situation, context), command, context, workflow.stages[0], to)
  if (!jump.ok) {
    return refused(...jump.refusals, ...refusals, refusal('jump-refused', {stage: to.label}))
  }
  const {fingerprint, signOff, override, itemKey, skipped} = jump.change.entries.at(-1) ?? {}
  return arrive({fingerprint, signOff, override, itemKey, skipped})
}

/** The document as it would be at the start of a round, with no task done. */
function afresh(situation: Situation, context: CommandContext): Situation {
  const restart = newArrival(situation, context, situation.workflow.stages[0], {event: 'restart'})
  return after(withFacts(situation, {tasks: {source: 'checklist'}}), [restart])
}
