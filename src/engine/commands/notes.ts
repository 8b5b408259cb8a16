import type {DecideInPlace} from './command'
import {granted} from './decision'
import {newEntry} from './newEntry'

// What the server has to tell of a document. It opens no gate.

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
