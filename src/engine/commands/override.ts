import type {Stage} from '../definition/workflow'
import {isHeldByComments} from '../gates/comments'
import {overrideRefusals} from '../gates/tasks'
import {refusal} from '../refusal'
import type {Situation} from '../situation'
import {blockingTasks} from '../tasks/stageTasks'
import type {TrailEntry} from '../trail/entry'
import type {DecideInPlace} from './command'
import {granted, refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

export const override: DecideInPlace<'override'> = (situation, {reason}, context, place) => {
  const overridden = place.kind === 'stage' && overrideOf(situation, [place])
  if (!overridden) return refused(refusal('nothing-to-do', {}))
  return unless(
    [...overrideRefusals(situation, place, context.actor), ...reasonRefusals(reason)],
    () =>
      granted(
        situation,
        newEntry(situation, context, place, {...overridden, event: 'override', reason}),
      ),
  )
}

/** What an entry says of overriding these stages. Nothing if neither tasks nor comments hold any of them. */
export function overrideOf(
  situation: Situation,
  stages: readonly Stage[],
): Pick<TrailEntry, 'override' | 'itemKey'> | undefined {
  if (stages.some((stage) => isHeldByComments(situation, stage)))
    return {override: true, itemKey: 'comments'}
  return stages.some((stage) => blockingTasks(situation, stage).length > 0)
    ? {override: true}
    : undefined
}
