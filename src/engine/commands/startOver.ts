import {roleGate} from '../gates'
import {refusal} from '../refusal'
import {stageAfter} from '../route'
import {after, isSignedOff, isUnsigned, type Situation, situationOf} from '../situation'
import type {TrailEntry} from '../trail/entry'
import {type Act, type CommandOf, precededBy, refused, type Ruling} from './command'
import {moveForward} from './moveForward'
import {recordArrival} from './record'

/** Begins a new round, and leaves the document in the first stage. */
export function startOver(
  situation: Situation,
  act: Act,
  command: CommandOf<'move' | 'restart'>,
): Ruling {
  const [first] = situation.workflow.stages
  const fields = {...restartFields(situation), reason: command.reason}
  return {ok: true, entries: [recordArrival(situation, act, first, fields, command)]}
}

/** Begins a new round, and leaves the first stage at once, so that its tasks are not owed. */
export function startOverAnd(
  situation: Situation,
  act: Act,
  proceed: (restarted: Situation) => Ruling,
): Ruling {
  const [first] = situation.workflow.stages
  const entry = recordArrival(situation, act, first, {
    ...restartFields(situation),
    tasks: undefined,
  })
  return precededBy([entry], proceed(after(situation, [entry])))
}

export function restart(situation: Situation, act: Act, command: CommandOf<'restart'>): Ruling {
  const {position, facts, workflow} = situation
  const {place} = position
  const [shut] =
    place?.kind === 'offRamp' ? roleGate(situation, place, act.actor, 'role-to-leave') : []
  if (shut) return refused(shut)
  if (facts.successor) {
    const {trail} = situation
    return startOver(situationOf(facts.successor, situation, {}, {trail}), act, command)
  }
  if (!place) return startOver(situation, act, command)
  if (!isSignedOff(situation)) return refused(refusal('no-restart', {}))
  if (!isUnsigned(situation)) return startOver(situation, act, command)

  // Changed content goes straight into review, if the way there is open.
  const [first] = workflow.stages
  const review = stageAfter(situation, first)
  if (!review || review.publishable) return startOver(situation, act, command)
  const submitted = startOverAnd(situation, act, (restarted) =>
    moveForward(restarted, act, first, review, command),
  )
  return submitted.ok ? submitted : startOver(situation, act, command)
}

/** A restart names where it came from only by label: that place may be gone, or in another workflow. */
function restartFields({position, trail}: Situation): Partial<TrailEntry> & {event: 'restart'} {
  const label =
    position.state === 'placed' ? position.place.label : trail.entries.at(-1)?.statusLabel
  const fromLabel = label ?? (position.state === 'stranded' ? position.slug : undefined)
  return {event: 'restart', fromLabel, fromSlug: undefined, fromKey: undefined}
}
