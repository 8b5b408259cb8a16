import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newArrival} from './newEntry'

export const start: DecideInPlace<'start'> = (situation, _command, context, place) =>
  situation.position.state === 'unstarted'
    ? granted(situation, newArrival(situation, context, place, {event: 'start'}))
    : refused(refusal('already-there', {stage: place.label}))
