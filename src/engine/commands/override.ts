import {overrideRefusals} from '../gates/tasks'
import {refusal} from '../refusal'
import {blockingTasks} from '../tasks/stageTasks'
import type {DecideInPlace} from './command'
import {granted, refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

export const override: DecideInPlace<'override'> = (situation, {reason}, context, place) => {
  if (place.kind !== 'stage' || blockingTasks(situation, place).length === 0) {
    return refused(refusal('nothing-to-do', {}))
  }
  const fields = {event: 'override', override: true, reason} as const
  return unless(
    [...overrideRefusals(situation, place, context.actor), ...reasonRefusals(reason)],
    () => granted(situation, newEntry(situation, context, place, fields)),
  )
}
