import {hasQuorum} from '../gates/approvals'
import {needsReview} from '../gates/signOff'
import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const askAgain: DecideInPlace<'askAgain'> = (situation, {reason}, context, place) =>
  place.kind === 'stage' && !hasQuorum(situation, place) && !needsReview(situation)
    ? granted(situation, newEntry(situation, context, place, {event: 'askAgain', reason}))
    : refused(refusal('nothing-to-do', {}))
