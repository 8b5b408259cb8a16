import {deadlineOf} from '../questions/deadline'
import {refusal} from '../refusal'
import {isDay} from '../time/days'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

/** It plans, and no gate reads it. */
export const setDeadline: DecideInPlace<'setDeadline'> = (
  situation,
  {date, reason},
  context,
  place,
) => {
  const deadline = date ?? undefined
  if (deadline !== undefined && !isDay(deadline))
    return refused(refusal('invalid-date', {value: String(deadline)}))
  if (deadline === deadlineOf(situation)) return refused(refusal('nothing-to-do', {}))
  return granted(
    situation,
    newEntry(situation, context, place, {event: 'setDeadline', deadline, reason}),
  )
}
