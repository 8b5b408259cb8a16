import {confirmersOf, needsConfirming} from '../gates/confirmation'
import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const confirm: DecideInPlace<'confirm'> = (situation, {reason}, context, place) => {
  if (place.kind !== 'stage' || !needsConfirming(situation, place))
    return refused(refusal('nothing-to-do', {}))
  if (!confirmersOf(situation, place).includes(context.actor.id))
    return refused(refusal('submitter-confirms', {}))
  const fields = {event: 'confirm', reason, fingerprint: situation.fingerprint()} as const
  return granted(situation, newEntry(situation, context, place, fields))
}
