import type {DecideInPlace} from './command'
import {granted} from './decision'
import {newEntry} from './newEntry'

export const noteReplacement: DecideInPlace<'noteReplacement'> = (
  situation,
  {reason},
  context,
  place,
) => granted(situation, newEntry(situation, context, place, {event: 'replace', reason}))
