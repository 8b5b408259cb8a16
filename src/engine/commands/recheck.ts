import {publishRefusals} from '../gates/table'
import type {DecideInPlace} from './command'
import {granted, unless} from './decision'
import {newEntry} from './newEntry'

export const recheck: DecideInPlace<'recheck'> = (situation, _command, context, place) =>
  unless(publishRefusals(situation), () =>
    granted(situation, newEntry(situation, context, place, {event: 'recheck'})),
  )
