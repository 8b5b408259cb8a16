import {acceptLiveCopy, liveChangeOf} from '../content/liveChanges'
import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

export const overwrite: DecideInPlace<'overwrite'> = (situation, {reason}, context, place) => {
  if (!liveChangeOf(situation)) return refused(refusal('nothing-to-do', {}))
  const fields = {event: 'overwrite', reason, ...acceptLiveCopy(situation)} as const
  return unless(reasonRefusals(reason), () =>
    granted(situation, newEntry(situation, context, place, fields)),
  )
}
