import {listGate} from '../gates'
import {textOf} from '../json'
import {LIMITS} from '../limits'
import {type Refusal, refusal} from '../refusal'
import {after, type Situation} from '../situation'
import {type Act, type Command, precededBy, refused, type Ruling} from './command'
import {move} from './move'
import {recordArrival} from './record'
import {approve, requestChanges, withdrawApproval} from './review'
import {restart} from './startOver'
import {assign, override, overwrite, recheck, tick} from './work'

/** What a command adds to the trail, or every reason why it cannot. */
export function rule(situation: Situation, given: Command, act: Act): Ruling {
  const command = withPendingReason(situation, given)
  const [fault] = [...listGate(situation, 'statuses'), ...lengthGate(command)]
  if (fault) return refused(fault)

  const {position} = situation
  if (position.state !== 'unstarted') return dispatch(situation, command, act)

  // Opening a document writes nothing, so its first command also records the start.
  const start = recordArrival(situation, act, position.place, {event: 'start'})
  if (command.type === 'start') return {ok: true, entries: [start]}
  return precededBy([start], dispatch(after(situation, [start]), command, act))
}

function dispatch(situation: Situation, command: Command, act: Act): Ruling {
  if (command.type === 'move') return move(situation, act, command)
  if (command.type === 'restart') return restart(situation, act, command)

  const {position} = situation
  if (position.state === 'stranded') return refused(refusal('stranded', {slug: position.slug}))
  const {place} = position
  switch (command.type) {
    case 'start':
      return refused(refusal('already-there', {stage: place.label}))
    case 'approve':
      return approve(situation, act, place, command)
    case 'withdrawApproval':
      return withdrawApproval(situation, act, place, command)
    case 'requestChanges':
      return requestChanges(situation, act, place, command)
    case 'assign':
      return assign(situation, act, place, command)
    case 'tick':
      return tick(situation, act, place, command)
    case 'override':
      return override(situation, act, place, command)
    case 'overwrite':
      return overwrite(situation, act, place, command)
    case 'recheck':
      return recheck(situation, act, place)
  }
}

function withPendingReason({document}: Situation, command: Command): Command {
  if (command.type !== 'move' || textOf(command.reason)) return command
  return {...command, reason: textOf(document.pendingTransitionReason)}
}

function lengthGate(command: Command): Refusal[] {
  const note = 'note' in command ? command.note : undefined
  const length = Math.max(command.reason?.length ?? 0, note?.length ?? 0)
  return length > LIMITS.reason ? [refusal('reason-too-long', {length, max: LIMITS.reason})] : []
}
