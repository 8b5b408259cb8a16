import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

// What the server or the door has to tell of a document. It opens no gate.

export const noteReplacement: DecideInPlace<'noteReplacement'> = (
  situation,
  {reason},
  context,
  place,
) => granted(situation, newEntry(situation, context, place, {event: 'replace', reason}))

export const notePublishFailure: DecideInPlace<'notePublishFailure'> = (
  situation,
  {reason},
  context,
  place,
) => granted(situation, newEntry(situation, context, place, {event: 'publishFailure', reason}))

/** The record has this take-down as an entry of its own, whose key is the command's id. */
export const noteTakeDown: DecideInPlace<'noteTakeDown'> = (
  situation,
  {reason, at},
  context,
  place,
) => {
  const fields = {
    event: 'takeDown',
    reason,
    _key: context.commandId,
    completedAt: at ?? context.now,
  } as const
  return situation.position.state === 'placed'
    ? granted(situation, newEntry(situation, context, place, fields))
    : refused(refusal('nothing-to-do', {}))
}
