import {refusal} from '../refusal'
import {personOf} from '../trail/round'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const withdrawApproval: DecideInPlace<'withdrawApproval'> = (
  situation,
  {reason},
  context,
  place,
) =>
  situation.round.approvals.some(
    (given) =>
      given.place === place &&
      personOf(situation.round, given.entry.completedBy.userId) === context.actor.id,
  )
    ? granted(situation, newEntry(situation, context, place, {event: 'withdrawApproval', reason}))
    : refused(refusal('nothing-to-do', {}))
