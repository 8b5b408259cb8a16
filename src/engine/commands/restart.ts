import {offRampGate} from '../gates/role'
import {refusal} from '../refusal'
import {stageAfter} from '../route'
import {isSignedOff, isUnsigned, type Situation, situationOf} from '../situation'
import type {TrailEntry} from '../trail/entry'
import type {CommandContext, Decide, MoveOptions} from './command'
import {andThen, type Decision, granted, refused, unless} from './decision'
import {moveForward} from './moveForward'
import {newArrival} from './newEntry'

export const restart: Decide<'restart'> = (situation, command, context) =>
  unless(offRampGate(situation, context.actor), () => {
    const {position, facts, workflow, trail} = situation
    if (facts.successor) {
      return startOver(situationOf(facts.successor, situation, {}, {trail}), command, context)
    }
    if (!position.place) return startOver(situation, command, context)
    if (!isSignedOff(situation)) return refused(refusal('no-restart', {}))

    // Changed content goes straight into review, if the way there is open.
    const [first] = workflow.stages
    const review = isUnsigned(situation) ? stageAfter(situation, first) : undefined
    if (!review || review.publishable) return startOver(situation, command, context)
    const submitted = startOverAnd(situation, context, (restarted) =>
      moveForward(restarted, command, context, first, review),
    )
    return submitted.ok ? submitted : startOver(situation, command, context)
  })

/** Begins a new round, and leaves the document in the first stage. */
export function startOver(
  situation: Situation,
  command: MoveOptions,
  context: CommandContext,
): Decision {
  const fields = {...restartFields(situation), reason: command.reason}
  const [first] = situation.workflow.stages
  return granted(situation, newArrival(situation, context, first, fields, command))
}

/** Begins a new round, and leaves the first stage at once, so that its tasks are not owed. */
export function startOverAnd(
  situation: Situation,
  context: CommandContext,
  proceed: (restarted: Situation) => Decision,
): Decision {
  const fields = {...restartFields(situation), tasks: undefined}
  const entry = newArrival(situation, context, situation.workflow.stages[0], fields)
  return andThen(situation, granted(situation, entry), proceed)
}

/** A restart names where it came from only by label: that place may be gone, or in another workflow. */
function restartFields({position, trail}: Situation): Partial<TrailEntry> & {event: 'restart'} {
  const label =
    position.state === 'placed' ? position.place.label : trail.entries.at(-1)?.statusLabel
  const fromLabel = label ?? (position.state === 'stranded' ? position.slug : undefined)
  return {event: 'restart', fromLabel, fromSlug: undefined, fromKey: undefined}
}
